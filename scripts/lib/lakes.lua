-- Turns the best of the hollows that rivers run through into lakes.
local grid, noise = require "fmap.grid", require "fmap.noise"
local landmarks = require "lib.landmarks"
local margins = require "lib.margins"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local lakes = {}

local SHALLOWEST = 0.0005
local PIT = { inland = 38, depth = 39, apart = 130 } -- from the sea, the margin and another lake, for its deepest point
local SHORE = { inland = 14, depth = 7 } -- and for its shore
local WINDOW_MARGIN = 6 -- cells

-- The deepest point that a course passes in each hollow, for the hollows that have room for a lake.
local function find_pits(world, depth, courses)
  local numbers, hollows = depth:above(SHALLOWEST):components()
  local coast, inside, pits, by_hollow = survey.coast(world), margins.depth(world), {}, {}
  for _, course in ipairs(courses) do
    for _, x, y in course.points:each() do
      local number = math.floor(numbers:get(numbers:cell_at(x, y)))
      if number > 0 and coast:at(x, y) > PIT.inland and inside:at(x, y) > PIT.depth then
        if not by_hollow[number] then
          by_hollow[number] = { number = number, hollow = hollows[number], depth = 0 }
          pits[#pits + 1] = by_hollow[number]
        end
        local pit, here = by_hollow[number], depth:at(x, y)
        if here > pit.depth then
          pit.depth, pit.x, pit.y, pit.course = here, x, y, course
        end
      end
    end
  end
  table.sort(pits, function(a, b)
    return a.hollow.area > b.hollow.area
  end)
  return pits, numbers
end

-- The part of a grid that holds a hollow, and all that its blur reaches.
local function window_on(hollow, whole)
  local left, top = whole:cell_at(hollow.left - WINDOW_MARGIN * whole.cell, hollow.top - WINDOW_MARGIN * whole.cell)
  local right, bottom =
    whole:cell_at(hollow.right + WINDOW_MARGIN * whole.cell, hollow.bottom + WINDOW_MARGIN * whole.cell)
  return { x = left * whole.cell, y = top * whole.cell, cols = right - left + 1, rows = bottom - top + 1 }
end

-- A wide hollow is taken to have silted up, all but its deepest part.
local function shore_of(pit, depths, numbers, largest, ragged)
  local window, size = window_on(pit.hollow, depths), pit.hollow.area
  local depth, hollow = depths:resample(window), numbers:resample(window):equals(pit.number)
  local silted = size > largest and depth:quantile(1 - largest / size, hollow) or SHALLOWEST
  for _, area in ipairs(shapes.areas((depth * hollow):blur(1.3) * ragged:resample(window), silted)) do
    local ring = area.rings[1]:move { x = window.x, y = window.y }
    if ring:contains(pit.x, pit.y) then
      return ring:round()
    end
  end
end

local function has_room(world, ring, pit, found)
  for _, lake in ipairs(found) do
    if lake.rings[1]:nearest(pit.x, pit.y) < PIT.apart then
      return false
    end
  end
  local course = pit.course.points
  return survey.coast(world):along(ring) > SHORE.inland
    and margins.depth(world):along(ring) > SHORE.depth
    and not ring:contains(course:get(#course))
end

---@param world World
---@param filled Grid the elevation with its hollows filled
---@param courses { points: Line }[]
---@param options { lakes: integer, lake_area: number }
---@param random Random
---@return { rings: Line[], level: number }[]
function lakes.find(world, filled, courses, options, random)
  local depth, found = filled - world.elevation, landmarks.lakes(world, filled, random:fork "fixed")
  local taken = landmarks.distance(world.landmarks, depth):below(12)
  local given, pits, numbers = #found, find_pits(world, depth, courses)
  local ragged = 1 + noise.field { like = depth, size = 20, octaves = 3, seed = random } * 0.55
  for index = 1, math.min(#pits, 3 * options.lakes) do
    local pit = pits[index]
    local largest = options.lake_area * random:at(pit.x, pit.y)(0.6, 1.2) / (1 + 0.6 * (#found - given))
    local ring = #found - given < options.lakes and shore_of(pit, depth, numbers, largest, ragged)
    if
      ring
      and ring:area() > options.lake_area / 7
      and (grid.new({ like = depth }):fill(ring) * taken):peak() == 0
      and has_room(world, ring, pit, found)
    then
      found[#found + 1] = { rings = { ring }, level = filled:at(pit.x, pit.y) }
    end
  end
  return found
end

return lakes
