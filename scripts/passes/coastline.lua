-- Traces the land's outline from the elevation, in which the sea is at or below 0.
local fmap = require "fmap"
local shapes = require "lib.shapes"

return fmap.pass {
  name = "coastline",
  needs = { "elevation", "land?" },
  gives = { "land" },
  run = function(world)
    return { land = shapes.rounded(shapes.areas(world.elevation, 0)) }
  end,
}
