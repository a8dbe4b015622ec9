-- Makes a part of a world again, with more in it. The world starts as a close-up, and `zooming` has its whole parent.
-- All that is invented depends on its place in the topmost world, never on the window, so that two windows agree.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  passes = {
    require "zoom.passes.plan",
    require "zoom.passes.heritage",
    require "zoom.passes.ground",
    require "zoom.passes.waters",
    require "zoom.passes.cover",
    require "zoom.passes.villages",
    require "zoom.passes.heading",
    passes.clearings { radius = { city = 44, town = 30, village = 23, hamlet = 17 } },
    passes.farmland { radius = { city = 70, town = 48, village = 26 } },
    require "zoom.passes.lanes",
  },
}
