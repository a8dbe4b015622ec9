-- Where mills and fords stand: a mill on a stream's bank, and a ford where the way between two neighbours crosses one.
local line = require "fmap.line"
local margins = require "lib.margins"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local stream_sites = {}

local ROOM, FROM_SHORE, FROM_MARGIN = 30, 14, 22
local NEIGHBORS, BANK, STEP = 190, 3.6, 14
local WIDEST = 3.2 -- a river that can be waded, or dammed

local function width_at(river, along)
  return river.widths[1 + math.floor(along / river.points:length() * (#river.widths - 1))]
end

local function room_at(world, spot, places)
  local room = math.huge
  if survey.shore(world):at(spot.x, spot.y) < FROM_SHORE or margins.depth(world):at(spot.x, spot.y) < FROM_MARGIN then
    return 0
  end
  for _, place in ipairs(places) do
    room = math.min(room, shapes.distance(place, spot))
  end
  return room
end

local function take(world, spots, places, count, kind)
  for _ = 1, count do
    local index = 0
    local best = shapes.best_of(#spots, function()
      index = index + 1
      local room = room_at(world, spots[index], places)
      return room > ROOM and spots[index] or nil, math.min(room, 2 * ROOM) + spots[index].charm
    end)
    places[#places + 1] = best and { kind = kind, x = best.x, y = best.y }
  end
end

---Adds up to so many fords to a list of places.
---@param world World
---@param places table[]
---@param count integer
function stream_sites.add_fords(world, places, count)
  local spots, known = {}, survey.known_places { places = places }
  for first, a in ipairs(known) do
    for second = first + 1, #known do
      local b = known[second]
      local length = shapes.distance(a, b)
      for _, river in ipairs(length < NEIGHBORS and world.rivers or {}) do
        local crossings = line.new({ a.x, a.y, b.x, b.y }):crossings(river.points)
        local at = #crossings == 1 and crossings[1]
        local from_ends = at and math.min(at.other_along, river.points:length() - at.other_along)
        if at and from_ends > ROOM * 0.7 and width_at(river, at.other_along) < WIDEST then
          spots[#spots + 1] = { x = at.x, y = at.y, charm = -length }
        end
      end
    end
  end
  take(world, spots, places, count, "ford")
end

---The same for mills. Each is on the west bank, where its wheel meets the water.
---@param world World
---@param places table[]
---@param count integer
---@param random Random
function stream_sites.add_mills(world, places, count, random)
  local spots = {}
  for _, river in ipairs(world.rivers) do
    for along = ROOM, river.points:length() - STEP, STEP do
      local x, y, _, dy = river.points:at(along)
      local width = width_at(river, along)
      x = x - BANK - width / 2
      if width < WIDEST and survey.rivers(world):at(x, y) > 2.4 then
        spots[#spots + 1] = { x = x, y = y, charm = math.abs(dy) * 12 + random:at(x, y)(0, 12) }
      end
    end
  end
  take(world, spots, places, count, "mill")
end

---The way through a ford, from one bank to the other; nil if no river is near.
---@param world World
---@param ford { x: number, y: number }
---@return Line?
function stream_sites.way_through(world, ford)
  local index = 0
  local river, nearness = shapes.best_of(#world.rivers, function()
    index = index + 1
    return world.rivers[index], -world.rivers[index].points:nearest(ford.x, ford.y)
  end)
  if river and -nearness < ROOM / 2 then
    local course = river.points:smooth(6)
    local _, _, heading = shapes.heading_at(course, (select(2, course:nearest(ford.x, ford.y))))
    local reach = 10 - nearness
    return line.new({ 0, -reach, 0, reach }):move({ x = ford.x, y = ford.y, angle = heading }):resample(2)
  end
end

return stream_sites
