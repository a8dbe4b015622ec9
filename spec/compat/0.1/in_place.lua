-- Its last passes change what they only need, and give nothing.
local fmap, passes = require "fmap", require "passes"

local rename = fmap.pass {
  name = "rename",
  needs = { "places" },
  run = function(world)
    world.places[1].name = "Kingsmoot"
  end,
}

local plant = fmap.pass {
  name = "plant",
  needs = { "forest" },
  run = function(world)
    world.forest:stamp({ 500, 150 }, 600, 1) -- the whole of a narrow page
  end,
}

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
    passes.settlements { count = 3 },
    passes.names {},
    rename,
    plant,
  },
}
