-- A map of your own. Run it, and see each change as you save:
--   fmap isle.lua --watch -o map.png
local fmap, passes = require "fmap", require "passes"

-- A pass takes what it needs from the world, and returns what it gives. Fields have whole-grid arithmetic.
local flood = fmap.pass {
  name = "flood",
  needs = { "elevation" },
  gives = { "elevation" },
  options = { depth = 0.01 },
  run = function(world, options)
    return { elevation = world.elevation - options.depth }
  end,
}

return fmap.map {
  style = "tolkien",
  params = { -- each can be changed with --set
    flood = { default = 0.01, min = 0, max = 0.2, help = "how far the sea rises" },
    towns = { default = 22, min = 0, max = 500, help = "number of settlements" },
  },
  passes = function(p)
    return {
      passes.ground_points { land = 0.66, plans = "western" }, -- or "eastern", "empire"
      passes.mountain_points {},
      passes.rain_points { wind = "southwest" },
      passes.hex_regions { land = 0.66 },
      flood { depth = p.flood },
      passes.coastline {},
      passes.rivers { lakes = 3 },
      passes.temperature {},
      passes.biomes { table = "temperate" },
      passes.settlements { count = p.towns },
      passes.clearings {},
      passes.roads {},
      passes.realms {},
      passes.regions {},
      passes.names { languages = { "elder", "hearth" } },
    }
  end,
}
