-- A world from your own heightmap: a grey picture, or a survey of real ground.
local fmap, passes = require "fmap", require "passes"
local heights = require "lib.pictures.heights"

return fmap.map {
  extends = require "lib.maps.settled",
  params = {
    image = {
      default = "",
      file = true,
      required = true,
      help = "the heightmap: PNG, JPEG, WebP, TIFF, .asc, .hgt or .r16",
    },
    sea_level = {
      default = heights.USUAL_SEA_LEVEL,
      help = "from 0 for black to 1 for white; for real elevations in metres, and 0 unless set",
    },
    towns = { default = 20 },
  },
  size = function(p)
    return heights.size(p.image)
  end,
  passes = function(p)
    return {
      { passes.heights_from_picture { image = p.image, sea_level = p.sea_level }, after = "page_margin" },
      rivers = { catchment = 160, shortest = 28, apart = 14, lakes = 2, lake_area = 900, delta = false },
      temperature = { north = 0.26, south = 0.62, spread = 0.05 },
      peoples = { count = 3 },
      names = { languages = { "hearth", "elder", "fell", "sunward", "meadow" } },
    }
  end,
}
