-- Traces the land's outline from the elevation, in which the sea is at or below 0.
local fmap = require "fmap"
local shapes = require "lib.shapes"

return fmap.pass {
  name = "coastline",
  needs = { "elevation" },
  gives = { "land" },
  run = function(world)
    local land = shapes.areas(world.elevation, 0)
    for _, area in ipairs(land) do
      for index, ring in ipairs(area.rings) do
        area.rings[index] = ring:rounded() -- as it will be saved, so that rivers end exactly on it
      end
    end
    return { land = land }
  end,
}
