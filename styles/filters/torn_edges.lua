-- Tears the sheet's edges, and shows the table beyond them.
local pixels = require "lib.pixels"
local survey = require "lib.survey"

return require("fmap").filter {
  name = "torn_edges",
  options = { depth = 7, color = "table" },
  run = function(picture, map)
    local rough = picture.noise { size = 55, octaves = 6, gain = 0.6 }
    local inside = picture.sample(survey.inset(map.world)) - (1 + rough * 0.7) * map.options.depth
    return pixels.overlaid(picture, map.palette[map.options.color], (0.5 - inside / picture.red.cell):clamp(0, 1))
  end,
}
