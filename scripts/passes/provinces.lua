-- Divides each realm among its chief places. Each has what it reaches first, so borders settle on rivers and ridges.
local flow, fmap, grid = require "fmap.flow", require "fmap", require "fmap.grid"
local new_ids = require "lib.ids"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local CELL = 6
local FRINGE = 3 * CELL -- provinces grow this far past their realm, and are then cut to it
local HELD = 9 -- round each seat

local function travel_costs(world, prices)
  local function coarse(field)
    return field:resample { cell = CELL }
  end
  return 1
    + coarse(world.elevation):step(0.15, 0.6) * prices.peaks
    + coarse(survey.rivers(world)):step(8, 4) * prices.river
    + (1 - coarse(survey.land(world))) * prices.sea
end

local function has_room(place, seats, apart)
  for _, seat in ipairs(seats) do
    if shapes.distance(place, seat) < apart then
      return false
    end
  end
  return true
end

-- The capital, then the others as they were founded, so that one more town takes no seat away.
local function seats_of(realm, places, options)
  local seats = {}
  for _, place in ipairs(places) do
    seats[#seats + 1] = place.id == realm.capital and place or nil
  end
  for _, place in ipairs(places) do
    if place.realm == realm.id and options.seats[place.kind] and has_room(place, seats, options.apart) then
      seats[#seats + 1] = place
    end
  end
  return seats
end

-- Each seat's share of every cell, and how deep in the realm each cell lies.
local function shares_of(realm, seats, costs)
  local depth = costs:distance_to(realm.rings) * grid.new({ like = costs, value = -1 }):fill(realm.rings)
  local points, shares = {}, {}
  for number, seat in ipairs(seats) do
    points[number] = { seat.x, seat.y }
  end
  local owners = select(2, flow.cheapest(costs * depth:above(-FRINGE), points)):max(1) -- exclaves are the capital's
  for number, point in ipairs(points) do
    owners:stamp(point, HELD, number)
  end
  for number in ipairs(seats) do
    shares[number] = owners:equals(number):blur(CELL * 0.7)
  end
  return shares, depth
end

-- A province lies where its share leads all the others', so two neighbours have the very same border.
local function rings_of(realm, seats, costs)
  if #seats < 2 then
    return { realm.rings }
  end
  local shares, depth = shares_of(realm, seats, costs)
  local first, second, rings = costs * 0, costs * 0, {}
  for _, share in ipairs(shares) do
    first, second = first:max(share), second:max(first:min(share))
  end
  for number, share in ipairs(shares) do
    local lead = (share - first) + (share - second):max(0)
    rings[number] = survey.rings_of(shapes.areas((lead * FRINGE):min(depth), 0))
  end
  return rings
end

return fmap.pass {
  name = "provinces",
  needs = { "realms", "places", "elevation", "land", "rivers", "provinces?" },
  gives = { "provinces" },
  options = {
    seats = { city = true, town = true, castle = true }, -- the kinds of place that may have one
    apart = 85, -- the least gap between the seats of a realm
    prices = { peaks = 22, river = 16, sea = 3 }, -- per map unit, over 1 on the plain
  },
  run = function(world, options, random)
    if world.provinces then -- an import's are all that there are
      return { provinces = world.provinces }
    end
    local places, costs = survey.known_places(world), travel_costs(world, options.prices)
    local provinces, new_id, founded = {}, new_ids("provinces", random), {}
    for index, place in ipairs(places) do
      founded[place.id] = index
    end
    for _, realm in ipairs(world.realms) do
      local seats = seats_of(realm, places, options)
      for number, rings in ipairs(rings_of(realm, seats, costs)) do
        local seat = (seats[number] or {}).id
        local province = { id = new_id(seat or realm.id), realm = realm.id, seat = seat, secret = realm.secret }
        provinces[#provinces + 1] = rings[1] and fmap.merged(province, { rings = rings })
      end
    end
    table.sort(provinces, function(a, b) -- the newest is named last, and so renames no other
      return (founded[a.seat] or 0) < (founded[b.seat] or 0)
    end)
    return { provinces = provinces }
  end,
}
