-- Rivers that widen, lakes and the coast, in one clean blue.
local fmap = require "fmap"
local survey = require "lib.survey"
local water = require "lib.water"

return fmap.layer {
  name = "rivers",
  options = { width = 0.85 },
  paint = function(map)
    local world, canvas, palette = map.world, map.canvas, map.palette
    for _, river in ipairs(world.rivers) do
      canvas:stroke(river.points, { color = palette.river, width = map.options.width, pressure = river.widths })
    end
    for _, lake in ipairs(world.lakes) do
      canvas:fill(lake.rings, water.between(palette.lake, rawget(palette, lake.kind or "") or palette.lake, 0.5))
      canvas:stroke(lake.rings, { color = palette.river, width = 0.55 })
    end
    for _, coast in ipairs(survey.coastlines(world)) do
      canvas:stroke(coast:jag(0.12, map.random), { color = palette.sea_ink, width = 0.6 })
    end
  end,
}
