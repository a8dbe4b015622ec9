-- Lays the rivers that the user stated, before any that are invented.
local fmap, grid = require "fmap", require "fmap.grid"
local survey = require "lib.survey"

local stated_rivers = {}

local JOINING = 7 -- a course that ends this near a stated river runs into it
local PASSING = 24 -- and one that passes this near a place runs by it

---@param world World
---@return Landmark[]
function stated_rivers.of(world)
  local marks = {}
  for _, mark in ipairs(world.landmarks or {}) do
    marks[#marks + 1] = mark.kind == "river" and mark or nil
  end
  return marks
end

---Where water leaves the land: in the sea, and in each stated river.
---@param world World
---@return Grid
function stated_rivers.sinks(world)
  local marks, sea = stated_rivers.of(world), 1 - survey.land(world)
  return marks[1] and sea:max(grid.new({ like = sea }):stamp(survey.lines_of(marks), sea.cell * 0.8)) or sea
end

local function passes_all(mark, reaches)
  for _, stop in ipairs(mark.stops or {}) do
    local least = stop.id and math.huge or 0
    for _, reach in ipairs(reaches) do
      least = math.min(least, (reach.points:nearest(stop.x, stop.y)))
    end
    if least > PASSING then
      return false
    end
  end
  return true
end

-- A lake splits a river into reaches. The longest is the river's own, and is the one that gets its name written.
local function name_reaches(mark, reaches)
  local longest, length = nil, 0
  for _, reach in ipairs(reaches) do
    reach.name, reach.secret, length = mark.name, mark.secret, length + reach.points:length()
    longest = longest and longest.points:length() > reach.points:length() and longest or reach
  end
  for _, reach in ipairs(reaches) do
    if reach ~= longest and mark.name then
      reach.label = false
    end
  end
  if longest then
    longest.id = mark.id
  end
  if mark.name and not (length > mark.points:length() * 0.5 and passes_all(mark, reaches)) then
    fmap.warn(('the river "%s" does not run past all that it should: other water is in its way'):format(mark.name))
  end
end

-- For each point of each river, the area that has drained into it so far. A tributary brings its own.
local function catchments(marks, amounts)
  local gains, seen = {}, {}
  for number = #marks, 1, -1 do
    local path, total = marks[number].points, 0
    gains[number] = gains[number] or {}
    for index, x, y in path:each() do
      local col, row = amounts:cell_at(x, y)
      for _, cell in ipairs(amounts:neighbors(col, row)) do
        local key = cell[2] * amounts.cols + cell[1]
        total, seen[key] = total + (seen[key] and 0 or amounts:get(cell[1], cell[2])), true
      end
      total = total + (gains[number][index] or 0)
      gains[number][index] = total
    end
    for trunk = 1, number - 1 do
      local away, _, index = marks[trunk].points:nearest(path:get(#path))
      if away < JOINING then
        gains[trunk] = gains[trunk] or {}
        gains[trunk][index] = (gains[trunk][index] or 0) + total
      end
    end
  end
  return gains
end

---@param world World
---@param waterways Waterways
---@param heights Grid
---@param amounts Grid? the area that drains into each of the sinks, and 0 elsewhere
function stated_rivers.lay(world, waterways, heights, amounts)
  local marks = stated_rivers.of(world)
  local gains = catchments(marks, amounts or world.page)
  for number, mark in ipairs(marks) do
    local path, length = mark.points, mark.points:length()
    local widest = mark.width or math.min(0.7 + length / 190, 3.6)
    local function measure(share)
      local fed = mark.width and 0 or 0.34 + math.sqrt(gains[number][1 + math.floor(share * (#path - 1))]) / 100
      local x, y = path:at(share * length)
      return heights:at(x, y), math.max(0.3 + (widest - 0.3) * share ^ 0.7, fed)
    end
    name_reaches(mark, waterways:lay(path, measure))
  end
end

---Makes each course that ends by a laid river a tributary of that.
---@param courses { points: Line, joins: table? }[]
---@param rivers table[]
function stated_rivers.gather(courses, rivers)
  local trunks = { reaches = fmap.merged(rivers), chosen = true }
  for _, course in ipairs(rivers[1] and courses or {}) do
    for _, river in ipairs(course.joins and {} or rivers) do
      if river.points:nearest(course.points:get(#course.points)) < JOINING then
        course.joins = trunks
      end
    end
  end
end

return stated_rivers
