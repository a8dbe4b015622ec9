-- Where the rain of an endless world goes. Springs lie on a lattice, and each drains to a neighbour that is no higher
-- and one step nearer the sea. Only so many steps are counted, so no answer depends on ground that is far away.
local cached = require "lib.endless.cached"

local GAP, PITCH, JITTER = 18, 16, 3.5
local MOST_STEPS, HIGHEST = 16, 0.3
local BARRED_SHARE = 0.3 -- of the links: rivers wind round them
local LEAST_FLOW = 4 -- springs, for their water to show
local LEVEL = 0.002 -- a rise that counts as none
local AROUND = { { 1, 0 }, { 0, 1 }, { -1, 1 }, { -1, 0 }, { 0, -1 }, { 1, -1 } } -- each is opposite the third after it

---@class Spring
---@field key string
---@field x number
---@field y number
---@field height number
---@field steps integer? to the sea, once they are known
---@field flow integer? how many springs drain through it
---@field feeder Spring? the one above it on the same river
---@field age integer? how many springs that river has passed; 0 where there is none

---@class EndlessDrainage
---@field spring fun(col: integer, row: integer): Spring
local Drainage = {}
Drainage.__index = Drainage

---@param ground Ground
---@param random Random
---@return EndlessDrainage
function Drainage.new(ground, random)
  local function spring_at(col, row)
    local key = col .. " " .. row
    local luck = random:fork(key)
    local x, y = (col + row / 2) * GAP + luck(-JITTER, JITTER), row * PITCH + luck(-JITTER, JITTER)
    local spring = { key = key, col = col, row = row, x = x, y = y, height = ground:at("elevation", x, y), beyond = 0 }
    spring.steps, spring.pull = spring.height <= 0 and 0 or nil, luck()
    spring.barred = { luck:chance(BARRED_SHARE), luck:chance(BARRED_SHARE), luck:chance(BARRED_SHARE) }
    return spring
  end
  return setmetatable({ spring = cached(spring_at) }, Drainage)
end

function Drainage:neighbor(spring, way)
  return self.spring(spring.col + AROUND[way][1], spring.row + AROUND[way][2])
end

function Drainage:ways_down(spring)
  if not spring.ways then
    spring.ways = {}
    for way = 1, spring.height < HIGHEST and #AROUND or 0 do
      local other = self:neighbor(spring, way)
      local is_barred = (way <= 3 and spring or other).barred[(way - 1) % 3 + 1]
      if other.height <= 0 or not is_barred and other.height <= spring.height + LEVEL then
        table.insert(spring.ways, other)
      end
    end
    table.sort(spring.ways, function(a, b)
      return a.pull > b.pull
    end)
  end
  return spring.ways
end

-- Whether the sea is within some steps. `beyond` is how many are known to be too few.
function Drainage:reaches_sea(spring, steps)
  while not spring.steps and spring.beyond < steps do
    local fewer = spring.beyond
    for _, other in ipairs(self:ways_down(spring)) do
      if self:reaches_sea(other, fewer) then
        spring.steps, spring.outlet = fewer + 1, other
        break
      end
    end
    spring.beyond = fewer + 1
  end
  return spring.steps ~= nil and spring.steps <= steps
end

-- Sets the flow, feeder and age of a spring that reaches the sea.
function Drainage:gather(spring)
  if spring.flow then
    return spring
  end
  local flow, feeder = 1, nil
  for way = 1, spring.steps < MOST_STEPS and #AROUND or 0 do
    local other = self:neighbor(spring, way)
    if self:reaches_sea(other, spring.steps + 1) and other.outlet == spring then
      flow = flow + self:gather(other).flow
      feeder = other.age > (feeder and feeder.age or 0) and other or feeder
    end
  end
  spring.flow, spring.feeder, spring.age = flow, feeder, flow < LEAST_FLOW and 0 or (feeder and feeder.age or 0) + 1
  return spring
end

---The springs of the river that passes one: from its source to the sea, or to the longer river that it joins.
---@param spring Spring
---@return Spring[]
function Drainage:course(spring)
  while spring.feeder do
    spring = spring.feeder
  end
  if not spring.course then
    local course = { spring, spring.outlet }
    while course[#course].steps > 0 and self:gather(course[#course]).feeder == course[#course - 1] do
      course[#course + 1] = course[#course].outlet
    end
    spring.course = course
  end
  return spring.course
end

---The other courses that end at the same spring as one, and have the right of way there.
---@param course Spring[]
---@return Spring[][]
function Drainage:rivals(course)
  local last, rivals = course[#course], {}
  for way = 1, #AROUND do
    local other = self:neighbor(last, way)
    if other == course[#course - 1] then
      return rivals
    end
    local is_inlet = self:reaches_sea(other, last.steps + 1) and other.outlet == last
    if is_inlet and other ~= last.feeder and self:gather(other).age > 0 then
      rivals[#rivals + 1] = self:course(other)
    end
  end
  return rivals
end

---The springs in a box that a river passes.
---@param box Box
---@return Spring[]
function Drainage:flowing(box)
  local springs = {}
  for row = math.ceil(box.top / PITCH), math.ceil(box.bottom / PITCH) - 1 do
    for col = math.ceil(box.left / GAP - row / 2), math.ceil(box.right / GAP - row / 2) - 1 do
      local spring = self.spring(col, row)
      if spring.height > 0 and self:reaches_sea(spring, MOST_STEPS) and self:gather(spring).age > 0 then
        springs[#springs + 1] = spring
      end
    end
  end
  return springs
end

return Drainage
