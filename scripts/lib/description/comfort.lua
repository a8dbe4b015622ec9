-- Where an entry would lie best, as a cost: on ground that suits it already, so that the least has to change.
local Site = require "lib.description.site"
local compass = require "lib.description.compass"
local kinds = require "lib.description.kinds"
local line, noise = require "fmap.line", require "fmap.noise"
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

function SUITS.sea(site, entry)
  if entry.is_inland then
    return short_of(site.inland, rules.radius(entry) + 70)
  end
  local cost = short_of(-site.inland, 110) * 0.5
  if entry.at and not site.is_given then -- that side will be flooded anyway
    return cost * 0.3 + compass.outside(site.world, entry.at, site.xs, site.ys, 0.11) * 4
  end
  return cost
end

function SUITS.land(site)
  return short_of(site.inland, 150) * 0.3
end

function SUITS.island(site, entry, links)
  local offshore = rules.radius(entry) + 30
  local open = short_of(-site.inland, offshore) * 1.2
    + short_of(site.inland, links.is_coastal and -offshore or -150) * 0.3
  local is_islet = site.inland:above(site.is_given and 2 or rules.radius(entry) * 0.5) * site.islets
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
  local is_member = links.on and links.on.kind == "lake" or links.within and Site.group_of(links.within) == "ground"
  local is_islander = links.from and links.from.kind == "island"
  if group == "realm" then
    return cost + short_of(room.realm, radius) * 0.9
  elseif group == "sea" then
    cost = cost + (links.within and 0 or short_of(room.sea, math.min(radius, 40)) * 0.4)
    return cost + (links.members[1] and 0 or short_of(room.place:min(room.ground), radius + 30) * 3)
  end
  for _, holder in ipairs(links.holders) do
    is_islander = is_islander or holder.kind == "island"
  end
  cost = cost + (is_islander and 0 or room.island:step(45, 25) * 220)
  cost = cost + (is_member and 0 or short_of(room.ground, radius * 0.9 + 16) * (group == "place" and 3 or 1.2))
  if group == "place" then
    return cost + room.place:curve { 0, 600, 28, 150, 48, 28, 100, 0 }
  end
  return cost + (links.members[1] and 0 or short_of(room.place, math.min(radius, 45) + 14) * 1.5)
end

-- Where a stop is, or will be, as far as that is known.
local function spot_of(site, stop, all)
  if stop.x then
    return { stop.x, stop.y }
  elseif stop.at then
    local east, south = table.unpack(compass.STEPS[stop.at])
    return { site.world.width * (0.5 + east * 0.33), site.world.height * (0.5 + south * 0.33) }
  end
  local spots = {}
  for _, upstream in ipairs(stop.kind == "river" and all[stop].stops or {}) do
    spots[#spots + 1] = upstream.kind ~= "river" and spot_of(site, upstream, all) or nil
  end
  return spots[(#spots + 1) // 2]
end

-- Between the nearest stops before and after it. One that is only on it keeps near the lines between them all.
local function on_the_way(site, route, entry, all)
  local spots, before, after, is_past = {}, nil, nil, false
  for _, stop in ipairs(all[route].stops) do
    local spot = stop ~= entry and spot_of(site, stop, all) or nil
    spots[#spots + 1], is_past = spot, is_past or stop == entry
    if is_past then
      after = after or spot
    else
      before = spot or before
    end
  end
  if not is_past and spots[2] then
    return site.xs:distance_to(line.new(spots):resample(10)) * 1.5
  elseif not is_past then
    after, before = before, nil
  end
  before = before or route ~= entry and route.x and { route.x, route.y }
  if route.kind == "journey" or not (before or after) then
    return 0
  elseif before and after then
    local first, second = site.xs:distance_to(before), site.xs:distance_to(after)
    return (first + second) * 0.3 + (first - second):abs() * 0.04
  end
  local cost = (site.xs:distance_to(before or after) - 170):abs() * 0.2
  return route.kind == "river" and after and cost - site.inland:min(site.inside * 2 + 60):min(400) * 0.25 or cost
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
  if
    links.within
    and (
      entry.kind == "label"
      or links.within.kind == "eyot"
      or kinds.of(links.within).ground == "any" and not links.within.rings
    )
  then
    cost = whim -- it takes the ground that its holder has, or will make
  end
  for _, route in ipairs(links.stops and { entry } or links.routes) do
    cost = cost + on_the_way(site, route, entry, all)
  end
  if entry.kind == "island" and links.within and links.within.x then -- clear of where the sea's name goes
    cost = cost + short_of(site.xs:distance_to { links.within.x, links.within.y }, rules.radius(entry) * 1.6 + 40) * 4
  end
  local same = painted.mask(site.world, entry.kind, site.xs)
  return same and cost + (1 - same) * 120 - (1 - same):distance():min(30) or cost
end
