-- Inks every edge between colours, as the Sobel operator finds them.
local pixels = require "lib.pixels"

return require("fmap").filter {
  name = "outline",
  options = { width = 0.3, threshold = 0.07, color = "ink" },
  reach = function(options)
    return options.width * 4
  end,
  run = function(picture, map)
    local options, steepest = map.options, picture.red * 0
    picture.each(function(channel)
      local along_x, along_y = channel:blur(options.width):sobel()
      steepest = steepest:max(along_x * along_x + along_y * along_y)
    end)
    local contrast = steepest:sqrt() * math.max(options.width * 2.5, picture.red.cell * 2)
    local ink = contrast:step(options.threshold, options.threshold * 2.6) * math.min(0.85, 0.5 / picture.red.cell)
    return pixels.overlaid(picture, map.palette[options.color], ink)
  end,
}
