-- An empty table replaces an option's default, so these ruins are no secret.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  passes = {
    passes.ground_points { land = 0.8 },
    passes.mountain_points {},
    passes.rain_points {},
    passes.hex_regions { land = 0.8 },
    passes.coastline {},
    passes.rivers {},
    passes.temperature {},
    passes.biomes {},
    passes.settlements { count = 5, cities = 1, wild = { "ruin" }, wild_share = 0.4, secret = {} },
    passes.names {},
  },
}
