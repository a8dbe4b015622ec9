local fmap, passes = require "fmap", require "passes"

local flood = fmap.pass {
  name = "flood",
  needs = { "elevation" },
  gives = { "elevation" },
  options = { depth = 0.02 },
  run = function(world, options, random)
    return { elevation = world.elevation - options.depth * random(0.9, 1.1) }
  end,
}

return fmap.map {
  style = "tolkien",
  params = { depth = { default = 0.03, min = 0, max = 0.2, help = "how far the sea rises" } },
  passes = function(p)
    return {
      passes.ground_points {},
      passes.mountain_points {},
      passes.rain_points { wind = "east" },
      passes.hex_regions {},
      flood { depth = p.depth },
      passes.coastline {},
      passes.rivers {},
    }
  end,
}
