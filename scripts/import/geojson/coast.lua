-- The file's coast, and master points that keep invented ranges off its sea, waters and towns.
local Chart = require "import.geojson.chart"
local fmap, grid, line, noise = require "fmap", require "fmap.grid", require "fmap.line", require "fmap.noise"
local landform = require "lib.landform"
local margins = require "lib.margins"
local shoreline = require "lib.shoreline"
local survey = require "lib.survey"

local FINE, SOFTNESS, SLOPE = 0.5, 0.7, 3.4 -- outlines are filled finely, so that the coast falls between the cells
local LEAST_ISLAND, LEAST_SEA = 1, 14 -- less water than that is a crack between two polygons
local OFFSHORE, ISLET = 4, 3.4 -- a town so far out gets an islet of this radius
local POINT_GAP = 8

local function lines_of(shapes)
  local lines = {}
  for _, shape in ipairs(shapes) do
    for _, path in ipairs(shape.rings or { shape.points or line.new { shape.x, shape.y } }) do
      lines[#lines + 1] = path
    end
  end
  return lines
end

local function filled(layout, shapes)
  local mask = grid.new { like = layout }
  for _, shape in ipairs(shapes) do
    mask:fill(shape.rings or {})
  end
  return mask
end

local function given_coast(chart, world)
  local fine = filled(grid.new { like = world.page, cell = FINE }, chart.land)
  for _, lake in ipairs(chart:only "lake") do -- a lake lies on land, also where it is a hole in that
    if select(2, fine:along(lake.rings[1]:offset(-1))) > 0.9 then
      fine:fill(lake.rings[1]):stamp(lake.rings[1], FINE)
    end
  end
  local near = (fine:blur(SOFTNESS):resample { like = world.page } - 0.5) * SLOPE
  near = landform.without_specks(near, LEAST_ISLAND, LEAST_SEA)
  local far = shoreline.signed_distance(near:above(0))
  return far:mix(near, far:abs():below(world.page.cell))
end

-- With no outline, land grows round all that needs it.
local function invented_coast(chart, world, random)
  local ashore = chart:only("place", "river", "road", "lake", "range", "hills", "peak", "forest", "marsh", "desert")
  local waters = chart:only("sea", "bay")
  local sea, room = filled(world.page, waters), margins.depth(world) - 8
  if sea:peak() > 0 then
    return shoreline.signed_distance(1 - sea):blur(1.5)
  end
  local away = world.page:distance_to(lines_of(ashore[1] and ashore or chart.shapes)) * (1 - filled(sea, ashore))
  local reach = math.max(away:quantile(0.6), 40)
  local capes = noise.field { like = away, size = 150, octaves = 6, gain = 0.56, seed = random }
  local inland = (reach - away):min(room - 22):min(world.page:distance_to(lines_of(waters)) - 70):blur(14) + capes * 55
  return landform.without_specks(inland:min(room + capes * 14):max(14 + capes * 12 - away), 40, 3000)
end

local function with_islets(chart, inland)
  local adrift = {}
  for _, place in ipairs(chart:only "place") do
    adrift[#adrift + 1] = inland:at(place.x, place.y) < -OFFSHORE and place or nil
  end
  chart:warn(adrift, "off the land, and so put on islets")
  return adrift[1] and inland:max(ISLET - inland:distance_to(lines_of(adrift))) or inland
end

local function master_points(chart, world, inland, random)
  local low = chart:only("lake", "marsh", "desert", "forest")
  local taken = filled(inland, low):stamp(survey.lines_of(chart:only "river"), POINT_GAP / 2)
  local free = inland:above(0) * (1 - taken:stamp(lines_of(chart:only "city"), POINT_GAP))
  local points = noise.jittered { width = world.width, height = world.height, gap = POINT_GAP, seed = random }
  local values = {}
  for index, x, y in points:each() do
    values[index] = free:at(x, y) - 0.5
  end
  return { points = points, values = values }
end

return fmap.pass {
  name = "coast",
  needs = { "page_margin?" },
  gives = { "inland", "ground_points", "coast_is_given" },
  options = { file = "", coordinates = "auto" },
  run = function(world, options, random)
    local chart = Chart.of(options, world)
    local inland = chart.land[1] and given_coast(chart, world) or invented_coast(chart, world, random:fork "coast")
    inland = with_islets(chart, inland)
    return { inland = inland, ground_points = master_points(chart, world, inland, random), coast_is_given = true }
  end,
}
