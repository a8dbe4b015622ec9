-- The rivers of an endless world. Each is laid whole, from its source, whatever part of it a window shows.
local Drainage = require "lib.endless.drainage"
local Ground = require "lib.endless.ground"
local line = require "fmap.line"

local SHORTEST, SHORTEST_ALONE = 4, 6 -- in springs: a tributary, and a river with a mouth of its own
local STRAY = 24 -- from a river's line to the nearest of its springs, at most
local GAP = 1.5

---@class EndlessRiver
---@field key string
---@field x integer with `y`, where in the world its points are measured from: near its source
---@field y integer
---@field points Line
---@field levels number[]
---@field widths number[]
---@field ends "sea"|"river"

---@class EndlessRivers
---@field ground Ground
---@field drainage EndlessDrainage
---@field laid table<Spring[], EndlessRiver|false>
---@field random Random
local Rivers = {}
Rivers.__index = Rivers

---@param ground Ground
---@param random Random
---@return EndlessRivers
function Rivers.new(ground, random)
  local drainage = Drainage.new(ground, random:fork "springs")
  return setmetatable({ ground = ground, drainage = drainage, laid = {}, random = random }, Rivers)
end

local function path_of(course, river, luck)
  local knots = {}
  for index, spring in ipairs(course) do
    knots[index] = { spring.x - river.x, spring.y - river.y }
  end
  return line.new(knots):resample(GAP):smooth(5):wobble(2.6, 13, luck):wobble(0.8, 5, luck):resample(GAP)
end

-- Where a path first meets the coast, or one of some rivers.
function Rivers:first_meeting(path, river, others)
  local left, top, right, bottom = path:bounds()
  local box = { left = left + river.x, top = top + river.y, right = right + river.x, bottom = bottom + river.y }
  local patch, first = Ground.patch(box, 8), nil
  local function meet(bank, from, trunk)
    local crossing = path:crossings(bank:move { x = from.x - river.x, y = from.y - river.y })[1]
    if crossing and not (first and first.along < crossing.along) then
      first, crossing.trunk = crossing, trunk
    end
  end
  for _, coast in ipairs(self.ground:field("elevation", patch):contours(0)) do
    meet(coast, patch)
  end
  for _, other in ipairs(others) do
    meet(other.points, other, other)
  end
  return first
end

-- A path carried on a little past the nearest spot of its trunk, or out to sea, so that it is sure to cross.
local function overshot(path, river, trunk)
  local x, y = path:get(#path)
  if trunk then
    path = path:slice(0, path:length() - 7)
    local _, along = trunk.points:nearest(x + (river.x - trunk.x), y + (river.y - trunk.y))
    x, y = trunk.points:at(along)
    x, y = x + (trunk.x - river.x), y + (trunk.y - river.y)
  end
  local from_x, from_y = path:get(trunk and #path or #path - 1)
  return line.join(path, { x + (x - from_x) * 0.6, y + (y - from_y) * 0.6 })
end

function Rivers:measure(river, course, share, trunk)
  local count, level, lowest = #river.points, math.huge, 0
  if trunk then
    local x, y = river.points:get(count)
    lowest = trunk.levels[select(3, trunk.points:nearest(x + (river.x - trunk.x), y + (river.y - trunk.y)))]
  end
  river.levels, river.widths = {}, {}
  for index, x, y in river.points:each() do
    local place = 1 + math.min((index - 1) / (count - 1) * share, 1) * (#course - 2)
    local above, below = course[math.floor(place)].flow, course[math.ceil(place)].flow
    local flow = above + (below - above) * (place % 1)
    level = math.min(level, self.ground:at("elevation", river.x + x, river.y + y))
    river.levels[index] = math.max(level, lowest)
    river.widths[index] = (0.3 + math.sqrt(flow) * 0.19) * math.min(1, 0.35 + index / 36)
  end
end

function Rivers:lay(course)
  local source, last = course[1], course[#course]
  local trunk = last.steps > 0 and #course >= SHORTEST and self:along(self.drainage:course(last))
  if not (trunk or last.steps == 0 and #course >= SHORTEST_ALONE) then
    return false
  end
  local river = { key = source.key, x = math.floor(source.x), y = math.floor(source.y) }
  local path = overshot(path_of(course, river, self.random:fork(source.key)), river, trunk)
  local others = { trunk or nil }
  for _, rival in ipairs(self.drainage:rivals(course)) do
    others[#others + 1] = self:along(rival) or nil
  end
  local meeting = self:first_meeting(path, river, others)
  -- One that the sea cuts off far above its mouth would leave its tributaries nothing to join.
  if not meeting or meeting.along < path:length() - STRAY or self.ground:at("elevation", source.x, source.y) < 0.04 then
    return false
  end
  river.points, river.ends = path:slice(0, meeting.along):resample(GAP), meeting.trunk and "river" or "sea"
  self:measure(river, course, meeting.along / path:length(), meeting.trunk)
  return river
end

function Rivers:along(course)
  if self.laid[course] == nil then
    self.laid[course] = self:lay(course)
  end
  return self.laid[course]
end

---Every river that enters a box, and some that only come near.
---@param box Box
---@return EndlessRiver[]
function Rivers:near(box)
  local wider =
    { left = box.left - STRAY, top = box.top - STRAY, right = box.right + STRAY, bottom = box.bottom + STRAY }
  local rivers, seen = {}, {}
  for _, spring in ipairs(self.drainage:flowing(wider)) do
    local river = self:along(self.drainage:course(spring))
    if river and not seen[river] then
      rivers[#rivers + 1], seen[river] = river, true
    end
  end
  return rivers
end

---The lines of the rivers near a patch, measured from its corner.
---@param patch Patch
---@param but EndlessRiver? one to leave out
---@return Line[]
function Rivers:lines_in(patch, but)
  local box, lines =
    { left = patch.x, top = patch.y, right = patch.x + patch.width, bottom = patch.y + patch.height }, {}
  for _, river in ipairs(self:near(box)) do
    if river ~= but then
      lines[#lines + 1] = river.points:move { x = river.x - patch.x, y = river.y - patch.y }
    end
  end
  return lines
end

return Rivers
