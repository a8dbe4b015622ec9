-- The export's roads, trails and sea routes, and a bridge wherever one of the first two crosses a river.
local Chart = require "import.azgaar.chart"
local Footing = require "import.azgaar.footing"
local fmap, line = require "fmap", require "fmap.line"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local STEPS = 4 -- points from one cell to the next
local WADING = 5 -- a road that strays farther into the water was meant to

local function cell_of(chart, stop)
  return stop.cell or chart.diagram:cell_at(chart:on_page(stop.x, stop.y)) or 0
end

-- By cell, the spots that every road through it must touch: its town, or else the end of a road.
local function junctions_of(chart, world, footing, routes)
  local places, junctions = {}, {}
  for _, place in ipairs(survey.known_places(world)) do
    places[place.id] = place
  end
  for _, burg in ipairs(chart.source.burgs) do
    junctions[cell_of(chart, burg)] = places[Chart.id("places", burg.i)]
  end
  for _, route in ipairs(routes) do
    for _, stop in ipairs { route.stops[1], route.stops[#route.stops] } do
      local cell, x, y = cell_of(chart, stop), chart:on_page(stop.x, stop.y)
      if not junctions[cell] then
        local dry_x, dry_y = footing:dry(x, y, WADING)
        junctions[cell] = { x = dry_x or x, y = dry_y or y, roads = {} }
      end
    end
  end
  return junctions
end

local function knots_of(chart, footing, route, junctions)
  local knots, met = {}, {}
  local function position(index)
    return chart:on_page(route.stops[index].x, route.stops[index].y)
  end
  for index, stop in ipairs(route.stops) do
    local junction = junctions[cell_of(chart, stop)]
    if not junction then
      local x, y = position(index)
      local before_x, before_y = position(index - 1)
      local after_x, after_y = position(index + 1)
      knots[#knots + 1] = { footing:beside_river(x / 2 + (before_x + after_x) / 4, y / 2 + (before_y + after_y) / 4) }
    elseif junction ~= met[#met] then
      knots[#knots + 1], met[#met + 1] = { junction.x, junction.y }, junction
    end
  end
  return knots, met
end

local function kept_ashore(footing, path)
  if footing.shore:along(path) > 1 then
    return path
  end
  local points = {}
  for index, x, y in path:each() do
    local dry_x, dry_y = footing:ashore(x, y, WADING)
    points[index] = { dry_x or x, dry_y or y }
  end
  return line.new(points)
end

local function end_at(junction, road)
  for _, other in ipairs(junction.roads or {}) do
    if other ~= road then
      return other.id
    end
  end
  return junction.id
end

local function roads_of(chart, world, routes)
  local footing, roads, ends = Footing.new(world), {}, {}
  local junctions = junctions_of(chart, world, footing, routes)
  for _, route in ipairs(routes) do
    local knots, met = knots_of(chart, footing, route, junctions)
    if #knots > 1 and line.new(knots):length() > 0.1 then
      local road =
        { id = Chart.id("roads", route.i), name = route.name, kind = route.group == "trails" and "trail" or nil }
      road.points = kept_ashore(footing, line.curve(knots, STEPS)):round()
      roads[#roads + 1], ends[road] = road, { met[1], met[#met] }
      for _, junction in ipairs(met) do
        if junction.roads then
          table.insert(junction.roads, road)
        end
      end
    end
  end
  for _, road in ipairs(roads) do
    road.from, road.to = end_at(ends[road][1], road), end_at(ends[road][2], road)
  end
  return roads
end

local function bridges_of(roads, rivers)
  local bridges, boxes = {}, {}
  for index, river in ipairs(rivers) do
    boxes[index] = { river.points:bounds() }
  end
  for _, road in ipairs(roads) do
    local left, top, right, bottom = road.points:bounds()
    for index, box in ipairs(boxes) do
      local river, is_near = rivers[index], box[1] <= right and box[3] >= left and box[2] <= bottom and box[4] >= top
      for _, crossing in ipairs(is_near and road.points:crossings(river.points) or {}) do
        local _, _, downstream = shapes.heading_at(river.points, crossing.other_along)
        local _, _, point = river.points:nearest(crossing.x, crossing.y)
        local bridge = { x = crossing.x, y = crossing.y, angle = downstream + math.pi / 2, span = river.widths[point] }
        bridges[#bridges + 1], bridge.road = bridge, road.id
      end
    end
  end
  return bridges
end

-- A route starts in a town, and may sail up a river. Only its stretches on open water are kept.
local function sea_routes_of(chart, world, routes)
  local sea_routes, water = {}, -survey.shore(world)
  for _, route in ipairs(routes) do
    local knots = {}
    for index, stop in ipairs(route.stops) do
      knots[index] = { chart:on_page(stop.x, stop.y) }
    end
    local path = line.new(knots):resample(1.5):smooth(chart.spacing * 0.4)
    for _, stretch in ipairs(path:where(water, 0.8)) do
      if stretch:length() > 2 then
        sea_routes[#sea_routes + 1] = { name = route.name, points = stretch }
      end
    end
  end
  return sea_routes
end

return fmap.pass {
  name = "roads",
  needs = { "page_margin", "land", "lakes", "rivers", "places" },
  gives = { "roads", "bridges", "sea_routes" },
  options = { file = "", fit = "auto" },
  run = function(world, options)
    local chart, by_land, by_sea = Chart.of(world, options), {}, {}
    if not chart.source.routes then
      chart:warn "it holds no routes, so the map has no roads: a newer version of the generator exports them"
    end
    for _, route in ipairs(chart.source.routes or {}) do
      if #route.stops > 1 then
        table.insert(route.group == "searoutes" and by_sea or by_land, route)
      end
    end
    local roads = roads_of(chart, world, by_land)
    local sea_routes = sea_routes_of(chart, world, by_sea)
    return { roads = roads, bridges = bridges_of(roads, world.rivers), sea_routes = sea_routes }
  end,
}
