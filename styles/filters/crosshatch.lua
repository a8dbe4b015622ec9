-- Hatches what is dark, and crosses the lines where it is darker still.
local pixels = require "lib.pixels"
local softened = require "lib.softened"

return require("fmap").filter {
  name = "crosshatch",
  options = { gap = 2.1, below = 0.62, alpha = 0.55, color = "ink" },
  reach = 3,
  run = function(picture, map)
    local options, xs, ys = map.options, picture.positions()
    local light, enlarged = softened(picture, pixels.lightness(picture), 0.8, 0.9)
    local dark, waver = enlarged(options.below - light), picture.noise { size = 14 } * 0.5
    local first = pixels.lines(xs * 0.75 + ys * 0.66 + waver, options.gap, (dark * 5):clamp(0, 0.55))
    local second = pixels.lines(xs * 0.1 + ys - waver, options.gap, (dark * 5 - 0.8):clamp(0, 0.5))
    return pixels.overlaid(picture, map.palette[options.color], first:max(second) * options.alpha)
  end,
}
