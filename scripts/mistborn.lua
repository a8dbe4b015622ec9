-- An ash-fallen empire: one great capital, canals to its cities, and smoking mountains.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  style = "mistborn",
  params = {
    land = { default = 0.68, min = 0, max = 1, help = "share of the page above the sea" },
    towns = { default = 20, min = 0, max = 500, help = "number of settlements" },
    landmarks = { default = "", file = true, help = "a CSV file of name, kind, x and y to build round" },
  },
  passes = function(p)
    local ranges = {
      { length = 300, height = 1 },
      { length = 210, height = 0.95 },
      { length = 130, height = 0.9 },
      { length = 90, height = 0.85 },
    }
    return {
      passes.landmarks { file = p.landmarks },
      passes.ground_points { land = p.land, plans = "empire" },
      passes.mountain_points { ranges = ranges },
      passes.rain_points { wind = "west" },
      passes.hex_regions { land = p.land, fjords = 4, islands = 2 },
      passes.landmark_ground {},
      passes.coastline {},
      passes.rivers { lakes = 3, catchment = 900, apart = 30 },
      passes.temperature {},
      passes.biomes { table = "ashen" },
      passes.settlements { count = p.towns, cities = 5, capital = true },
      passes.clearings {},
      passes.farmland { radius = { city = 44, town = 24 } },
      passes.canals {},
      passes.roads {},
      passes.realms {},
      passes.regions { seas = 1 },
      passes.names { languages = { "foundry", "foundry", "fell", "foundry", "sunward" } },
    }
  end,
}
