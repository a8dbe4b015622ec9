-- Short level strokes on the water along every shore.
local pixels = require "lib.pixels"
local survey = require "lib.survey"

return require("fmap").filter {
  name = "coast_hatch",
  options = { gap = 2.3, length = 11, alpha = 0.7, color = "sea_ink" },
  run = function(picture, map)
    local options, _, ys = map.options, picture.positions()
    local offshore = -picture.sample(survey.shore(map.world))
    local reach = options.length * (1 + picture.noise { size = 5 } * 0.55)
    local width = (1 - offshore / reach):clamp(0, 1) * offshore:step(0.3, 1.5) * 0.9
    return pixels.overlaid(picture, map.palette[options.color], pixels.lines(ys, options.gap, width) * options.alpha)
  end,
}
