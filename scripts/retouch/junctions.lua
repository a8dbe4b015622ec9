-- How roads hang together: by their ends, which lie at places or on other roads.
local fmap = require "fmap"
local lists = require "retouch.lists"

local junctions = {}

local TOUCH, GATE = 1.5, 3 -- an end this near to a road is on it, and a road this near to a place serves it

---@class RoadEnd
---@field road table
---@field key "from"|"to"

---@param road table
---@param key "from"|"to"
---@return number x
---@return number y
function junctions.tip(road, key)
  return road.points:get(key == "from" and 1 or #road.points)
end

---The ends of roads at a spot, or that name it by its id.
---@param roads table[]
---@param spot { x: number, y: number, id: string? }
---@return RoadEnd[]
function junctions.ends_at(roads, spot)
  local found = {}
  for _, road in ipairs(lists.near(roads, { spot.x, spot.y }, 20)) do
    for _, key in ipairs { "from", "to" } do
      local x, y = junctions.tip(road, key)
      if spot.id and road[key] == spot.id or math.abs(x - spot.x) + math.abs(y - spot.y) < TOUCH then
        found[#found + 1] = { road = road, key = key }
        break
      end
    end
  end
  return found
end

---Puts one road in place of another, or takes that away.
---@param roads table[] is changed
---@param old table
---@param new table?
function junctions.replace(roads, old, new)
  for index, road in ipairs(roads) do
    if road == old and new then
      roads[index] = new
    elseif road == old then
      return table.remove(roads, index)
    end
  end
end

---How far from one end of a road the first place or junction lies, and its id.
---@param roads table[]
---@param places table[]
---@param tip RoadEnd
---@return number? distance
---@return string? id
function junctions.first_stop(roads, places, tip)
  local points, best, id = tip.road.points, nil, nil
  local length, box = points:length(), lists.box(points)
  local function consider(x, y, reach, own_id)
    if x > box[1] - reach and x < box[3] + reach and y > box[2] - reach and y < box[4] + reach then
      local distance, along = points:nearest(x, y)
      along = tip.key == "from" and along or length - along
      if distance < reach and along > GATE and along < math.min(best or length, length - GATE) then
        best, id = along, own_id
      end
    end
  end
  for _, place in ipairs(places) do
    consider(place.x, place.y, GATE, place.id)
  end
  for _, other in ipairs(lists.near(roads, box, TOUCH)) do
    for _, key in ipairs(other ~= tip.road and { "from", "to" } or {}) do
      local x, y = junctions.tip(other, key)
      consider(x, y, TOUCH, other.id)
    end
  end
  return best, id
end

---A road without so much of one end, which then leads to `id`.
---@param tip RoadEnd
---@param distance number
---@param id string?
---@return table
function junctions.shortened(tip, distance, id)
  local road, points = fmap.merged(tip.road), tip.road.points
  road.points = tip.key == "from" and points:slice(distance) or points:slice(0, points:length() - distance)
  road[tip.key] = id
  return road
end

---Takes a road back from one end to its first place or junction, or else away.
---@param roads table[] is changed
---@param places table[]
---@param tip RoadEnd
function junctions.withdraw(roads, places, tip)
  local distance, id = junctions.first_stop(roads, places, tip)
  junctions.replace(roads, tip.road, distance and junctions.shortened(tip, distance, id))
  if not distance then
    junctions.prune(roads, places, junctions.tip(tip.road, tip.key == "from" and "to" or "from"))
  end
end

---Withdraws a road that now leads nowhere from a spot. If several meet there, they lead to each other.
---@param roads table[] is changed
---@param places table[]
---@param x number
---@param y number
function junctions.prune(roads, places, x, y)
  local is_settled = lists.least(places, function(place)
    return math.abs(place.x - x) + math.abs(place.y - y)
  end, GATE)
  local tips = is_settled and {} or junctions.ends_at(roads, { x = x, y = y })
  for _, tip in ipairs(tips) do
    local other = lists.passing(roads, x, y, TOUCH, tip.road)
    if other then
      junctions.replace(
        roads,
        tip.road,
        tip.road[tip.key] == other.id and tip.road or fmap.merged(tip.road, { [tip.key] = other.id })
      )
    elseif #tips == 1 and not tip.road.given then
      junctions.withdraw(roads, places, tip)
    end
  end
end

return junctions
