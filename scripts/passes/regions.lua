-- Finds the natural features that deserve a name: ranges, hills, forests, marshes, deserts, islands, bays and seas.
local flow, fmap, grid, noise = require "fmap.flow", require "fmap", require "fmap.grid", require "fmap.noise"
local landmarks = require "lib.landmarks"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local CELL = 4
local COARSE = { cell = CELL }
local ISLET_AREA = 9000

local function region_of(kind, rings)
  local left, top, right, bottom = rings[1]:bounds()
  return { kind = kind, rings = rings, x = (left + right) / 2, y = (top + bottom) / 2 }
end

local function add_patches(regions, kind, mask, limits)
  for index, area in ipairs(shapes.areas(mask:blur(CELL), 0.5)) do
    if index <= limits.most and area.rings[1]:area() > limits.least_area then
      regions[#regions + 1] = region_of(kind, area.rings)
    end
  end
end

local function farthest(ring, from)
  local best, most = from, 0
  for _, x, y in ring:each() do
    local distance = (x - from.x) * (x - from.x) + (y - from.y) * (y - from.y)
    if distance > most then
      best, most = { x = x, y = y }, distance
    end
  end
  return best
end

-- A range's spine is the highest way between its two farthest points.
local function add_ranges(regions, elevation, inner, limits)
  local first = #regions + 1
  add_patches(regions, "range", elevation:above(0.25) * inner, limits)
  local costs = elevation:curve { 0.15, 30, 0.3, 8, 0.8, 1 }
  for index = first, #regions do
    local range = regions[index]
    local from = farthest(range.rings[1], range)
    local to = farthest(range.rings[1], from)
    range.points = flow.route(costs, from.x, from.y, to.x, to.y):smooth(10):resample(6)
    range.x, range.y = range.points:at(range.points:length() / 2)
    range.kind = select(3, elevation:along(range.points)) < 0.45 and "hills" or "range"
  end
end

-- An islet has no room for both its peaks and their name.
local function large_lands(world, like)
  local mask = grid.new { like = like }
  for _, area in ipairs(world.land) do
    if area.rings[1]:area() > ISLET_AREA then
      mask:fill(area.rings)
    end
  end
  return mask
end

local function add_islands(regions, world, limits)
  local count, inset = 0, survey.inset(world)
  for _, area in ipairs(world.land) do
    local size = area.rings[1]:area()
    if count < limits.most and size > limits.least_area and size < 25000 and inset:along(area.rings[1]) > 25 then
      regions[#regions + 1], count = region_of("island", { area.rings[1] }), count + 1
    end
  end
end

local function add_waters(regions, coast, inset, options, random)
  local shelter = coast:above(0):blur(42)
  local function add(kind, within, first, gap, most)
    for _, x, y in
      noise.scatter({ within = within, first = first, gap = gap, step = 8, limit = most, seed = random }):each()
    do
      regions[#regions + 1] = { kind = kind, x = x, y = y }
    end
  end
  add("bay", coast:below(-19) * shelter:above(0.42) * inset:above(70), shelter - coast * 0.01, 190, options.bays)
  add("sea", coast:below(-42) * shelter:below(0.3) * inset:above(70), (-coast):min(inset), 460, options.seas)
end

return fmap.pass {
  name = "regions",
  needs = { "elevation", "land", "biome", "biomes", "forest", "landmarks?" },
  gives = { "regions" },
  options = {
    ranges = { most = 5, least_area = 1300 },
    forests = { most = 4, least_area = 3200 },
    wastes = { most = 1, least_area = 2600 }, -- of each kind: marsh and desert
    islands = { most = 3, least_area = 420 },
    bays = 3,
    seas = 2,
  },
  run = function(world, options, random)
    local regions, inset = {}, survey.inset(world):resample(COARSE)
    local inner = inset:above(34) -- what a frame would hide does not count
    add_waters(regions, survey.coast(world):resample(COARSE), inset, options, random)
    add_ranges(regions, world.elevation:resample(COARSE), inner * large_lands(world, inner), options.ranges)
    add_patches(regions, "forest", world.forest:resample(COARSE) * inner, options.forests)
    add_patches(regions, "marsh", survey.cover(world, "marsh"):resample(COARSE) * inner, options.wastes)
    add_patches(regions, "desert", survey.cover(world, "desert"):resample(COARSE) * inner, options.wastes)
    add_islands(regions, world, options.islands)
    return { regions = landmarks.with_regions(world.landmarks, regions) }
  end,
}
