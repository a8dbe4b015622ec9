-- The order in which a river, a road or a journey passes its stops and all that is on it.
local fmap = require "fmap"
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local shapes = require "lib.shapes"

local ways = {}

---Whether a route needs a position of its own to run through.
---@param route Entry
---@param links Links
---@return boolean
function ways.needs_position(route, links)
  if route.is_drawn then
    return false
  elseif route.at or route.is_fixed or links.holders[1] then
    return true
  end
  for _, stop in ipairs(links.stops) do
    if kinds.of(stop).ground ~= "sea" and stop.kind ~= "river" then
      return false
    end
  end
  return route.kind == "river" and not links.members[1]
end

-- A river with an open end would like to rise far inland, and to end near the coast.
local function length_of(way, route, links, inland)
  local length, first, last = 0, nil, nil
  for _, stop in ipairs(way) do
    if stop.x then
      length, first, last = length + (last and shapes.distance(last, stop) or 0), first or stop, stop
    end
  end
  if route.kind == "river" then
    length = length
      + (links.mouth and 0 or inland:at(last.x, last.y))
      - (links.source and 0 or inland:at(first.x, first.y) / 2)
  end
  return length
end

local function with_stop(way, stop, route, links, inland)
  local best, least = nil, math.huge
  for position = links.source and 2 or 1, #way + (links.mouth and 0 or 1) do
    local trial = fmap.merged(way)
    table.insert(trial, position, stop)
    local length = length_of(trial, route, links, inland)
    if length < least then
      best, least = trial, length
    end
  end
  return best
end

---@param route Entry
---@param links Links
---@param inland Grid
---@return Entry[]
function ways.of(route, links, inland)
  local way, is_stop = links.stops, {}
  for _, stop in ipairs(way) do
    is_stop[stop] = true
  end
  if ways.needs_position(route, links) then
    way = with_stop(way, { kind = "label", x = route.x, y = route.y }, route, links, inland)
  end
  for _, member in ipairs(links.members) do
    way = is_stop[member] and way or with_stop(way, member, route, links, inland)
  end
  if route.kind ~= "river" and not (way[2] or route.is_drawn) then
    landmarks.reject(route, "needs two or more places to run through: give `from` and `to`, or `via`, or `points`")
  end
  return way
end

return ways
