-- Names a plan and a language of its own folder.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  passes = {
    passes.ground_points { land = 0.5, plans = "split", turns = false },
    passes.mountain_points {},
    passes.rain_points {},
    passes.hex_regions { land = 0.5, islands = 0 },
    passes.coastline {},
    passes.rivers {},
    passes.temperature {},
    passes.biomes {},
    passes.settlements { count = 4 },
    passes.names { languages = { "clicks" } },
  },
}
