-- A world from your own rough painting, with blue sea, green land and brown mountains, or from a drawn coast.
local fmap, passes = require "fmap", require "passes"
local user_picture = require "lib.user_picture"

return fmap.map {
  extends = require "lib.maps.settled",
  params = {
    image = { default = "", file = true, required = true, help = "the painting or drawing: PNG, JPEG, WebP or TIFF" },
  },
  size = function(p)
    return user_picture.size(p.image)
  end,
  passes = function(p)
    return {
      {
        passes.terrain_from_picture { image = p.image, colors = "sketch_colors" },
        passes.terrain_fields { melt = 2.5, drift = 4, ragged = 6, least_sea = 200 },
        after = "page_margin",
      },
      rivers = { lakes = 1, lake_area = 1400 },
      biomes = { table = "painted" },
    }
  end,
}
