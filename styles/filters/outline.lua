-- Inks every edge between colours, as the Sobel operator finds them.
local pixels = require "lib.pixels"
local softened = require "lib.softened"

return require("fmap").filter {
  name = "outline",
  options = { width = 0.3, threshold = 0.07, color = "ink" },
  reach = function(options)
    return options.width * 4
  end,
  run = function(picture, map)
    local options, steepest, enlarged = map.options, nil, nil
    for _, channel in ipairs { picture.red, picture.green, picture.blue } do
      channel, enlarged = softened(picture, channel, options.width, options.width)
      local along_x, along_y = channel:sobel()
      steepest = (along_x * along_x + along_y * along_y):max(steepest or 0)
    end
    local contrast = enlarged(steepest:sqrt() * math.max(options.width * 2.5, picture.red.cell * 2))
    local ink = contrast:step(options.threshold, options.threshold * 2.6) * math.min(0.85, 0.5 / picture.red.cell)
    return pixels.overlaid(picture, map.palette[options.color], ink)
  end,
}
