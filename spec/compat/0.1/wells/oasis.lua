local fmap, passes = require "fmap", require "passes"

return fmap.map {
  passes = {
    passes.ground_points {},
    passes.mountain_points {},
    passes.rain_points {},
    passes.hex_regions {},
    passes.coastline {},
    passes.rivers {},
    passes.wells { count = 20 },
  },
}
