-- The export's rivers, each through the middles of its cells, and in a valley of its own.
local Chart = require "import.azgaar.chart"
local Waterways = require "lib.waterways"
local fmap, grid, line = require "fmap", require "fmap.grid", require "fmap.line"
local survey = require "lib.survey"

local OVERSHOOT = 2.5 -- past the water that a river should meet
local FARTHEST_SHORE = 20 -- that a river runs on to, if the inlet or pond where it ended is too small to draw
local VALLEY = { { 1.5, 0 }, { 5, 0.07 }, { 14, 0.6 }, { 18, 1 } } -- from a river, and the most height above it

local function width_for(flux)
  return math.min(0.3 + math.sqrt(flux) / 26, 3.6)
end

-- The last cell belongs to the sea, a lake or another river, unless the river leaves the map.
local function own_cells(river)
  return #river.cells - (river.leaves_map and 0 or 1)
end

local function has_course(river)
  return own_cells(river) > 0
end

local function off_page(world, x, y)
  local nearest = math.min(x, y, world.width - x, world.height - y)
  if nearest == x or nearest == world.width - x then
    return { nearest == x and -OVERSHOOT or world.width + OVERSHOOT, y }
  end
  return { x, nearest == y and -OVERSHOOT or world.height + OVERSHOOT }
end

local function meandering(chart, world, river, random)
  local knots = {}
  for index, cell in ipairs(river.cells) do
    knots[index] = { chart.middles:get(cell) }
  end
  if river.leaves_map then
    knots[#knots + 1] = off_page(world, table.unpack(knots[#knots]))
  end
  local sway = math.min(chart.spacing, 9)
  return line.new(knots):resample(1):smooth(sway * 0.3):wobble(sway * 0.17, sway * 0.75, random)
end

-- A river stops short of its last cell, and turns to cross the nearest of some rivers or shores.
local function into_nearest(path, waters, farthest)
  local x, y = path:get(#path)
  local target, least = nil, farthest
  for _, water in ipairs(waters) do
    local distance, along = water.points:nearest(x, y)
    if distance < least then
      target, least = { water.points:at(math.max(0.7, math.min(along, water.points:length() - 1.5))) }, distance
    end
  end
  if not target then
    return path
  end
  return line.join(path:slice(0, math.max(path:length() - 3, 0.1)), { target[1], target[2] })
end

local function overshot(path)
  local length = path:length()
  local x, y = path:get(#path)
  local back_x, back_y = path:at(length - 0.5)
  return line.join(path, { x + (x - back_x) * 2 * OVERSHOOT, y + (y - back_y) * 2 * OVERSHOOT })
end

-- Only the banks near a path can meet it.
local function lay_nearby(waterways, bounds, path, measure)
  local all, near = waterways.banks, {}
  local left, top, right, bottom = path:bounds()
  for _, bank in ipairs(all) do
    bounds[bank] = bounds[bank] or { bank.points:bounds() }
    local box = bounds[bank]
    if box[1] < right + 3 and box[3] > left - 3 and box[2] < bottom + 3 and box[4] > top - 3 then
      near[#near + 1] = bank
    end
  end
  local before = #near
  waterways.banks = near
  local reaches = waterways:lay(path, measure)
  waterways.banks = table.move(near, before + 1, #near, #all + 1, all)
  return reaches
end

local function measure_of(chart, world, river, path)
  local flux, most, length = {}, 0, path:length()
  for index = 1, own_cells(river) do
    most = math.max(most, chart.source.cells.flux[river.cells[index]])
    flux[index] = most
  end
  local widths = grid.new { cols = #flux, rows = 1 }
  for index, amount in ipairs(flux) do
    widths:set(index - 1, 0, width_for(amount))
  end
  local springs = chart.source.cells.is_land[river.cells[1]]
  return function(share)
    local x, y = path:get(1 + math.floor(share * (#path - 1)))
    local young = springs and math.min(1, 0.55 + share * length / 30) or 1
    return math.max(world.elevation:at(x, y), 0), widths:at(share * #river.cells, 0.5) * young
  end
end

local function by_discharge(chart)
  local rivers, discharge = {}, {}
  for _, river in ipairs(chart.source.rivers) do
    if has_course(river) then
      rivers[#rivers + 1], discharge[river] = river, chart.source.cells.flux[river.cells[own_cells(river)]]
    end
  end
  table.sort(rivers, function(a, b)
    return discharge[a] > discharge[b]
  end)
  return rivers
end

local function lay_all(chart, world, lakes, random)
  local waterways, bounds, rivers = Waterways.new(world, lakes), {}, by_discharge(chart)
  local through, laid = {}, {}
  for _, river in ipairs(rivers) do
    for index = 1, own_cells(river) do
      through[river.cells[index]] = through[river.cells[index]] or river
    end
  end
  local function lay_along(river, course)
    local path = overshot(course):resample(1):untangle()
    return lay_nearby(waterways, bounds, path, measure_of(chart, world, river, path))
  end
  local function lay(river)
    if not laid[river] then
      laid[river] = {} -- rivers that were drawn by hand may end on each other
      local last, path = river.cells[#river.cells], meandering(chart, world, river, random:fork(river.i))
      if not river.leaves_map and chart.source.cells.is_land[last] and through[last] then
        path = into_nearest(path, lay(through[last]), math.huge)
      end
      laid[river] = lay_along(river, path)
      if not laid[river][1] then
        laid[river] = lay_along(river, into_nearest(path, waterways.banks, FARTHEST_SHORE))
      end
    end
    return laid[river]
  end
  local lost = {}
  for _, river in ipairs(rivers) do
    lay(river)
  end
  for _, river in ipairs(chart.source.rivers) do
    local reaches = laid[river] or {}
    for _, reach in ipairs(reaches) do
      reach.name = river.name
    end
    lost[#lost + 1] = not reaches[1] and (river.name or "river " .. river.i) or nil
  end
  return waterways.rivers, lost
end

local function with_valleys(world, rivers)
  local points, levels = {}, {}
  for _, river in ipairs(rivers) do
    for index = 1, #river.points, 3 do
      points[#points + 1], levels[#levels + 1] = { river.points:get(index) }, math.max(river.levels[index], 0.001)
    end
  end
  if not points[1] then
    return world.elevation
  end
  local floor = grid.from_points { like = world.page, cell = 4, points = points, values = levels, nearest = 2 }
  local sides = survey.rivers({ page = world.page, rivers = rivers }):curve(VALLEY)
  return world.elevation:min(floor:resample { like = world.page } + sides)
end

return fmap.pass {
  name = "rivers",
  needs = { "page_margin", "elevation", "land", "lakes" },
  gives = { "rivers", "lakes", "elevation" },
  options = { file = "", fit = "auto" },
  run = function(world, options, random)
    local chart, lakes = Chart.of(world, options), {}
    for index, lake in ipairs(world.lakes) do
      lakes[index] = fmap.merged(lake)
    end
    local rivers, lost = lay_all(chart, world, lakes, random)
    chart:warn_left_out("rivers that are too short or reach no water", lost)
    return { rivers = rivers, lakes = lakes, elevation = with_valleys(world, rivers) }
  end,
}
