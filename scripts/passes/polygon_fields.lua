-- Turns the polygons into the common world: fields with noisy borders, a coast, lakes and rivers.
local fmap, grid, line, noise = require "fmap", require "fmap.grid", require "fmap.line", require "fmap.noise"
local Waterways = require "lib.waterways"
local island = require "lib.island"
local landform = require "lib.landform"
local shapes = require "lib.shapes"
local shoreline = require "lib.shoreline"
local survey = require "lib.survey"

local HEIGHTS = { { 0, 0.004 }, { 0.45, 0.13 }, { 0.6, 0.21 }, { 0.72, 0.38 }, { 1, 0.95 } } -- from the polygons' scale

local TARN, LEAST_LAKE = 110, 14 -- areas: smoothing would drain a lake below the first
local LEAST_RADIUS, DAM = 3.8, 4 -- of a tarn; and the land between a lake and the sea
local SHORTEST_STREAM, FARTHEST_WATER, OVERSHOOT = 12, 30, 3

-- Each small lake of the polygons as a ring that is large enough to draw, with its biome.
local function tarns_of(world, diagram, size, random)
  local cells, tarns = world.polygons.cells, {}
  local numbers = diagram:field { like = world.page, cell = math.min(world.page.cell, size * 0.5) }
  local lakes, parts = numbers:lookup(cells.terrain):equals(2):components()
  for number, part in ipairs(parts) do
    if part.area < TARN then
      local luck, radius = random:at(part.x, part.y), math.max(LEAST_RADIUS, math.sqrt(part.area / math.pi))
      local ring = line.ellipse(0, 0, radius * 1.25, radius * 0.85):resample(1):wobble(0.7, 5, luck)
      local cell = math.tointeger((numbers:peak(lakes:equals(number))))
      ring = ring:move { x = part.x, y = part.y, angle = luck(0, math.pi) }
      tarns[#tarns + 1] = { ring = ring, biome = cells.biome:get(cell - 1, 0) }
    end
  end
  return tarns
end

local function find_lakes(mask, elevation, biome, biomes)
  local lakes, taken = {}, grid.new { like = mask }
  for _, area in ipairs(shapes.areas(mask, 0.5)) do
    local ring = area.rings[1]:round()
    if ring:area() > LEAST_LAKE and taken:along(ring) == 0 then
      local inside = grid.new({ like = mask }):fill(ring)
      local _, x, y = (mask * inside):peak()
      lakes[#lakes + 1] =
        { rings = { ring }, level = elevation:along(ring), kind = biomes[biome:get(biome:cell_at(x, y))].name }
      taken = taken:max(inside)
    end
  end
  return lakes, taken
end

local function run_to_water(path, banks)
  local x, y = path:get(#path)
  local least, onward = FARTHEST_WATER, {}
  for _, bank in ipairs(banks) do
    local distance, along = bank.points:nearest(x, y)
    if distance < least and distance > 0 then
      local to_x, to_y = bank.points:at(along)
      local reach = 1 + OVERSHOOT / distance
      least, onward = distance, { x + (to_x - x) * reach, y + (to_y - y) * reach }
    end
  end
  return line.join(path, onward):resample(1.5):smooth(2)
end

-- A stream is carried on into the cell that it ends beside, since the drawn shore strays from the polygon's.
local function lay_streams(world, lakes, size, random)
  local waterways, polygons, courses = Waterways.new(world, lakes), world.polygons, {}
  for number, stream in ipairs(polygons.streams) do
    local points = stream.points
    if stream.into then
      local x, y = points:get(#points)
      local to_x, to_y = polygons.sites:get(stream.into)
      local reach = 1 + math.max(size, 9) / (size * 0.6)
      points = line.join(points, { x + (to_x - x) * reach, y + (to_y - y) * reach })
    end
    local course = { points = points:resample(1.5):smooth(math.max(size * 0.3, 3)), joins = courses[stream.joins] }
    local length = course.points:length()
    courses[number], course.reaches = course, {}
    if length > SHORTEST_STREAM and survey.shore(world):at(points:get(1)) > 1 then
      local path = Waterways.aimed(course):resample(1.5):wobble(2.4, 10, random):wobble(0.8, 4, random)
      path = path:untangle():resample(1.5):smooth(1)
      local function measure(share)
        local width = island.river_width(stream.counts[1 + math.floor(share * (#stream.counts - 1))]) * 0.3
        return world.elevation:at(path:at(share * path:length())), width * math.min(1, 0.3 + share * length / 70)
      end
      course.reaches = waterways:lay(path, measure)
      if not course.reaches[1] then -- it fell short
        path = run_to_water(path, waterways.banks)
        course.reaches = waterways:lay(path, measure)
      end
    end
  end
  return waterways.rivers
end

return fmap.pass {
  name = "polygon_fields",
  needs = { "polygons", "biomes" },
  gives = { "elevation", "rainfall", "biome", "forest", "land", "lakes", "rivers" },
  options = { glades = 0.35 }, -- the share of the wooded biomes that is left open
  run = function(world, options, random)
    local function field(size, octaves, gain)
      return noise.field { like = world.page, size = size, octaves = octaves, gain = gain, seed = random }
    end
    local cells, size = world.polygons.cells, math.sqrt(world.width * world.height / #world.polygons.sites)
    local xs, ys = world.page:coordinates()
    local diagram = island.mesh(world, world.polygons.sites).diagram
    local numbers = diagram:field { like = world.page }
    numbers = numbers:pick(xs + field(size * 1.2, 3, 0.7) * size * 0.42, ys + field(size * 1.2, 3, 0.7) * size * 0.42)
    local terrain, biome = numbers:lookup(cells.terrain), numbers:lookup(cells.biome)

    local inland = landform.without_specks(shoreline.signed_distance(terrain:above(1)):blur(1.4), 30, 300)
    local heights = numbers:lookup(cells.elevation):blur(math.max(size * 0.6, 4))
    heights = (heights * (1.06 - field(90, 3, 0.5):abs() * 0.42)):curve(HEIGHTS)
    local made = { width = world.width, height = world.height, page = world.page, polygons = world.polygons }
    made.elevation = inland:curve { -200, -0.6, -4, -0.008, 4, 0.008 } + heights * inland:step(0, 8)
    made.land = shapes.rounded(shapes.areas(made.elevation, 0))
    local pooled, lake_biome = terrain:equals(2), biome:copy()
    for _, tarn in ipairs(tarns_of(world, diagram, size, random)) do
      pooled:fill(tarn.ring)
      lake_biome:fill(tarn.ring, tarn.biome)
    end
    local lakes, flooded = find_lakes((pooled * inland:above(DAM)):blur(1.4), made.elevation, lake_biome, world.biomes)
    made.lakes = lakes

    local result =
      { elevation = made.elevation, land = made.land, lakes = lakes, rivers = lay_streams(made, lakes, size, random) }
    local dry = inland:above(0) * (1 - flooded)
    local _, x = cells.terrain:equals(3):peak()
    result.biome = biome:mix(cells.biome:at(x, 0), dry * terrain:below(3)) -- what smoothing drained is shore
    result.biome = result.biome:mix(lake_biome, flooded)
    result.rainfall = numbers:lookup(cells.moisture):blur(size * 0.5)
    local woods = survey.wooded { biome = result.biome, biomes = world.biomes } * dry
    local thickness = field(70, 3, 0.5) * 0.25 + woods:blur(10)
    result.forest = shapes.without_specks(woods * thickness:above(thickness:quantile(options.glades, woods) or 0), 300)
    return result
  end,
}
