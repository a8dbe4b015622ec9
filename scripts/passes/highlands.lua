-- Raises or lowers the high ground until mountains cover a share of the land. No slope changes its direction.
local flow, fmap = require "fmap.flow", require "fmap"

local MOUNTAIN, HILL = 0.34, 0.2 -- the elevations at which they start
local PLAINS = 0.7 -- of the other land stays below the hills
local NUDGE = 1e-4

return fmap.pass {
  name = "highlands",
  needs = { "elevation" },
  gives = { "elevation" },
  options = { share = false }, -- from 0 to 1
  run = function(world, options)
    local elevation, land = world.elevation, world.elevation:above(0)
    if not options.share or land:peak() == 0 then
      return { elevation = elevation }
    elseif options.share == 0 then
      return { elevation = elevation:curve { -1, -1, 0.28, 0.28, 0.5, MOUNTAIN - 0.015, 1, MOUNTAIN - 0.01 } }
    end
    local filled = flow.drain(elevation, 1 - land):filled() -- as the rivers will leave it
    local foot = math.max(filled:quantile(1 - options.share, land), 2 * NUDGE)
    local plain = math.max(NUDGE, math.min(filled:quantile((1 - options.share) * PLAINS, land), foot - NUDGE))
    local top = math.max(filled:peak(), foot + NUDGE)
    local stops = { -1, -1, 0, 0, plain, math.min(plain * math.max(1, MOUNTAIN / foot), HILL), foot, MOUNTAIN }
    return { elevation = elevation:curve(table.move({ top, math.max(top, 0.5) }, 1, 2, #stops + 1, stops)) }
  end,
}
