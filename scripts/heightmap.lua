-- A world from your own heightmap: an 8- or 16-bit picture, or raw .r16.
local fmap, passes = require "fmap", require "passes"
local user_picture = require "lib.user_picture"

return fmap.map {
  style = "tolkien",
  params = {
    image = { default = "", file = true, required = true, help = "the heightmap: PNG, JPEG or .r16" },
    sea_level = { default = 0.2, min = 0, max = 1, help = "the sea's height, from 0 for black to 1 for white" },
    towns = { default = 20, min = 0, max = 500, help = "number of settlements" },
    landmarks = { default = "", file = true, help = "a CSV file of name, kind, x and y to build round" },
  },
  size = function(p)
    return user_picture.size(p.image)
  end,
  passes = function(p)
    return {
      passes.landmarks { file = p.landmarks },
      passes.heights_from_picture { image = p.image, sea_level = p.sea_level },
      passes.landmark_ground {},
      passes.coastline {},
      passes.rivers { catchment = 160, shortest = 28, apart = 14, lakes = 2, lake_area = 900, delta = false },
      passes.temperature { north = 0.26, south = 0.62, spread = 0.05 },
      passes.biomes { table = "temperate" },
      passes.settlements { count = p.towns },
      passes.clearings {},
      passes.farmland {},
      passes.roads {},
      passes.realms {},
      passes.regions {},
      passes.names { languages = { "hearth", "elder", "fell" } },
    }
  end,
}
