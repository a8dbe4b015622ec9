-- A green country of woods and castles, with an eastern sea full of islands.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  style = "narnia",
  params = {
    land = { default = 0.54, min = 0, max = 1, help = "share of the page above the sea" },
    towns = { default = 17, min = 0, max = 500, help = "number of settlements" },
    landmarks = { default = "", file = true, help = "a CSV file of name, kind, x and y to build round" },
  },
  passes = function(p)
    return {
      passes.landmarks { file = p.landmarks },
      passes.ground_points { land = p.land, plans = "eastern", turns = false },
      passes.mountain_points {
        ranges = {
          { length = 400, height = 1 },
          { length = 220, height = 0.85 },
          { length = 150, height = 0.27 },
          { length = 110, height = 0.27 },
        },
      },
      passes.rain_points { wind = "southeast" },
      passes.hex_regions { land = p.land, fjords = 2, islands = 7 },
      passes.landmark_ground {},
      passes.coastline {},
      passes.rivers { lakes = 2, catchment = 560 },
      passes.temperature { north = 0.3, south = 0.8 },
      passes.biomes { table = "temperate" },
      passes.settlements {
        count = p.towns,
        cities = 3,
        wild = { "castle", "tower", "castle", "ruin" },
        wild_share = 0.36,
      },
      passes.clearings {},
      passes.farmland {},
      passes.roads {},
      passes.realms {},
      passes.regions { seas = 1 },
      passes.names { languages = { "meadow", "hearth", "elder" } },
    }
  end,
}
