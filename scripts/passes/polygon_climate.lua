-- Rivers along the polygons' edges, moisture that spreads from fresh water, and a biome for each cell.
local fmap, line = require "fmap", require "fmap.line"
local island = require "lib.island"

local ROW_KEYS = {
  name = true,
  terrain = true,
  beside_land = true,
  above = true,
  below = true,
  wetter = true,
  cover = true,
  color = true,
}

local function choose_sources(elevation, ends, options, random)
  local sources, heights = {}, {}
  for _ = 1, options.rivers * 40 do
    local corner = random:integer(1, elevation.cols)
    local height = elevation:get(corner - 1, 0)
    local fits = height > options.lowest_source and height < options.highest_source and ends:get(corner - 1, 0) == 0
    if fits and #sources < options.rivers and not heights[corner] then
      sources[#sources + 1], heights[corner] = corner, height
    end
  end
  table.sort(sources, function(a, b) -- the longest first, as trunks
    return heights[a] > heights[b]
  end)
  return sources
end

local function as_lines(mesh, streams, flow, terrain)
  local corners, result = mesh.corners:points(), {}
  for number, stream in ipairs(streams) do
    local points, counts, last = {}, {}, stream.corners[#stream.corners]
    for index, corner in ipairs(stream.corners) do
      points[index], counts[index] =
        { corners:get(corner) }, flow:get(stream.corners[math.min(index, #stream.corners - 1)] - 1, 0)
    end
    stream.number = number
    result[number] = { points = line.new(points), counts = counts, joins = stream.joins and stream.joins.number }
    for _, cell in ipairs(stream.joins and {} or mesh.corners:touching(last)) do
      result[number].into = terrain:get(cell - 1, 0) <= 2 and cell or result[number].into
    end
  end
  return result
end

local function fitting(row, cells, beside_land)
  for key in pairs(row) do
    fmap.choose(ROW_KEYS, key, "biome key")
  end
  local numbers = {}
  for number, name in ipairs(island.TERRAINS) do
    numbers[name] = number
  end
  return cells.terrain:equals(fmap.choose(numbers, row.terrain or "land", "terrain"))
    * cells.elevation:above(row.above or -1)
    * cells.elevation:below(row.below or 2)
    * cells.moisture:above(row.wetter or -1)
    * (row.beside_land and beside_land or 1)
end

local function classify(mesh, cells, wanted)
  local rows = type(wanted) == "table" and wanted or require("data.biomes." .. wanted)
  local biomes, numbers, biome = {}, {}, cells.terrain * 0
  local beside_land = mesh.centres:mean_around(cells.terrain:above(2)):above(0)
  for _, row in ipairs(rows) do
    if not numbers[row.name or error "a row of the biome table has no name"] then
      biomes[#biomes + 1] = { name = row.name, cover = row.cover, color = row.color }
      numbers[row.name] = #biomes
    end
    biome = biome:mix(numbers[row.name], biome:equals(0) * fitting(row, cells, beside_land))
  end
  local missing, x = biome:equals(0):peak()
  if missing > 0 then
    local gap = "the biome table%s has a gap: no row fits %s at elevation %.2f and moisture %.2f"
    local name, terrain =
      type(wanted) == "string" and (" data/biomes/%s.lua"):format(wanted) or "", cells.terrain:at(x, 0)
    error(gap:format(name, island.TERRAINS[terrain], cells.elevation:at(x, 0), cells.moisture:at(x, 0)))
  end
  return biome, biomes
end

return fmap.pass {
  name = "polygon_climate",
  needs = { "polygons" },
  gives = { "polygons", "biomes" },
  options = {
    rivers = 50,
    lowest_source = 0.3,
    highest_source = 0.9,
    per_river = 0.25, -- moisture, from 1 up to `wettest`
    wettest = 3,
    spread = 0.9, -- what is left of it after each step
    table = "island", -- a file in data/biomes, or a list like the one there
  },
  run = function(world, options, random)
    local polygons = world.polygons
    local mesh, terrain, elevation =
      island.mesh(world, polygons.sites), polygons.cells.terrain, polygons.corners.elevation
    local ends = island.beside(mesh, terrain, 1):max(island.beside(mesh, terrain, 2))
    local flow, streams = island.rivers(mesh, elevation, ends, choose_sources(elevation, ends, options, random))
    local cells = fmap.merged(polygons.cells, { moisture = island.moisture(mesh, terrain, flow, options):round() })
    local biomes
    cells.biome, biomes = classify(mesh, cells, options.table)
    return {
      polygons = fmap.merged(polygons, { cells = cells, streams = as_lines(mesh, streams, flow, terrain) }),
      biomes = biomes,
    }
  end,
}
