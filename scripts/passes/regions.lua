-- Finds the natural features that deserve a name: ranges, hills, forests, marshes, deserts, islands, bays and seas.
local flow, fmap, grid, noise = require "fmap.flow", require "fmap", require "fmap.grid", require "fmap.noise"
local margins = require "lib.margins"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local CELL = 4
local COARSE = { cell = CELL }
local HILL_FOOT, HILL_AREA = 0.225, { least = 150, most = 2600 }
local CLEAR_OF_MARGIN = { patch = 3, island = -6, water = 39 } -- what a frame would hide does not count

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
  add_patches(regions, "range", elevation:above(limits.foot) * inner, limits)
  local costs = elevation:curve { 0.15, 30, 0.3, 8, 0.8, 1 }
  for index = first, #regions do
    local range = regions[index]
    local from = farthest(range.rings[1], range)
    local to = farthest(range.rings[1], from)
    range.points = flow.route(costs, from.x, from.y, to.x, to.y):smooth(10):resample(6)
    range.x, range.y = range.points:at(range.points:length() / 2)
    if select(3, elevation:along(range.points)) < limits.least_peak then
      range.kind = "hills"
    end
  end
end

-- Each patch of high ground that is too small for a range is a single hill.
local function add_summits(regions, elevation, inner, options)
  local count = 0
  for _, area in ipairs(shapes.areas(elevation:min(inner), HILL_FOOT)) do
    local size = area.rings[1]:area()
    if count < options.summits and size > HILL_AREA.least and size < HILL_AREA.most then
      local _, x, y = elevation:peak(grid.new({ like = elevation }):fill(area.rings))
      regions[#regions + 1], count = { kind = "peak", is_lone = true, rings = area.rings, x = x, y = y }, count + 1
    end
  end
end

-- An islet has no room for both its peaks and their name.
local function large_lands(world, like, least_area)
  local mask = grid.new { like = like }
  for _, area in ipairs(world.land) do
    if area.rings[1]:area() > least_area then
      mask:fill(area.rings)
    end
  end
  return mask
end

local function add_islands(regions, world, limits)
  local count, depth = 0, margins.depth(world)
  for _, area in ipairs(world.land) do
    local size = area.rings[1]:area()
    local is_island = size > limits.least_area and size < limits.most_area
    if count < limits.most and is_island and depth:along(area.rings[1]) > CLEAR_OF_MARGIN.island then
      regions[#regions + 1], count = region_of("island", { area.rings[1] }), count + 1
    end
  end
end

local function add_waters(regions, world, depth, options, random)
  local coast, inner = survey.coast(world):resample(COARSE), depth:above(CLEAR_OF_MARGIN.water)
  local shelter, bay, sea = coast:above(0):blur(42), options.bay, options.sea
  local function add(kind, within, first, gap, most)
    local spots = noise.scatter { within = within, first = first, gap = gap, step = 8, limit = most, seed = random }
    for _, x, y in spots:each() do
      regions[#regions + 1] = { kind = kind, x = x, y = y }
    end
  end
  local sheltered = coast:below(-bay.offshore) * shelter:above(bay.least_shelter) * inner
  add("bay", sheltered, shelter - coast * 0.01, bay.gap, options.bays)
  local open = coast:below(-sea.offshore) * shelter:below(sea.most_shelter) * inner
  add("sea", open, (-coast):min(survey.inset(world):resample(COARSE)), sea.gap, options.seas)
end

return fmap.pass {
  name = "regions",
  needs = {
    "elevation",
    "land",
    "biome",
    "biomes",
    "forest",
    "wild_forest?",
    "landmarks?",
    "description?",
    "page_margin?",
  },
  gives = { "regions" },
  options = {
    -- A range lies above `foot`, on land of at least `least_land`. With no peak as high as `least_peak`, it is hills.
    ranges = { most = 5, least_area = 1300, foot = 0.25, least_peak = 0.45, least_land = 9000 },
    summits = false, -- at most so many single hills
    forests = { most = 4, least_area = 3200 },
    wastes = { most = 1, least_area = 2600 }, -- of each kind: marsh and desert
    islands = { most = 3, least_area = 420, most_area = 25000 },
    bays = 3,
    seas = 2,
    bay = { offshore = 19, least_shelter = 0.42, gap = 190 }, -- shelter is the share of land round about
    sea = { offshore = 42, most_shelter = 0.3, gap = 460 },
  },
  run = function(world, options, random)
    local regions, depth = {}, margins.depth(world):resample(COARSE)
    local inner = depth:above(CLEAR_OF_MARGIN.patch)
    local mainland = inner * large_lands(world, inner, options.ranges.least_land)
    local woods = world.wild_forest or world.forest -- a forest is older than its clearings
    add_waters(regions, world, depth, options, random)
    add_ranges(regions, world.elevation:resample(COARSE), mainland, options.ranges)
    if options.summits then
      add_summits(regions, world.elevation:resample(COARSE), mainland, options)
    end
    add_patches(regions, "forest", woods:resample(COARSE) * inner, options.forests)
    add_patches(regions, "marsh", survey.cover(world, "marsh"):resample(COARSE) * inner, options.wastes)
    add_patches(regions, "desert", survey.cover(world, "desert"):resample(COARSE) * inner, options.wastes)
    add_islands(regions, world, options.islands)
    if (world.landmarks or {})[1] then
      regions = require "lib.description.regions"(world.landmarks, regions)
    end
    for _, entry in ipairs(world.description and world.description.entries or {}) do
      fmap.warn(('"%s" is left out: no `landmark_ground` pass placed it'):format(entry.name or entry.kind))
    end
    return { regions = regions }
  end,
}
