-- Makes rivers of lines: each ends on the first water that it meets, or else in a pool.
local Shores = require "retouch.shores"
local fmap, line = require "fmap", require "fmap.line"
local lists = require "retouch.lists"

---@class Courses
---@field world World
---@field shores Shores
---@field rivers table[]
---@field pools table[] lakes
---@field banks Bank[] of the sea, the lakes and the pools
---@field random Random
local Courses = {}
Courses.__index = Courses

local SNAP, GAP, SHORTEST, DOCKING = 15, 1.5, 5, 2
local HEADWATERS = 12 -- a river that is met sooner than this, or in the first quarter, is passed over
local PULLS = { sea = 4, lake = 3, river = 2, edge = 1 } -- a river flows toward the greater
local POOL, FLARE, VALLEY_FLOOR = 4.2, 16, 0.2

---@param world World
---@param random Random
---@return Courses
function Courses.new(world, random)
  local shores = Shores.of(world)
  local self = { world = world, shores = shores, rivers = {}, pools = {}, banks = fmap.merged(shores.banks) }
  self.random = random
  return setmetatable(self, Courses)
end

---What a river `ends` in, if it stops on a bank or on another river at a spot.
---@param bank table
---@param x number
---@param y number
---@return string
function Courses:ending(bank, x, y)
  if math.min(x, y, self.world.width - x, self.world.height - y) < 1.5 then
    return "edge"
  end
  return bank.levels and "river" or bank.ends
end

function Courses:water_near(x, y)
  local bank, at_x, at_y = lists.passing(self.banks, x, y, SNAP)
  local river, river_x, river_y = lists.passing(self.rivers, x, y, bank and bank.points:nearest(x, y) - 3 or SNAP)
  if river then
    return river, river_x, river_y
  end
  return bank, at_x, at_y
end

---Where a line first meets water, past its very start.
---@param path Line
---@param rivers table[] those that count
---@return { along: number, x: number, y: number, bank: table }?
function Courses:first_meeting(path, rivers)
  local function along(crossing)
    return crossing.along > 0.5 and crossing.along or nil
  end
  local shore, limit = lists.least(Shores.crossings(path, self.banks), along)
  return lists.least(Shores.crossings(path, rivers), along, limit) or shore
end

