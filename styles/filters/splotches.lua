-- Drops of paint that dried with a dark rim.
local pixels = require "lib.pixels"

return require("fmap").filter {
  name = "splotches",
  options = { size = 46, rarity = 0.66, alpha = 0.16, color = "age" },
  run = function(picture, map)
    local options = map.options
    local wet = picture.noise { size = options.size, octaves = 4, gain = 0.45 } - options.rarity
    local stain = wet:curve { { 0, 0 }, { 0.015, 1.7 }, { 0.06, 0.9 }, { 0.3, 0.6 } }
    return pixels.overlaid(picture, map.palette[options.color], stain * options.alpha)
  end,
}
