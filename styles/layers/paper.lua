-- The clean sheet. Its stains go on last, in the ageing layer, so that they lie over symbols too.
local fmap, line = require "fmap", require "fmap.line"

return fmap.layer {
  name = "paper",
  paint = function(map)
    map.canvas:fill(line.box(-10, -10, map.world.width + 20, map.world.height + 20), map.palette.paper)
  end,
}
