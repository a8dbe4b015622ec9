-- Puts cities, towns and villages by rivers and harbours, and castles, towers and ruins in the wild places.
-- They are founded in an order that does not depend on their number, so asking for more moves none.
local Sites = require "lib.sites"
local fmap = require "fmap"
local landmarks = require "lib.landmarks"
local shapes = require "lib.shapes"
local stepwise = require "lib.stepwise"
local stream_sites = require "lib.stream_sites"
local survey = require "lib.survey"

local CROWDING_STEP = 1.2 -- the gap narrows each time that the number has grown this much
local AWAY_FROM_STREAM = { mill = "hamlet", ford = "hamlet" }
local TOO_NEAR = 30 -- to a fixed place, whose symbol it would touch

local function gap_for(number, area, options)
  local room_for = math.max(options.spread_for, 1)
  while room_for < number do
    room_for = room_for * CROWDING_STEP
  end
  return 0.58 * math.sqrt(area / room_for)
end

local function city_sites(sites, area, options)
  local cities, most = {}, math.min(options.cities, math.ceil(area / options.city_area))
  if options.seats then -- a small realm may make do with a lesser place
    most = math.max(most, math.min(options.seats, options.count // 3))
  end
  if options.capital then
    cities[1] = sites:take({ "central", "grand", "roomy" }, "central", 0)
    for _, capital in ipairs(cities) do
      capital.capital = true
    end
  end
  for _ = #cities + 1, most do
    cities[#cities + 1] = sites:take({ "grand", "roomy" }, "homely", 0.85 * math.sqrt(area / most))
  end
  return cities
end

-- The kind that the spot itself picks, unless that has had its share. So losing one place seldom changes another's.
local function kind_for(luck, kinds, dealt)
  local shares = {}
  for _, kind in ipairs(kinds) do
    shares[kind] = (shares[kind] or 0) + 1 / #kinds
  end
  for _, kind in ipairs(luck:shuffled(kinds)) do
    if (dealt[kind] or 0) < (dealt.all + 1) * shares[kind] then
      dealt[kind], dealt.all = (dealt[kind] or 0) + 1, dealt.all + 1
      return kind
    end
  end
end

-- Each call founds the next place. All the cities' sites are kept free from the start.
local function founder(sites, area, options)
  local cities, number, dealt = city_sites(sites, area, options), 0, { wild = { all = 0 }, homely = { all = 0 } }
  local function deal(sort, choices, gap)
    local place = options[sort][1] and sites:take(choices, sort, gap)
    if place then
      place.kind = kind_for(sites.random:at(place.x, place.y), options[sort], dealt[sort])
    end
    return place
  end
  return function()
    number = number + 1
    local gap, place = gap_for(number, area, options), nil
    if
      cities[1]
      and (number - 1) % math.max(options.seats and math.min(options.city_every, 3) or options.city_every, 1) < 1
    then
      return fmap.merged(table.remove(cities, 1), { kind = options.chief })
    elseif dealt.wild.all + 1 <= number * options.wild_share then
      place = deal("wild", { "roomy" }, gap * 1.3)
    end
    if place then
      place.secret = options.secret[place.kind]
    end
    return place or deal("homely", { "roomy", "dry" }, gap)
  end
end

-- A fixed city stands for an invented city, or the capital, and any other place for the nearest that is none.
local function replaced_by(fixed, places, is_fixed)
  local best, least = #places + 1, math.huge
  for index, place in ipairs(places) do
    local cost = shapes.distance(place, fixed)
    if (place.kind == "city") ~= (fixed.kind == "city") then
      cost = cost + 1e4
    elseif place.capital then
      cost = 0
    end
    if cost < least and not is_fixed[place] then
      best, least = index, cost
    end
  end
  return best
end

local function is_near_any(place, others, distance)
  for _, other in ipairs(others) do
    if shapes.distance(place, other) < distance then
      return true
    end
  end
  return false
end

-- The fixed places, then the cities, then the rest.
local function in_order(places, fixed)
  local ranks = {}
  for index, place in ipairs(places) do
    ranks[place] = #fixed + index + (place.kind == "city" and 0 or #places)
  end
  for index, place in ipairs(fixed) do
    ranks[place] = index
  end
  table.sort(places, function(a, b)
    return ranks[a] < ranks[b]
  end)
  return places
end

local function settle(world, area, fixed, options, random)
  local sites, places, is_fixed = Sites.new(world, options, random), {}, {}
  local found = founder(sites, area, options)
  local mills, fords = options.count * (options.mill_share or 0) // 1, options.count * (options.ford_share or 0) // 1
  for _ = 1, options.count - mills - fords do
    places[#places + 1] = found()
  end
  if mills + fords > 0 then
    local first = #places + 1
    stream_sites.add_fords(world, places, fords)
    stream_sites.add_mills(world, places, mills, random:fork "mills")
    table.move(places, first, #places, #sites.taken + 1, sites.taken)
    for _ = #places + 1, options.count do -- where streams are few
      places[#places + 1] = found()
    end
  end
  for _, place in ipairs(fixed) do
    local index = #places < options.count and #places + 1 or replaced_by(place, places, is_fixed)
    places[index], is_fixed[place] = place, true
    table.insert(sites.taken, place)
  end
  local gap, kept = gap_for(options.count, area, options), {}
  for _, place in ipairs(places) do
    if is_fixed[place] or not is_near_any(place, fixed, math.min(TOO_NEAR, gap / 2)) then
      kept[#kept + 1] = place
    else
      place.kind = AWAY_FROM_STREAM[place.kind] or place.kind
      sites.charms.nearby = -sites.charms.homely:distance_to { place.x, place.y }
      local spot = sites:take({ "roomy", "dry" }, "nearby", math.min(TOO_NEAR * 1.3, gap))
      kept[#kept + 1] = spot and fmap.merged(place, { x = spot.x, y = spot.y })
    end
  end
  return in_order(kept, fixed)
end

return fmap.pass {
  name = "settlements",
  needs = { "elevation", "land", "lakes", "rivers", "biome", "biomes", "forest", "landmarks?", "page_margin?" },
  gives = { "places" },
  options = {
    count = 22,
    cities = 4, -- at most; each is the seat of a realm
    chief = "city", -- the kind that those are
    seats = false, -- how many realms want a seat, if that is known
    city_every = 4, -- places
    city_area = 90000, -- of land for each
    capital = false, -- the first city is a great one, near the middle of the land
    homely = { "town", "village", "town", "village", "village" }, -- the kinds, in these shares
    wild = { "castle", "tower", "ruin", "castle" },
    secret = { ruin = true }, -- the kinds that `--hide secrets` leaves out
    wild_share = 0.24,
    mill_share = false,
    ford_share = false,
    spread_for = 19, -- this many spread over all the land, and later ones fill in between
    likes = { river = 1.2, shore = 1.1, forest = -0.9, height = -3, whim = 1 }, -- what draws a homely place
    room = { water = 10.5, upland = 9, margin = 31 }, -- how far a place keeps from each, if it can
    city_room = { water = 15, upland = 22, margin = 49 },
    upland = 0.235, -- the elevation at which that starts
    highest = 0.6, -- for any place
  },
  run = function(world, options, random)
    local places, area = landmarks.places(world.landmarks), survey.land(world):mean() * world.width * world.height
    if options.count <= #places or area == 0 then
      return { places = places }
    end
    places = settle(world, stepwise(area), places, options, random)
    if #places < options.count then
      fmap.warn(("there is room for only %d of the %d settlements"):format(#places, options.count))
    end
    return { places = places }
  end,
}
