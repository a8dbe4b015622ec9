-- Drags the picture aside in patches, as a sleeve would.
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
      local dragged = channel:blur(options.length * 0.6):resample { x = -options.length, y = options.length / 2 }
      return channel:mix(dragged:min(channel), rubbed)
    end)
  end,
}
