-- The wash on the sea and the lakes: deepest a little way out, and pale at the shore.
local fmap, line = require "fmap", require "fmap.line"
local survey = require "lib.survey"
local water = require "lib.water"

return fmap.layer {
  name = "sea",
  paint = function(map)
    local world = map.world
    local outlines = survey.rings_of(world.land)
    local page = line.box(0, 0, world.page.cols * world.page.cell, world.page.rows * world.page.cell)
    outlines[#outlines + 1] = page:reverse() -- against the land's winding, which so becomes a hole
    map.canvas:fill(outlines, water.paint(map))
    map.canvas:fill(survey.rings_of(world.lakes), water.paint(map))
  end,
}