---A part of a river, with its levels and widths.
---@param river table
---@param from number
---@param to number
---@return table
function Courses.part(river, from, to)
  local part = fmap.merged(river, { points = river.points:slice(from, to), levels = {}, widths = {} })
  local first = select(3, river.points:nearest(part.points:get(math.min(2, #part.points)))) - 2
  for index = 1, #part.points do
    local old = math.max(1, math.min(first + index, #river.levels))
    part.levels[index], part.widths[index] = river.levels[old], river.widths[old]
  end
  return part
end

---Moves an end of a new river on to a point of the bank there, so that the two touch exactly when they are saved.
---@param river table is changed
---@param bank { points: Line }?
---@param is_source boolean?
---@return table river
function Courses.dock(river, bank, is_source)
  local points = is_source and river.points:reverse() or river.points
  local numbers, count = {}, #points
  for index, x, y in points:each() do
    numbers[index] = { x, y }
  end
  local x, y = points:get(count)
  local vertex = bank and { bank.points:get((select(3, bank.points:nearest(x, y)))) }
  if not vertex or line.join(vertex, { x, y }):length() > DOCKING or count < 4 then
    return river
  end
  numbers[count] = vertex
  local back_x, back_y = table.unpack(numbers[count - 2])
  numbers[count - 1] = { (back_x + vertex[1]) / 2, (back_y + vertex[2]) / 2 }
  river.points = is_source and line.new(numbers):reverse() or line.new(numbers)
  return river
end

---A river that ends in a small lake of its own, where it stopped.
---@param river table
---@return table
function Courses:pooled(river)
  local length, luck = river.points:length(), self.random:fork(river.id):fork "pool"
  local shape = line.ellipse(0, 0, POOL * luck(1.1, 1.5), POOL * 0.85):resample(1):wobble(1.1, 4, luck)
  local others = lists.where(self.rivers, function(other)
    return other.id ~= river.id
  end)
  local turn, ring = luck(-0.7, 0.7), nil
  for back = 0, math.min(length / 2, 40), 4 do -- until it is clear of other water
    local x, y, dx, dy = river.points:at(length - back)
    ring = shape:move { x = x, y = y, angle = math.atan(dy, dx) + turn }
    if not (Shores.crossings(ring, self.banks)[1] or Shores.crossings(ring, others)[1]) then
      break
    end
  end
  local entry = river.points:crossings(ring)[1]
  local lake = { id = river.id .. "-pool", rings = { ring }, level = river.levels[#river.levels], terminal = true }
  table.insert(self.pools, lake)
  table.insert(self.banks, { points = ring, ends = "lake", lake = lake })
  local part = Courses.part(river, 0, entry and math.max(entry.along, 0.1) or length)
  return Courses.dock(fmap.merged(part, { ends = "lake" }), { points = ring })
end

---The level of the water at a spot on a bank or on a river.
---@param bank table?
---@param x number
---@param y number
---@return number
function Courses.level_of(bank, x, y)
  if bank and bank.levels then
    return bank.levels[select(3, bank.points:nearest(x, y))]
  end
  return bank and bank.lake and bank.lake.level or 0
end

function Courses:pull_at(x, y)
  local bank, at_x, at_y = self:water_near(x, y)
  return bank and PULLS[self:ending(bank, at_x, at_y)] or 0
end

function Courses:downstream(path)
  local elevation, length = self.world.elevation or self.world.page, path:length()
  local pull = self:pull_at(path:get(#path)) - self:pull_at(path:get(1))
  if pull == 0 then
    local reach = math.min(length / 3, 20)
    pull = select(2, elevation:along(path:slice(0, reach))) - select(2, elevation:along(path:slice(length - reach)))
  end
  return pull < 0 and path:reverse() or path
end

-- A source stands clear of the sea and of other rivers, but may lie on a lake.
function Courses:from_source(path)
  local x, y = path:get(1)
  local bank, start = lists.passing(self.banks, x, y, 1), 0
  if bank and bank.ends == "sea" then
    start = SHORTEST
  end
  for _, crossing in ipairs(Shores.crossings(path, self.rivers)) do
    if
      crossing.along < math.max(start + HEADWATERS, path:length() / 4) and crossing.along < path:length() - HEADWATERS
    then
      start = crossing.along + 3
    end
  end
  return path:slice(math.min(start, path:length() / 2)), start == 0 and bank or nil
end

function Courses:to_mouth(path)
  local x, y = path:get(#path)
  local bank, at_x, at_y = self:water_near(x, y)
  if bank and math.abs(at_x - x) + math.abs(at_y - y) > 0.01 then
    local whole = line.join(path, { at_x, at_y }):resample(GAP)
    local bend = math.max(0, path:length() - 10)
    path = line.join(whole:slice(0, bend), whole:slice(math.min(bend + GAP, whole:length())):smooth(2.5))
  end
  local meeting = self:first_meeting(path, self.rivers)
  return (meeting and path:slice(0, meeting.along) or path):resample(GAP), meeting and meeting.bank or bank
end

---Adds a river along a line, flowing whichever way it must.
---@param river table what it has besides its course
---@param path Line
---@return table? river nil if too little of the line is on land
function Courses:add(river, path)
  local stretch = self.shores:longest(path)
  if not stretch or stretch.to - stretch.from < SHORTEST then
    return nil
  end
  local upper, source = self:from_source(self:downstream(path:slice(stretch.from, stretch.to)))
  local points, mouth = self:to_mouth(upper)
  local lake, length, x, y = source and source.lake, points:length(), points:get(#points)
  if length < 2 then
    return nil
  end
  local elevation, widest = self.world.elevation or self.world.page, (river.widths or {})[#(river.widths or {})]
  local level, lowest = lake and lake.level or VALLEY_FLOOR, Courses.level_of(mouth, x, y)
  river = fmap.merged(river, { points = points, levels = {}, widths = {}, ends = mouth and self:ending(mouth, x, y) })
  widest = widest or math.min(1.5 + length / 120, 4)
  for index, at_x, at_y in points:each() do
    local share = (index - 1) / (#points - 1)
    local flare = river.ends == "sea" and math.max(0, 1 - (1 - share) * length / FLARE) or 0
    local first = lake and widest * 0.7 or 0.45
    level = math.min(level, elevation:at(at_x, at_y))
    river.levels[index] = math.max(level, lowest)
    river.widths[index] = (first + (widest - first) * math.sqrt(share)) * (1 + 0.6 * flare * flare)
  end
  Courses.dock(river, source, true)
  table.insert(self.rivers, mouth and Courses.dock(river, mouth) or self:pooled(river))
  return self.rivers[#self.rivers]
end

return Courses
