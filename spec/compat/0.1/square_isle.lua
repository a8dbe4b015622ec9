-- An outline of its own for the polygon island.
local fmap, passes = require "fmap", require "passes"

local function eastern_box(x, y)
  return (0.35 - (x - 0.45):abs()):min(0.7 - y:abs())
end

return fmap.map {
  style = "atlas",
  passes = {
    passes.polygon_terrain { cells = 300, shape = eastern_box },
    passes.polygon_climate {},
    passes.polygon_fields {},
  },
}
