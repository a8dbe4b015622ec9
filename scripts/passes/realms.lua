-- Each city rules the land that it can reach sooner than any other, so borders settle on ranges and rivers.
local flow, fmap, noise = require "fmap.flow", require "fmap", require "fmap.noise"
local new_ids = require "lib.ids"
local realm_at = require "lib.realm_at"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local CELL = 6

return fmap.pass {
  name = "realms",
  needs = { "places", "elevation", "land", "rivers" },
  gives = { "realms", "places" },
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

    local realms, new_id = {}, new_ids("realms", random)
    for number, seat in ipairs(seats) do
      local rings = survey.rings_of(shapes.areas(owners:equals(number):blur(CELL), 0.5))
      if rings[1] then
        realms[#realms + 1] = { id = new_id(seat.id), capital = seat.id, x = seat.x, y = seat.y, rings = rings }
      end
    end
    local places = {}
    for index, place in ipairs(world.places) do
      places[index] = fmap.merged(place, { realm = (realm_at(realms, place) or {}).id })
    end
    return { realms = realms, places = places }
  end,
}
