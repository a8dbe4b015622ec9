-- Drags the picture aside in patches, as a sleeve would.
local softened = require "lib.softened"

return require("fmap").filter {
  name = "smudge",
  options = { length = 2.2, size = 120, strength = 0.5 },
  reach = function(options)
    return options.length * 3.5
  end,
  run = function(picture, map)
    local options = map.options
    local rubbed = picture.noise({ size = options.size, octaves = 2 }):step(0.2, 0.7) * options.strength
    return picture.each(function(channel)
      local blurred, enlarged = softened(picture, channel, options.length * 0.6, options.length * 0.8)
      local dragged = enlarged(blurred, -options.length, options.length / 2)
      return channel:mix(dragged:min(channel), rubbed)
    end)
  end,
}
