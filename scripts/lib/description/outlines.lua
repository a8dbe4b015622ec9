-- Shapes for a description: rings round a spot, and given lines made to look grown.
local grid, line, noise = require "fmap.grid", require "fmap.line", require "fmap.noise"
local survey = require "lib.survey"

local outlines = {}

local STEP = 2.5
local STRAY_PER_LENGTH = 0.22 -- a finely drawn line is meant as it is
local LEAST_STRAY = 0.6
local SPOKES = 96

---@param path Line
---@return Line ring
function outlines.closed(path)
  local x, y = path:get(1)
  local last_x, last_y = path:get(#path)
  return (x ~= last_x or y ~= last_y) and line.join(path, { x, y }) or path
end

---A ring round a line.
---@param path Line
---@param radius number
---@return Line
function outlines.belt(path, radius)
  local spine, widths = path:resample(math.min(30, path:length() / 4)), { 0.3, 0.9, 1, 1, 0.9, 0.3 }
  for index, share in ipairs(widths) do
    widths[index] = share * radius
  end
  return outlines.closed(line.join(spine:reverse():offset(widths), spine:offset(widths)))
end

---The middle of a line, or the deepest point of an area, as far as they are on the page.
---@param world World
---@param shape { points: Line?, rings: Line[]? }
---@return number? x
---@return number? y
function outlines.heart(world, shape)
  if shape.rings then
    local inside = grid.new({ like = world.page, cell = 5 }):fill(shape.rings)
    local _, x, y = (1 - inside):distance():min(survey.inset(world):resample { like = inside }):peak(inside)
    if x then
      return x, y
    end
  end
  local longest
  for _, stretch in ipairs(outlines.on_page(world, shape.points or shape.rings[1])) do
    longest = longest and longest:length() > stretch:length() and longest or stretch
  end
  if longest and shape.rings then
    local left, top, right, bottom = longest:bounds()
    return (left + right) / 2, (top + bottom) / 2
  elseif longest then
    local x, y = longest:at(longest:length() / 2)
    return x, y
  end
end

---The stretches of a line that lie on the page.
---@param world World
---@param path Line
---@return Line[]
function outlines.on_page(world, path)
  local left, top, right, bottom = path:bounds()
  if left >= 0 and top >= 0 and right <= world.width and bottom <= world.height then
    return { path }
  end
  return path:resample(STEP):where(survey.inset(world), world.page.cell / 2 + 0.01)
end

---Calls an action with each segment of a line, and how far a line that grows from it may stray there.
---@param path Line
---@param tolerance number
---@param action fun(segment: Line, stray: number)
function outlines.each_segment(path, tolerance, action)
  local from_x, from_y = path:get(1)
  for index = 2, #path do
    local x, y = path:get(index)
    local length = math.sqrt((x - from_x) ^ 2 + (y - from_y) ^ 2)
    local stray = math.min(tolerance, length * STRAY_PER_LENGTH)
    if length > 0 then
      action(line.new { from_x, from_y, x, y }, stray > LEAST_STRAY and stray or 0)
    end
    from_x, from_y = x, y
  end
end

---@class Drift how each spot of the page is pushed, so that two lines that coincide still do once they have grown
---@field x Grid
---@field y Grid

---@param world World
---@param size number
---@param random Random
---@return Drift
function outlines.drift(world, size, random)
  local function field()
    return noise.field { like = world.page, cell = 3, size = size, octaves = 4, gain = 0.5, seed = random } * 2.8
  end
  return { x = field(), y = field() }
end

local function in_steps(path, tolerance)
  local points, strays, most = { path:get(1) }, { 0 }, 0
  outlines.each_segment(path, tolerance, function(segment, stray)
    local steps = stray > 0 and segment:resample(STEP) or segment
    strays[#strays] = #strays == 1 and stray or math.min(strays[#strays], stray)
    for index = 2, #steps do
      table.move({ steps:get(index) }, 1, 2, #points + 1, points)
      strays[#strays + 1], most = stray, math.max(most, stray)
    end
  end)
  for index = 2, #strays do -- it eases into what is finely drawn
    strays[index] = math.min(strays[index], strays[index - 1] + STEP / 2)
  end
  for index = #strays - 1, 1, -1 do
    strays[index] = math.min(strays[index], strays[index + 1] + STEP / 2)
  end
  return line.new(points), strays, most
end

---A line that wanders, but never farther than the tolerance from the given one.
---@param path Line
---@param tolerance number
---@param drift Drift
---@param manner "line"|"area"|"border" a line keeps its ends; a border keeps its corners, which others may share
---@return Line
function outlines.grown(path, tolerance, drift, manner)
  local steps, strays, most = in_steps(path, tolerance)
  if most == 0 then
    return path
  end
  local rounded, points = manner == "border" and steps or steps:smooth(most * 1.5), {}
  for index, x, y in steps:each() do
    local stray, to_x, to_y = strays[index], rounded:get(index)
    if manner == "line" then
      stray = math.min(stray, (math.min(index, #steps + 1 - index) - 1) * STEP / 2)
    end
    local dx, dy = to_x - x + drift.x:at(x, y) * stray, to_y - y + drift.y:at(x, y) * stray
    local share = stray / math.sqrt(dx * dx + dy * dy + stray * stray * 0.4 + 1e-9)
    points[index] = { x + dx * math.min(share, 1), y + dy * math.min(share, 1) }
  end
  points[#points] = manner == "line" and points[#points] or points[1]
  return line.new(points)
end

local function turn_between(a, b)
  return math.abs((a - b + math.pi) % (2 * math.pi) - math.pi)
end

---@class Pull a spot that a blob must reach or spare
---@field x number
---@field y number
---@field least number? how far past it the ring must run; negative to stop short
---@field most number? how far past it the ring may run

-- The ring bends in a smooth lobe or bight toward the spot.
local function pulled(radii, x, y, pull)
  local away, heading = math.sqrt((pull.x - x) ^ 2 + (pull.y - y) ^ 2), math.atan(pull.y - y, pull.x - x)
  local here = radii[math.floor(heading / (2 * math.pi) * SPOKES + 0.5) % SPOKES + 1]
  local wanted = math.max(math.min(here, away + (pull.most or math.huge)), away + (pull.least or -math.huge), 3)
  local width = wanted > here and 0.5 or math.min(1.1, 0.35 + 14 / wanted)
  for spoke, radius in ipairs(wanted ~= here and radii or {}) do
    local share = math.exp(-(turn_between((spoke - 1) / SPOKES * 2 * math.pi, heading) / width) ^ 4)
    radii[spoke] = radius + (wanted - radius) * share * ((wanted > radius) == (wanted > here) and 1 or 0)
  end
end

---An uneven ring round a spot.
---@param centre { x: number, y: number }
---@param radius number
---@param pulls Pull[]
---@param random Random
---@return Line
function outlines.blob(centre, radius, pulls, random)
  local waves, radii, points = {}, {}, {}
  for count = 2, 11 do
    waves[count] = { random(0, 2 * math.pi), random(0.5, 1) * 0.62 / count ^ 1.35 }
  end
  for spoke = 1, SPOKES do
    local sum = 0
    for count = 2, 11 do
      sum = sum + waves[count][2] * math.sin(count * (spoke - 1) / SPOKES * 2 * math.pi + waves[count][1])
    end
    radii[spoke] = radius * math.exp(sum)
  end
  for _, pull in ipairs(pulls) do
    pulled(radii, centre.x, centre.y, pull)
  end
  for spoke, reach in ipairs(radii) do
    local angle = (spoke - 1) / SPOKES * 2 * math.pi
    points[spoke] = { centre.x + reach * math.cos(angle), centre.y + reach * math.sin(angle) }
  end
  return outlines.closed(line.new(points))
end

---The distance from the edge of what some areas cover together: positive inside. The page's edge is not theirs.
---@param world World
---@param areas { rings: Line[] }[]
---@param layout Grid
---@return Grid
function outlines.depth(world, areas, layout)
  local inside, edges = grid.new { like = layout }, {}
  for _, area in ipairs(areas) do
    inside:fill(area.rings)
  end
  local near_edge = survey.inset(world):resample({ like = layout }):above(layout.cell)
  if areas[2] then
    near_edge = near_edge * inside:blur(layout.cell):below(0.97)
  end
  for _, ring in ipairs(survey.rings_of(areas)) do
    local stretches = ring:resample(layout.cell * 0.75):where(near_edge)
    table.move(stretches, 1, #stretches, #edges + 1, edges)
  end
  return inside:distance_to(edges):min(1000) * (inside * 2 - 1)
end

return outlines
