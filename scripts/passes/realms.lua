-- Each city rules the land that it can reach sooner than any other, so borders settle on ranges and rivers.
local flow, fmap, grid, noise = require "fmap.flow", require "fmap", require "fmap.grid", require "fmap.noise"
local line = require "fmap.line"
local margins = require "lib.margins"
local new_ids = require "lib.ids"
local realm_at = require "lib.realm_at"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local CELL = 6
local TOO_NEAR = 170 -- to a stated realm, for an invented city to have one of its own
local STANDING = { city = 4, town = 2.5, castle = 2, village = 1.5 } -- how fit a place is to rule
local HELD = 14 -- round each place that a stated realm must hold

local function travel_costs(world, prices, random)
  local costs = 1
    + world.elevation:step(0.2, 0.7) * prices.peaks
    + survey.rivers(world):step(7, 3) * prices.river
    + (1 - survey.land(world)) * prices.sea
  costs = costs:resample { cell = CELL }
  return costs + noise.field({ like = costs, size = 45, octaves = 2, seed = random }):step(-0.5, 0.5) * prices.whim
end

-- A stated realm grows from each of its places, and from the ways between them and its capital.
local function stated_realms(world, by_id)
  local realms = {}
  for _, mark in ipairs(world.landmarks or {}) do
    if mark.kind == "realm" then
      local seat = by_id[mark.capital] or mark
      local realm =
        { id = mark.id, name = mark.name, capital = by_id[mark.capital] and seat.id, x = seat.x, y = seat.y }
      realm.rings, realm.held, realm.roots = mark.rings, mark.rings and {} or mark.stops, {}
      for index, stop in ipairs(realm.held) do
        realm.roots[index] = line.new({ seat.x, seat.y, stop.x, stop.y }):resample(20)
      end
      realms[#realms + 1] = realm
    end
  end
  return realms
end

local function is_taken(realms, place, given)
  for _, realm in ipairs(realms) do
    if
      realm.capital == place.id
      or realm.rings and realm_at({ realm, { x = place.x, y = place.y, rings = {} } }, place) == realm
    then
      return true
    end
    for _, root in ipairs(realm.roots) do
      if root:nearest(place.x, place.y) < (given[place.id] and 1 or TOO_NEAR) then
        return true
      end
    end
  end
  return false
end

local function owners_of(realms, costs)
  local points, numbers = {}, {}
  for number, realm in ipairs(realms) do
    for _, root in ipairs(realm.roots) do
      for _, x, y in root:each() do
        points[#points + 1], numbers[#numbers + 1] = { x, y }, number
      end
    end
  end
  local owners = select(2, flow.cheapest(costs, points)):lookup(numbers, 0)
  for _, radius in ipairs { HELD * 1.6, HELD * 0.7 } do
    for number, realm in ipairs(realms) do
      for _, stop in ipairs(realm.held) do
        owners:stamp({ stop.x, stop.y }, radius, number)
      end
    end
  end
  return owners
end

-- A realm with an outline has just that, and the others end on it.
local function outside_outlines(world, realms)
  local drawn = {}
  for _, realm in ipairs(realms) do
    drawn[#drawn + 1] = realm.rings and realm or nil
  end
  if drawn[1] then
    local layout = grid.new { like = world.page, cell = CELL / 2 }
    return (0.5 - require("lib.description.outlines").depth(world, drawn, layout) / CELL):clamp(-1, 2)
  end
end

local function with_rings(world, realms, costs)
  local owners, outside, kept = owners_of(realms, costs), outside_outlines(world, realms), {}
  for number, realm in ipairs(realms) do
    if not realm.rings then
      local share = owners:equals(number):blur(CELL)
      realm.rings =
        survey.rings_of(shapes.areas(outside and share:resample({ like = outside }):min(outside) or share, 0.5))
    end
    kept[#kept + 1], realm.held, realm.roots = realm.rings[1] and realm or nil, nil, nil
  end
  return kept
end

local function invented(new_id, seat)
  local roots = { line.new { seat.x, seat.y } }
  return {
    id = new_id(seat.id or ("%.0f %.0f"):format(seat.x, seat.y)),
    capital = seat.id,
    x = seat.x,
    y = seat.y,
    held = {},
    roots = roots,
  }
end

-- The spot that is farthest from every realm: a place that no stated realm holds, or else open land.
local function remotest(world, realms, realm_of)
  local apart = grid.new { like = world.page, cell = CELL, value = 1000 }
  for _, realm in ipairs(realms) do
    apart = apart:min(apart:distance_to(realm.rings or realm.roots))
    apart:fill(realm.rings or {}, 0)
  end
  local places, index = survey.known_places(world), 0
  local seat = shapes.best_of(#places, function()
    index = index + 1
    local place = places[index]
    local room = apart:at(place.x, place.y)
    return room > 2 * HELD and not realm_of[place.id] and place or nil, room * (STANDING[place.kind] or 1)
  end)
  local room, x, y = apart:peak(
    survey.land(world):resample { like = apart } * margins.depth(world):resample({ like = apart }):above(HELD)
  )
  return seat or room and room > HELD and { x = x, y = y } or nil
end

return fmap.pass {
  name = "realms",
  needs = { "places", "elevation", "land", "rivers", "landmarks?", "page_margin?" },
  gives = { "realms", "places" },
  options = {
    seat = "city", -- the kind of place that rules
    most = false, -- later places of that kind rule nothing
    count = false, -- exactly this many, with those that are stated; other places rule if they must
    prices = { peaks = 22, river = 7, sea = 4, whim = 1.5 }, -- per map unit, over 1 on the plain
  },
  run = function(world, options, random)
    local by_id, given, realm_of = {}, {}, {}
    for _, place in ipairs(survey.known_places(world)) do
      by_id[place.id or place] = place
    end
    for _, mark in ipairs(world.landmarks or {}) do
      given[mark.id or mark] = true
      for _, stop in ipairs(mark.kind == "realm" and mark.stops or {}) do
        realm_of[stop.id or stop] = mark.id
      end
    end
    local stated, new_id = stated_realms(world, by_id), new_ids("realms", random)
    local realms, most = fmap.merged(stated), options.count or options.most or math.huge
    for _, seat in ipairs(survey.known_places(world)) do
      local may_rule = seat.kind == options.seat and not realm_of[seat.id] and #realms < most
      if may_rule and not is_taken(stated, seat, given) then
        realms[#realms + 1] = invented(new_id, seat)
      end
    end
    for _ = #realms + 1, options.count or 0 do
      local seat = remotest(world, realms, realm_of)
      realms[#realms + 1] = seat and invented(new_id, seat)
    end
    realms = with_rings(world, realms, travel_costs(world, options.prices, random))
    local places = {}
    for index, place in ipairs(world.places) do
      places[index] = fmap.merged(place, { realm = realm_of[place.id] or (realm_at(realms, place) or {}).id })
    end
    return { realms = realms, places = places }
  end,
}
