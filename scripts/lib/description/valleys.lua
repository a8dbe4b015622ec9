-- Cuts a valley for each stated river, whose floor falls all the way from its source to its mouth.
local grid = require "fmap.grid"
local survey = require "lib.survey"

local GAP = 5 -- between the points that carry a level
local LEAST_FALL, AT_SEA = 0.00003, 0.002 -- for each map unit, and the level of a mouth
local HIGHEST_SPRING, CUT = 0.4, 0.8 -- and the floor's share of the ground's height
local SIDES = { 0, 0, 3, 0.0005, 10, 0.012, 17, 0.09, 25, 0.36, 36, 1 } -- how high the ground may be, by distance
local BANKS = { 0, 0, 3, 0.0005, 10, 0.006, 30, 0.012 } -- and how high it must be

local function levels_of(points, elevation, lowest)
  local levels, level, length = {}, HIGHEST_SPRING, points:length()
  for index, x, y in points:each() do
    local left = length * (1 - (index - 1) / (#points - 1))
    level = math.max(math.min(level - GAP * LEAST_FALL, elevation:at(x, y) * CUT), lowest + left * LEAST_FALL)
    levels[index] = level
  end
  for _ = 1, 12 do -- a step becomes a slope
    for index = #levels - 1, 2, -1 do
      levels[index] = math.min(levels[index], (levels[index - 1] + levels[index + 1]) / 2)
    end
  end
  return levels
end

---@param elevation Grid
---@param inland Grid
---@param rivers Entry[] each after its `trunk`
---@return Grid
return function(elevation, inland, rivers)
  local points, values, floors = {}, {}, {}
  for _, river in ipairs(rivers) do
    local floor, trunk = { points = river.points:resample(GAP) }, floors[river.trunk]
    local lowest = trunk and trunk.levels[select(3, trunk.points:nearest(river.points:get(#river.points)))] or AT_SEA
    floor.levels, floors[river] = levels_of(floor.points, elevation, lowest), floor
    for index, x, y in floor.points:each() do
      points[#points + 1], values[#values + 1] = { x, y }, floor.levels[index]
    end
  end
  local level = grid.from_points { like = elevation, cell = 4, points = points, values = values, nearest = 4 }
  local away = elevation:distance_to(survey.lines_of(rivers))
  level = level:resample { like = elevation }
  level = level:mix(level:blur(10), away:step(5, 25))
  local banked = elevation:max((level + away:curve(BANKS)) * away:step(34, 14) * inland:step(-1, 5))
  return elevation:mix(banked:min(level + away:curve(SIDES)), inland:above(0))
end
