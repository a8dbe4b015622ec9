-- Each stage of a polygon island, side by side. Any other world is first cut into polygons.
local fmap, line, noise, voronoi = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.voronoi"
local island = require "lib.island"
local prisms = require "lib.prisms"
local survey = require "lib.survey"
local tints = require "lib.biome_tints"
local water = require "lib.water"

local function sampled(world)
  local points = noise.uniform { width = world.width, height = world.height, count = 2000 }
  local sites = voronoi.new({ points = points, bounds = { 0, 0, world.width, world.height }, relax = 2 }):points()
  local mesh = island.mesh(world, sites)
  local xs, ys = mesh.centres:positions()
  local heights = (world.elevation or world.page):max(0):sqrt()
  local cells = { terrain = island.terrain(mesh, survey.shore(world):pick(mesh.corners:positions()):below(0), 0.5) }
  cells.elevation, cells.moisture = heights:pick(xs, ys), (world.rainfall or world.page):pick(xs, ys)
  cells.biome = tints.biomes(world):pick(xs, ys)
  return {
    sites = sites,
    cells = cells,
    corners = { elevation = heights:pick(mesh.corners:positions()) },
    streams = world.rivers,
  }
end

local function survey_polygons(map)
  local world = map.world
  local model = fmap.merged(world.polygons or sampled(world))
  local mesh = island.mesh(world, model.sites)
  model.mesh, model.shapes, model.sides, model.links = mesh, {}, {}, {}
  model.size, model.corner_points = math.sqrt(world.width * world.height / #model.sites), mesh.corners:points()
  model.colors = tints.colors(select(2, tints.biomes(world)))
  for cell = 1, #model.sites do
    model.shapes[cell] = line.new(mesh.diagram:polygon(cell))
  end
  for edge = 1, #mesh.edges do
    local from, to, right, left = mesh.edges:get(edge)
    model.sides[edge] = line.new { { model.corner_points:get(from) }, { model.corner_points:get(to) } }
    model.links[#model.links + 1] = left and line.new { { model.sites:get(right) }, { model.sites:get(left) } }
  end
  return model
end

-- Cells of one colour go in one fill, so that no seam shows between them.
local function fill_cells(map, model, color_of)
  local groups = {}
  for cell, shape in ipairs(model.shapes) do
    local color = color_of(function(name)
      return model.cells[name]:get(cell - 1, 0)
    end)
    groups[color] = groups[color] or {}
    table.insert(groups[color], shape)
  end
  for color, shapes in pairs(groups) do
    map.canvas:fill(shapes, color)
  end
end

local function ramp(field, low, high)
  return function(map, model)
    fill_cells(map, model, function(value)
      local share = math.floor(value(field) * 24) / 24
      return value "terrain" < 3 and map.palette.ocean or water.between(map.palette[low], map.palette[high], share)
    end)
  end
end

local function strokes(map, lines, color, width, pressure)
  map.canvas:stroke(lines, { color = map.palette[color], width = width, pressure = pressure })
end

local function dots(map, points, color, radius)
  local discs = {}
  for index, x, y in points:each() do
    discs[index] = line.box(x - radius, y - radius, 2 * radius, 2 * radius)
  end
  map.canvas:fill(discs, map.palette[color])
end

local function magnified(draw)
  return function(map, model)
    local zoom = math.max(1, 60 / model.size)
    map.canvas:push { scale = zoom, x = map.world.width / 2 * (1 - zoom), y = map.world.height / 2 * (1 - zoom) }
    draw(map, model)
    map.canvas:pop()
  end
end

local elevation = ramp("elevation", "low", "high")

local function downslopes(map, model)
  elevation(map, model)
  local down, arrows, points = model.mesh.corners:downslope(model.corners.elevation), {}, model.corner_points
  for corner = 1, #points do
    local target = down:get(corner - 1, 0)
    if target ~= corner then
      arrows[#arrows + 1] = line.new({ { points:get(corner) }, { points:get(target) } }):resample(model.size / 12)
    end
  end
  strokes(map, arrows, "ink", 0.8, { 0.6, 0.6, 0.6, 0.6, 3.6, 1.6, 0 })
end

local function rivers(map, model)
  elevation(map, model)
  for _, stream in ipairs(model.streams) do
    local widths = {}
    for index = 1, #stream.points do
      widths[index] = stream.counts and island.river_width(stream.counts[index]) or stream.widths[index] * 3
    end
    strokes(map, stream.points, "river", 0.25, widths)
  end
end

local function biomes(map, model)
  fill_cells(map, model, function(value)
    return model.colors[value "biome"]
  end)
  local borders, biome = {}, model.cells.biome
  for edge = 1, #model.mesh.edges do
    local _, _, right, left = model.mesh.edges:get(edge)
    local differs = left and biome:get(left - 1, 0) ~= biome:get(right - 1, 0)
    if differs then
      borders[#borders + 1] = model.mesh.edges:noisy(edge, model.size / 5, 1)
    end
  end
  map.canvas:stroke(borders, { color = map.palette.ink, alpha = 0.4, width = 0.25 })
end

local function relief(map, model)
  local columns, world = {}, map.world
  for cell, x, y in model.sites:each() do
    local color = model.colors[model.cells.biome:get(cell - 1, 0)]
    local height, polygon = 12 + model.cells.elevation:get(cell - 1, 0) * 130, model.mesh.diagram:polygon(cell)
    columns[#columns + 1] = polygon[1]
      and { polygon = polygon, x = x, y = y, height = height, color = color, wall = color }
  end
  local page = { 0, 0, world.width, world.height }
  prisms.draw(map, columns, page, 20, { world.width * 0.06, 0, world.width * 0.88, world.height })
end

local STAGES = {
  {
    "Polygons",
    magnified(function(map, model)
      strokes(map, model.sides, "ink", 0.5)
      dots(map, model.sites, "centre", model.size / 16)
    end),
  },
  {
    "Centres and corners",
    magnified(function(map, model)
      strokes(map, model.links, "centre", 0.3)
      strokes(map, model.sides, "river", 0.5)
      dots(map, model.sites, "centre", model.size / 14)
      dots(map, model.corner_points, "river", model.size / 20)
    end),
  },
  {
    "Terrain",
    function(map, model)
      fill_cells(map, model, function(value)
        return map.palette[island.TERRAINS[value "terrain"]]
      end)
    end,
  },
  { "Elevation", elevation },
  { "Downslopes", magnified(downslopes) },
  { "Rivers", rivers },
  { "Moisture", ramp("moisture", "dry", "wet") },
  { "Biomes", biomes },
  { "Relief", relief },
}

local stages = fmap.layer {
  name = "stages",
  paint = function(map)
    local world, canvas, model = map.world, map.canvas, survey_polygons(map)
    local page, scale = line.box(0, 0, world.width, world.height), 0.3
    canvas:fill(page:move { x = -5, y = -5, scale = 1.1 }, map.palette.paper)
    for index, stage in ipairs(STAGES) do
      local x, y = ((index - 1) % 3 * 0.325 + 0.025) * world.width, ((index - 1) // 3 * 0.33 + 0.008) * world.height
      if stage[2] == biomes then
        function map.layout.kept.projection(page_x, page_y)
          return x + page_x * scale, y + page_y * scale
        end
      end
      canvas:push { x = x, y = y, scale = scale }
      canvas:clip(page)
      stage[2](map, model)
      canvas:pop()
      strokes(map, page, "ink", 0.5)
      canvas:pop()
      local caption = map.text(index .. ". " .. stage[1], { size = math.min(world.height * 0.015, world.width * 0.02) })
      canvas:text(
        caption,
        { x, y + world.height * 0.314, x + caption.width, y + world.height * 0.314 },
        map.palette.ink
      )
    end
  end,
}

return fmap.style {
  palette = {
    paper = "#fbfaf6",
    ink = "#2c3038",
    centre = "#cf4a36",
    river = "#2264ad",
    ocean = "#7fa9cc",
    lake = "#8fd0e0",
    coast = "#eadca8",
    land = "#a9c583",
    low = "#5f9459",
    high = "#ffffff",
    dry = "#ecd9a0",
    wet = "#1f7a66",
  },
  fonts = { body = "EB Garamond 08" },
  layers = { stages, require("layers").own_features },
}
