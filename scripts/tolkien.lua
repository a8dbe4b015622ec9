-- A western coast that rises to mountains in the north and east, in ink on parchment.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  style = "tolkien",
  params = {
    land = { default = 0.62, min = 0, max = 1, help = "share of the page above the sea" },
    towns = { default = 22, min = 0, max = 500, help = "number of settlements" },
    landmarks = { default = "", file = true, help = "a CSV file of name, kind, x and y to build round" },
  },
  passes = function(p)
    return {
      passes.landmarks { file = p.landmarks },
      passes.ground_points { land = p.land, plans = "western" },
      passes.mountain_points {},
      passes.rain_points { wind = "southwest" },
      passes.hex_regions { land = p.land },
      passes.landmark_ground {},
      passes.coastline {},
      passes.rivers { lakes = 3 },
      passes.temperature {},
      passes.biomes { table = "temperate" },
      passes.settlements { count = p.towns },
      passes.clearings {},
      passes.farmland {},
      passes.roads {},
      passes.realms {},
      passes.regions {},
      passes.names { languages = { "elder", "hearth", "fell", "sunward" } },
    }
  end,
}
