-- The streams that the parent was too far away to show. They are found in rounds, each on a grid four times as fine,
-- and each drains to the water before it. So no stream depends on ground that lies far from it.
local flow, line = require "fmap.flow", require "fmap.line"
local survey = require "lib.survey"

local FINEST, COARSEST = 6, 2.5 -- a cell: on the page, and at least so many of the parent's units
local PAD, REACH, CATCHMENT, SHORTEST, APART = 76, 42, 62, 9, 5.5 -- in cells
local MOST_CROWDING, HIGHEST_SOURCE = 0.45, 0.5
local CLEAR_OF_PLACES = 13

local function heights_of(sheet, ground, from_water, random)
  local cell = sheet.layout.cell
  local steepness = math.min(0.6, COARSEST * sheet.lens.scale / cell) -- so that the lie of the land counts on any grid
  local rolling = sheet:noise(random, cell * 15, 3, 0.5) * (0.016 + ground:max(0) * 0.1)
  return ground * steepness + from_water:min(cell * PAD) * (0.0018 / cell) + rolling
end

-- The sheet's edge is the last way out, since it lies elsewhere for each window.
local function walled(heights)
  local width, height = (heights.cols - 1) * heights.cell, (heights.rows - 1) * heights.cell
  return heights:stamp(line.box(heights.cell / 2, heights.cell / 2, width, height), heights.cell / 2, 10)
end

local function rain_on(sheet, parent)
  local rain = parent.rainfall and sheet:sampled(parent.rainfall) + 0.5 or sheet.layout + 1
  return rain * (1 - sheet:sampled(survey.cover(parent, "desert")) * 0.9)
end

local function reaches(course, cell)
  local trunk = course.joins
  return not trunk or trunk.kept and trunk.kept:nearest(course.points:get(#course.points)) < cell * 1.5
end

local function stream_of(sheet, course, amounts)
  local cell, lens, path = sheet.layout.cell, sheet.lens, course.kept
  local x, y = path:get(1)
  local stream = { x = x + sheet.left, y = y + sheet.top, joins = course.joins and course.joins.stream }
  stream.key = ("%d %d %d"):format(cell, (stream.x + lens.x) // cell, (stream.y + lens.y) // cell)
  stream.points = path:resample(cell / 3):smooth(cell * 0.9):move { x = sheet.left, y = sheet.top }
  stream.catchment = amounts:get(amounts:cell_at(path:get(#path - 1))) * cell * cell
  return stream
end

local function add_round(streams, waters, sheet, spots, random)
  local parent, cell = sheet.lens.parent, sheet.layout.cell
  local from_rivers, shore = sheet:distance_to(waters), sheet:sampled(survey.shore(parent)) * sheet.lens.scale
  local ground = parent.elevation and sheet:sampled(parent.elevation) or sheet.layout
  local from_water = from_rivers:min(shore)
  local sinks = from_water:below(cell * 0.72)
  local drainage = flow.drain(walled(heights_of(sheet, ground, from_water, random):mix(-1, sinks)), sinks)
  local amounts = drainage:accumulate(rain_on(sheet, parent) * from_water:below(cell * REACH))
  local free = (HIGHEST_SOURCE - ground):min(sheet:distance_to(spots) - CLEAR_OF_PLACES - cell * 0.5)
  local crowded = from_rivers:below(APART * cell * 0.8)
  for _, course in ipairs(drainage:courses(amounts, CATCHMENT)) do
    local stretches = #course.points > SHORTEST * 0.7 and reaches(course, cell) and course.points:where(free, 0) or {}
    local path = stretches[#stretches]
    if path and path:length() > SHORTEST * cell and path:nearest(course.points:get(#course.points)) < cell then
      if select(2, crowded:along(path)) < MOST_CROWDING and crowded:at(path:get(1)) < 0.5 then
        course.kept = path
        course.stream = stream_of(sheet, course, amounts)
        crowded:stamp(path, APART * cell)
        streams[#streams + 1], waters[#waters + 1] = course.stream, course.stream.points
      end
    end
  end
end

---@class Stream
---@field key string the same in every window that has it
---@field x number with `y`, its source
---@field y number
---@field points Line not yet bent, and ending near other water
---@field catchment number

---@param lens Lens
---@param spots Line[] that no stream may run through
---@param random Random
---@return Stream[] each after the one that it joins
return function(lens, spots, random)
  local streams, waters, cell = {}, lens:enlarged(survey.lines_of(lens.parent.rivers)), FINEST
  while cell < COARSEST * lens.scale do
    cell = cell * 4
  end
  while cell >= FINEST do
    add_round(streams, waters, lens:sheet(cell, cell * PAD), spots, random:fork(cell))
    cell = cell // 4
  end
  return streams
end
