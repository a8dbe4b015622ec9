-- A world from your own rough painting: blue sea, green land, dark green forest, brown or grey mountains.
local fmap, passes = require "fmap", require "passes"
local user_picture = require "lib.user_picture"

return fmap.map {
  style = "tolkien",
  params = {
    image = { default = "", file = true, required = true, help = "the painting: PNG or JPEG" },
    towns = { default = 22, min = 0, max = 500, help = "number of settlements" },
    landmarks = { default = "", file = true, help = "a CSV file of name, kind, x and y to build round" },
  },
  size = function(p)
    return user_picture.size(p.image)
  end,
  passes = function(p)
    return {
      passes.landmarks { file = p.landmarks },
      passes.terrain_from_picture { image = p.image, colors = "sketch_colors" },
      passes.terrain_fields { melt = 2.5, drift = 4, ragged = 6, least_sea = 200 },
      passes.landmark_ground {},
      passes.coastline {},
      passes.rivers { lakes = 1, lake_area = 1400 },
      passes.temperature {},
      passes.biomes { table = "painted" },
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
