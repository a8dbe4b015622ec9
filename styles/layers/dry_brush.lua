-- Flecks of paper that the brush skipped, over all the paint below.
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"

return fmap.layer {
  name = "dry_brush",
  options = { strength = 0.5 },
  paint = function(map)
    local function tile(size, octaves)
      return noise.field {
        cols = 420,
        rows = 420,
        cell = 0.6,
        size = size,
        octaves = octaves,
        tileable = true,
        seed = map.random,
      }
    end
    local paper, strength = map.palette.paper, map.options.strength
    local ramp = { { -0.6, paper, 0 }, { 0.6, paper, strength * 0.36 }, { 0.85, paper, strength } }
    local flecks = raster.wash { field = tile(2.1, 1) * 0.62 + tile(15, 3) * 0.62, tiled = true, ramp = ramp }
    map.canvas:fill(line.box(0, 0, map.world.width, map.world.height), flecks)
  end,
}
