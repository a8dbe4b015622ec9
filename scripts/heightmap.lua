-- A world from your own heightmap: an 8- or 16-bit picture, or raw .r16.
local fmap, passes = require "fmap", require "passes"
local user_picture = require "lib.user_picture"

return fmap.map {
  extends = require "lib.maps.settled",
  params = {
    image = { default = "", file = true, required = true, help = "the heightmap: PNG, JPEG or .r16" },
    sea_level = { default = 0.2, min = 0, max = 1, help = "the sea's height, from 0 for black to 1 for white" },
    towns = { default = 20 },
  },
  size = function(p)
    return user_picture.size(p.image)
  end,
  passes = function(p)
    return {
      { passes.heights_from_picture { image = p.image, sea_level = p.sea_level }, after = "page_margin" },
      rivers = { catchment = 160, shortest = 28, apart = 14, lakes = 2, lake_area = 900, delta = false },
      temperature = { north = 0.26, south = 0.62, spread = 0.05 },
      names = { languages = { "hearth", "elder", "fell" } },
    }
  end,
}
