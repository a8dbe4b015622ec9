-- The areas on land that have no outline of their own: how large they are, and what shape they take once placed.
local fmap = require "fmap"
local holds = require "lib.holds"
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local outlines = require "lib.description.outlines"
local painted = require "lib.description.painted"
local rules = require "lib.description.rules"
local shapes = require "lib.shapes"

local patches = {}

local INLAND_SEA = 65 -- its usual radius
local SHORE_ROOM = 6 -- between a lake and the sea, or the foot of a place

-- A realm is ruled from its greatest place. One that has none gets a city.
local function find_capital(making, realm)
  local links, best = making.links, nil
  for _, place in ipairs(kinds.only(making.entries, "place")) do
    local is_own = links[place].within == realm or not links[place].within and place.x and holds(realm, place)
    local is_fit = is_own and not place.secret and (place.kind == "city" or realm.is_drawn and place.kind == "town")
    if is_fit and not (best and kinds.of(best).order <= kinds.of(place).order) then
      best = place
    end
  end
  if not best then
    best = {
      kind = "city",
      id = "places-" .. realm.id:match "%x+$",
      is_optional = true,
      secret = realm.secret,
      tolerance = 0,
    }
    links[best] = { members = {}, holders = { realm }, routes = {}, within = realm }
    table.insert(links[realm].members, best)
    table.insert(making.entries, best)
  end
  return best
end

local function is_inland(making, sea)
  local holder = making.links[sea].within
  if holder then
    return kinds.of(holder).ground ~= "sea"
  end
  for _, land in ipairs(sea.is_fixed and kinds.only(making.entries, "land", "island") or {}) do
    if holds(land, sea) then
      return true
    end
  end
  return false
end

---Gives each realm a capital, and each area with no `size` the reach that its members need.
---@param making table
function patches.prepare(making)
  for _, entry in ipairs(fmap.merged(making.entries)) do
    local links = making.links[entry]
    if entry.kind == "realm" then
      links.capital = links.capital or find_capital(making, entry)
    end
    if entry.kind == "island" and links.within and links.within.kind == "lake" then
      entry.kind = "eyot"
    elseif entry.kind == "sea" and not entry.is_drawn and is_inland(making, entry) then
      entry.is_inland, entry.size = true, entry.size or INLAND_SEA
    end
    if kinds.of(entry).form == "area" and not entry.size then
      entry.reach = kinds.of(entry).size
        * math.min(math.sqrt(1 + #links.members * 0.3), entry.kind == "island" and 3 or 1.6)
    end
    local is_small_lake = entry.kind == "lake" and rules.radius(entry) <= kinds.ALL.lake.size
    for _, island in ipairs(is_small_lake and kinds.only(links.members, "island", "eyot") or {}) do
      entry.reach = math.max(rules.radius(entry), (island.size or kinds.ALL.eyot.size) * 4)
    end
  end
end

local function lake_pulls(making, lake)
  local pulls, inland = {}, making.coast.inland
  for _, other in ipairs(making.entries) do
    if other ~= lake and other.x and shapes.distance(other, lake) < rules.radius(lake) * 4 + 100 then
      local pull = { x = other.x, y = other.y }
      if making.links[other].within == lake then
        pull.least, pull.most = rules.radius(other) * 1.6 + SHORE_ROOM * 2, math.huge
      elseif (making.links[other].within or {}).kind == "eyot" then
        pull.most = nil
      elseif making.links[other].on == lake then
        pull.least, pull.most = -rules.BESIDE - rules.radius(other), -rules.BESIDE
      elseif kinds.is_place(other) or other.kind == "peak" then
        pull.most = -SHORE_ROOM - 6 - rules.radius(other)
      elseif other.kind == "lake" then
        pull.most = -shapes.distance(other, lake) / 2 - SHORE_ROOM
      end
      pulls[#pulls + 1] = pull.most and pull
    end
  end
  for turn = 1, making.coast.is_given and 16 or 0 do
    for reach = 4, rules.radius(lake) * 2.5, 3 do
      local x, y = lake.x + reach * math.cos(turn * math.pi / 8), lake.y + reach * math.sin(turn * math.pi / 8)
      if inland:at(x, y) < SHORE_ROOM then
        pulls[#pulls + 1] = { x = x, y = y, most = 0 }
        break
      end
    end
  end
  table.sort(pulls, function(a, b) -- what must stay dry has the last word
    return a.least and not b.least
  end)
  return pulls
end

local function member_pulls(making, area)
  local pulls, room = {}, area.kind == "eyot" and 10 or 20
  for index, member in ipairs(making.links[area].members) do
    pulls[index] = { x = member.x or area.x, y = member.y or area.y, least = room + rules.radius(member) * 0.7 }
  end
  return pulls
end

local function ring_for(making, entry)
  local random, radius = making.random:fork(entry.id), rules.radius(entry)
  local pulls = entry.kind == "lake" and lake_pulls(making, entry) or member_pulls(making, entry)
  local ring = outlines.blob(entry, radius * 0.95, pulls, random):resample(1.5)
  if entry.kind ~= "lake" and entry.kind ~= "eyot" then
    return outlines.closed(ring:wobble(radius * 0.1, radius * 0.4, random):wobble(2.5, 9, random))
  end
  ring = outlines.closed(ring:wobble(math.min(radius * 0.1, 2.5), 9, random)):round()
  if ring:area() < 14 or making.coast.is_given and making.coast.inland:along(ring) < 1 then
    landmarks.reject(entry, "has no room: it is too near the sea, the edge or another landmark")
  end
  return ring
end

local function remove(list, item)
  for index, other in ipairs(list) do
    if other == item then
      return table.remove(list, index)
    end
  end
end

-- An entry that lies on a painted lake or river is its name.
local function take_painted(making, entry)
  local mark = entry.kind == "river" and painted.river(making.entries, making.links[entry].way)
  for _, lake in ipairs(entry.kind == "lake" and kinds.only(making.entries, "lake") or {}) do
    mark = mark or lake.is_painted and holds(lake, entry) and lake
  end
  if mark then
    entry.rings, entry.points, entry.is_drawn, entry.tolerance = mark.rings, mark.points, true, 0
    entry.either_way = true
    remove(making.entries, mark)
  end
end

---Gives an outline to each lake, forest and the like that has just been placed.
---@param making table
function patches.shape(making)
  for _, entry in ipairs(kinds.only(making.entries, "river", "lake")) do
    if not entry.is_drawn then
      take_painted(making, entry)
    end
  end
  for _, entry in ipairs(kinds.only(making.entries, "lake", "forest", "marsh", "desert", "hills")) do
    if not entry.rings then
      local mask = entry.kind ~= "lake" and painted.mask(making.world, entry.kind, making.world.page)
      entry.rings = painted.patch(mask or nil, entry) or { ring_for(making, entry) }
    end
  end
  for _, eyot in ipairs(kinds.only(making.entries, "eyot")) do
    local lake = making.links[eyot].within
    eyot.kind, eyot.rings = "island", eyot.rings or { ring_for(making, eyot) }
    if eyot.rings[1]:crossings(lake.rings[1])[1] or not lake.rings[1]:contains(eyot.rings[1]:get(1)) then
      landmarks.reject(eyot, ('does not fit in "%s": give it a smaller `size`, or the lake a larger'):format(lake.name))
    end
    lake.rings = fmap.merged(lake.rings, { [#lake.rings + 1] = eyot.rings[1] })
  end
end

return patches
