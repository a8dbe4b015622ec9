-- Each city rules the land that it can reach sooner than any other, so borders settle on ranges and rivers.
local flow, fmap, noise = require "fmap.flow", require "fmap", require "fmap.noise"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local CELL = 6

return fmap.pass {
  name = "realms",
  needs = { "places", "elevation", "land", "rivers" },
  gives = { "realms" },
  options = {
    seat = "city", -- the kind of place that rules
    prices = { peaks = 22, river = 7, sea = 4, whim = 1.5 }, -- per map unit, over 1 on the plain
  },
  run = function(world, options, random)
    local seats, points = {}, {}
    for _, place in ipairs(survey.known_places(world)) do
      if place.kind == options.seat then
        seats[#seats + 1], points[#points + 1] = place, { place.x, place.y }
      end
    end
    local prices = options.prices
    local costs = 1
      + world.elevation:step(0.2, 0.7) * prices.peaks
      + survey.rivers(world):step(7, 3) * prices.river
      + (1 - survey.land(world)) * prices.sea
    costs = costs:resample { cell = CELL }
    costs = costs + noise.field({ like = costs, size = 45, octaves = 2, seed = random }):step(-0.5, 0.5) * prices.whim
    local _, owners = flow.cheapest(costs, points)

    local realms = {}
    for number, seat in ipairs(seats) do
      local rings = survey.rings_of(shapes.areas(owners:equals(number):blur(CELL), 0.5))
      realms[#realms + 1] = rings[1] and { x = seat.x, y = seat.y, rings = rings }
    end
    return { realms = realms }
  end,
}
