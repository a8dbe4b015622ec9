-- Rivers fill every hollow to its rim, which would bury a plain that mountains ring. A gorge drains it instead.
local flow, noise = require "fmap.flow", require "fmap.noise"

local gorges = {}

local DEEP, LEAST_AREA = 0.03, 500 -- a lesser hollow may silt up, or hold a lake
local ROUNDS, MOST_A_ROUND = 4, 12 -- a hollow may lie in another
local LOWEST_FLOOR = 0.006
local WALLS = { { 0, 0 }, { 4, 0.006 }, { 9, 0.08 }, { 16, 0.32 }, { 32, 1 } } -- height by distance from the river

local function largest_hollows(depth)
  local numbers, parts = depth:above(DEEP):components()
  local found = {}
  for number, part in ipairs(parts) do
    if part.area > LEAST_AREA then
      found[#found + 1] = { number = number, area = part.area }
    end
  end
  table.sort(found, function(a, b)
    return a.area > b.area
  end)
  local masks = {}
  for index = 1, math.min(#found, MOST_A_ROUND) do
    masks[index] = numbers:equals(found[index].number)
  end
  return masks
end

---The elevation with a way out of each deep hollow, through the lowest saddle of its rim. The coast does not move.
---@param elevation Grid
---@param outlets Grid set where water leaves: the sea, and rivers that will be cut anyway
---@param random Random
---@return Grid
function gorges.cut(elevation, outlets, random)
  local uneven = noise.field { like = elevation, size = 34, octaves = 3, seed = random }
  for _ = 1, ROUNDS do
    local ground = elevation + uneven * 0.004 -- so that the way across a flat is not straight
    local drainage = flow.drain(ground, outlets)
    local hollows = largest_hollows(drainage:filled() - ground)
    if not hollows[1] then
      break
    end
    for _, hollow in ipairs(hollows) do
      local _, x, y = (-ground):peak(hollow)
      local floor = math.max(elevation:quantile(0.05, hollow) * 0.9, LOWEST_FLOOR)
      local way = drainage:downslope(x, y):resample(3):smooth(7):wobble(7, 26, random:at(x, y))
      elevation = elevation:min(floor + (elevation:distance_to(way) * (1 + uneven * 0.4)):curve(WALLS))
    end
  end
  return elevation
end

return gorges
