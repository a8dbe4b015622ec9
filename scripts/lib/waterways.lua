-- Lays rivers down one at a time, each ending at the first water that it meets, so that none can cross another.
local line = require "fmap.line"
local survey = require "lib.survey"

---@class Waterways
---@field rivers table[] those laid so far
---@field banks table[] every line that a river may end on
---@field world World
local Waterways = {}
Waterways.__index = Waterways

local POINT_GAP, SHORTEST, FLARE_LENGTH = 1.5, 4, 16

---@param world World
---@param lakes table[]
---@return Waterways
function Waterways.new(world, lakes)
  local self = setmetatable({ world = world, rivers = {}, banks = {} }, Waterways)
  for _, ring in ipairs(survey.rings_of(world.land)) do
    table.insert(self.banks, { points = ring, ends = "sea" })
  end
  for _, lake in ipairs(lakes) do
    lake.terminal = true -- until a river leaves it
    table.insert(self.banks, { points = lake.rings[1], ends = "lake", lake = lake })
  end
  return self
end

function Waterways:first_meeting(path, after)
  local first
  for _, bank in ipairs(self.banks) do
    for _, crossing in ipairs(path:crossings(bank.points)) do
      if crossing.along > after and (not first or crossing.along < first.along) then
        first, crossing.bank = crossing, bank
      end
    end
  end
  return first
end

-- A river starts and ends on a point of the water that it meets, so the two touch exactly.
local function cut(path, from, to, source, mouth, slack)
  local body =
    path:slice(from + (source and slack or 0), to - (mouth and slack or 0)):resample(POINT_GAP):untangle():round()
  local function vertex(crossing)
    if crossing then
      crossing.vertex = select(3, crossing.bank.points:nearest(crossing.x, crossing.y))
      return { crossing.bank.points:get(crossing.vertex) }
    end
    return {}
  end
  return line.join(vertex(source), body, vertex(mouth))
end

-- Moving an end onto a point can swing it across a bank that runs close by. A longer last step clears that.
function Waterways:clean_cut(path, from, to, source, mouth)
  for _, slack in ipairs { 1, 2, 4, 7 } do
    local points = to - from > 2 * slack + 1 and cut(path, from, to, source, mouth, slack)
    local meeting = points and self:first_meeting(points, 0.001)
    if points and not (meeting and meeting.along < points:length() - 0.001) then
      return points
    end
  end
end

local function bank_level(crossing)
  local bank = crossing and crossing.bank
  return bank and (bank.lake and bank.lake.level or bank.river and bank.river.levels[crossing.vertex])
end

function Waterways:add_reach(path, from, to, measure, source, mouth)
  local river = { points = self:clean_cut(path, from, to, source, mouth), levels = {}, widths = {} }
  if not river.points then
    return nil
  elseif source and source.bank.lake then
    source.bank.lake.terminal = nil
  end
  local count, length = #river.points, path:length()
  local at_edge = survey.inset(self.world):at(river.points:get(count)) < 1.5
  river.ends = mouth and not at_edge and mouth.bank.ends or "edge"
  local level, lowest = bank_level(source) or math.huge, bank_level(mouth) or 0
  for index = 1, count do
    local along = from + (to - from) * (index - 1) / (count - 1)
    local surface, width = measure(along / length)
    local flare = river.ends == "sea" and math.max(0, 1 - (to - along) / FLARE_LENGTH) or 0
    level = math.min(level, surface)
    river.levels[index], river.widths[index] = math.max(level, lowest), width * (1 + 0.9 * flare * flare)
  end
  table.insert(self.rivers, river)
  table.insert(self.banks, { points = river.points, ends = "river", river = river })
  return river
end

-- Where the path leaves a lake for good, unless another river already drains it.
local function outlet_of(path, bank)
  local exits = not bank.drained and not bank.points:contains(path:get(#path)) and path:crossings(bank.points) or {}
  local exit = exits[#exits]
  if exit then
    exit.bank, bank.drained = bank, true
  end
  return exit
end

---A tributary aims at its trunk as that was drawn, and overshoots, so that the two are sure to meet.
---@param course { points: Line, joins: { reaches: table[]? }? }
---@return Line
function Waterways.aimed(course)
  local points = course.points
  local body = points:slice(0, points:length() - 7)
  local x, y = points:get(#points)
  local target, least = nil, 9
  for _, reach in ipairs(course.joins and course.joins.reaches or {}) do
    local distance, along = reach.points:nearest(x, y)
    if distance < least then
      target, least = { reach.points:at(along + 2) }, distance
    end
  end
  if not target then
    return points
  end
  local from_x, from_y = body:get(#body)
  return line.join(body, { from_x + (target[1] - from_x) * 1.4, from_y + (target[2] - from_y) * 1.4 })
end

---Lays a river along a path. A lake splits it in two.
---@param path Line from a source to a little beyond where it should end
---@param measure fun(share: number): number, number the water's level and width at a share of the way
---@param fork table? the river that it branches from, at the path's first point
---@return table[] reaches
function Waterways:lay(path, measure, fork)
  local reaches, source, x, y = {}, nil, path:get(1)
  for _, bank in ipairs(self.banks) do
    if bank.lake and bank.points:contains(x, y) then
      source = outlet_of(path, bank)
      if not source then
        return reaches
      end
    elseif fork and bank.river == fork then
      source = { along = 0, x = x, y = y, bank = bank }
    end
  end
  repeat
    local from = source and source.along or 0
    local mouth = self:first_meeting(path, from + 0.5)
    local to = mouth and mouth.along or path:length()
    if to - from > SHORTEST and (mouth or survey.inset(self.world):at(path:get(#path)) < 1.5) then
      reaches[#reaches + 1] = self:add_reach(path, from, to, measure, source, mouth)
    end
    source = mouth and mouth.bank.lake and outlet_of(path, mouth.bank)
  until not source
  return reaches
end

return Waterways
