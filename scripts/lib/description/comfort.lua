-- Where an entry would lie best, as a cost: on ground that suits it already, so that the least has to change.
local Site = require "lib.description.site"
local kinds = require "lib.description.kinds"
local noise = require "fmap.noise"
local painted = require "lib.description.painted"
local rules = require "lib.description.rules"

local ON_THE_COAST = 11 -- from the water to the foot of a place

local function short_of(field, least)
  return (least - field):max(0)
end

local function for_land(site, entry, links)
  local radius, cost = rules.radius(entry), (1 - site.mainland) * 25 + site.inland:step(4, -4) * 50
  if links.is_coastal then
    cost = cost + (site.inland - ON_THE_COAST - radius * 0.6):abs() * 3
  else
    cost = cost + short_of(site.inland, 22 + math.min(radius, 80)) * 0.8
  end
  if entry.kind == "range" or entry.kind == "peak" then
    return cost + site.elevation:step(0.6, 0.15) * 30
  end
  return cost + site.elevation:step(0.13, 0.4) * (entry.kind == "realm" and 8 or 45)
end

local SUITS = {}

function SUITS.sea(site)
  return short_of(-site.inland, 110) * 0.5
end

function SUITS.land(site)
  return short_of(site.inland, 150) * 0.3
end

function SUITS.island(site, entry, links)
  local offshore = rules.radius(entry) + 30
  local open = short_of(-site.inland, offshore) * 1.2
    + short_of(site.inland, links.is_coastal and -offshore or -150) * 0.3
  local is_islet = site.inland:above(site.is_given and 2 or rules.radius(entry) * 0.5) * (1 - site.mainland)
  return (open + (site.is_given and 60 or 10)):mix(short_of(site.inland, 15), is_islet)
end

function SUITS.bay(site)
  local shelter = site.inland:above(0):blur(42)
  local found = (site.inland + 26):abs() * 0.9 + short_of(shelter, 0.55) * 200
  return site.is_given and found or found:min((site.inland - 20):abs() * 0.9 + short_of(shelter, 0.65) * 100 + 20)
end

function SUITS.forest(site, entry, links)
  local rainfall = site.world.rainfall and site:read(site.world.rainfall, site.xs, site.ys):blur(25) or 0
  return for_land(site, entry, links) + rainfall * (entry.kind == "forest" and -70 or 70)
end

SUITS.desert = SUITS.forest

function SUITS.marsh(site, entry, links)
  return for_land(site, entry, links) + site.elevation:max(0):blur(20) * 250
end

local function for_room(site, entry, links)
  local radius, group, room = rules.radius(entry), Site.group_of(entry), site.room
  local cost = short_of(site.inside, 32 + math.min(radius * 0.7, 60)) * 1.1
  local is_member = links.on or links.within and Site.group_of(links.within) == "ground"
  if group == "realm" then
    return cost + short_of(room.realm, radius) * 0.9
  elseif group == "sea" then
    cost = cost + (links.within and 0 or short_of(room.sea, math.min(radius, 40)) * 0.4)
    return cost + (links.members[1] and 0 or short_of(room.place:min(room.ground), radius + 30) * 3)
  end
  cost = cost + (is_member and 0 or short_of(room.ground, radius * 0.9 + 16) * (group == "place" and 3 or 1.2))
  if group == "place" then
    return cost + room.place:curve { 0, 600, 28, 150, 48, 28, 100, 0 }
  end
  return cost + (links.members[1] and 0 or short_of(room.place, math.min(radius, 45) + 14) * 1.5)
end

local function away_from(site, stop)
  return site.xs:distance_to { stop.x, stop.y }
end

-- Between the nearest stops before and after it that have positions; for one that is only `on` it, between its ends.
local function on_the_way(site, route, links, entry)
  local before, after, is_past
  for _, stop in ipairs(links.stops) do
    if stop == entry then
      is_past = true
    elseif stop.x and not is_past then
      before = stop
    elseif stop.x then
      after = after or stop
    end
  end
  if not is_past and links.stops[2] and links.stops[1].x and links.stops[#links.stops].x then
    before, after = links.stops[1], links.stops[#links.stops]
  end
  before = before or route.x and route
  if route.kind == "journey" or not (before or after) then
    return 0
  elseif before and after then
    local first, second = away_from(site, before), away_from(site, after)
    return (first + second) * 0.3 + (first - second):abs() * 0.04
  end
  return (away_from(site, before or after) - 170):abs() * 0.15
end

---@param site Site
---@param entry Entry
---@param all table<Entry, Links>
---@param random Random
---@return Grid
return function(site, entry, all, random)
  local links = all[entry]
  local whim = noise.field { like = site.xs, size = 130, octaves = 2, seed = random:fork(entry.id) } * 14
  local cost = (SUITS[entry.kind] or for_land)(site, entry, links) + for_room(site, entry, links) + whim
  if kinds.of(entry).ground == "any" and not SUITS[entry.kind] and links.within then
    cost = for_room(site, entry, links) + whim
  end
  for _, route in ipairs(links.routes) do
    cost = cost + on_the_way(site, route, all[route], entry)
  end
  local same = painted.mask(site.world, entry.kind, site.xs)
  return same and cost + (1 - same) * 120 - (1 - same):distance():min(30) or cost
end
