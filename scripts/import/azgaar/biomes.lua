-- The export's biomes and weather. Most of its land is some kind of forest, so trees stand only in the thickest.
local Chart = require "import.azgaar.chart"
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

-- By Azgaar's numbers. `woods` is how readily trees are drawn. The weather is for an export that has none.
local USUAL = {
  { name = "hot desert", cover = "desert", celsius = 25, rain = 1 },
  { name = "cold desert", cover = "desert", celsius = 8, rain = 1, color = "#ddd6ae" },
  { name = "savanna", cover = "heath", celsius = 23, rain = 5, color = "#e3dca6" },
  { name = "grassland", cover = "grass", celsius = 10, rain = 6 },
  { name = "tropical seasonal forest", cover = "broadleaf", woods = 0.35, celsius = 23, rain = 14 },
  { name = "temperate deciduous forest", cover = "broadleaf", woods = 0.6, celsius = 12, rain = 14 },
  { name = "tropical rainforest", cover = "jungle", woods = 1, celsius = 24, rain = 30 },
  { name = "temperate rainforest", cover = "broadleaf", woods = 1, celsius = 12, rain = 30, color = "#84b497" },
  { name = "taiga", cover = "conifer", woods = 0.8, celsius = 2, rain = 14 },
  { name = "tundra", cover = "tundra", celsius = -2, rain = 6 },
  { name = "glacier", cover = "ice", celsius = -12, rain = 6 },
  { name = "wetland", cover = "marsh", celsius = 12, rain = 40 },
}
local GRASSLAND = 4
-- A word in the name of a biome that the user added, and the usual one that it is drawn like.
local LIKENESSES = {
  { "desert dune sand", 1 },
  { "savann steppe heath moor scrub", 3 },
  { "jungle", 7 },
  { "taiga pine conifer boreal", 9 },
  { "forest wood", 6 },
  { "tundra", 10 },
  { "glacier snow", 11 },
  { "wetland marsh swamp bog", 12 },
}
local TREELINE, LEAST_WOOD = 0.24, 600

local function usual_like(name)
  for _, likeness in ipairs(LIKENESSES) do
    for word in likeness[1]:gmatch "%S+" do
      if name:find(word, 1, true) then
        return USUAL[likeness[2]]
      end
    end
  end
  return USUAL[GRASSLAND]
end

local function traits_of(source, number)
  local given = source.biomes[number] or {}
  local name = (given.name or USUAL[number] and USUAL[number].name or "biome " .. number):lower()
  if USUAL[number] then
    return fmap.merged(USUAL[number], { name = name })
  end
  return fmap.merged(usual_like(name), { name = name, color = given.color })
end

-- The list of biomes, and each cell's traits. The drawn shore strays, so a water cell has those of the land beside it.
local function classified(chart)
  local cells, biomes, known, by_cell = chart.source.cells, { { name = "sea" }, { name = "lake" } }, {}, {}
  local function traits_at(cell)
    local number = cells.biome[cell] > 0 and cells.biome[cell] or GRASSLAND
    if not known[number] then
      local traits = traits_of(chart.source, number)
      biomes[#biomes + 1] = { name = traits.name, cover = traits.cover, color = traits.color }
      known[number], traits.position = traits, #biomes
    end
    return known[number]
  end
  local any
  for cell, is_land in ipairs(cells.is_land) do
    by_cell[cell] = is_land and traits_at(cell) or nil
    any = any or by_cell[cell]
  end
  for cell, is_land in ipairs(cells.is_land) do
    for _, neighbor in ipairs(is_land and {} or chart.diagram:neighbors(cell)) do
      by_cell[cell] = by_cell[cell] or cells.is_land[neighbor] and by_cell[neighbor]
    end
    by_cell[cell] = by_cell[cell] or any
  end
  return biomes, by_cell
end

-- Each sample's cell, with the cells' straight sides bent.
local function frayed_cells(chart, random)
  local xs, ys = chart.numbers:coordinates()
  local function sway()
    return noise.field { like = xs, size = chart.spacing * 1.8, octaves = 2, seed = random } * chart.spacing * 0.6
  end
  return chart.numbers:pick(xs + sway(), ys + sway())
end

local function forest_of(world, wooded, readiness, most, random)
  local near_seats = grid.new { like = world.page }
  for _, place in ipairs(survey.known_places(world)) do
    if place.kind == "city" then
      near_seats:stamp({ place.x, place.y }, 14)
    end
  end
  local patchy = noise.field { like = world.page, size = 70, octaves = 3, seed = random } * 0.7
  local possible = wooded:blur(3):above(0.5) * world.elevation:below(TREELINE) * survey.shore(world):above(3)
  local thickness = readiness:blur(12) * 0.55 + patchy - near_seats:blur(8) - survey.shore(world):step(14, 3) * 0.3
  local share = most * survey.land(world):mean() / math.max(possible:mean(), 1e-9)
  local least = thickness:quantile(1 - math.min(share, 0.9), possible) or 0
  return shapes.without_specks(thickness:above(least) * possible, LEAST_WOOD)
end

return fmap.pass {
  name = "biomes",
  needs = { "page_margin", "elevation", "land", "lakes", "places" },
  gives = { "biome", "biomes", "forest", "rainfall", "temperature" },
  options = { file = "", fit = "auto", most_forest = 0.25 }, -- the share of the land on which trees are drawn
  run = function(world, options, random)
    local chart = Chart.of(world, options)
    local cells, numbers = chart.source.cells, frayed_cells(chart, random)
    local biomes, traits = classified(chart)
    local function field(key, own)
      return chart:field(function(cell)
        return own and own[cell] or traits[cell][key] or 0
      end, numbers)
    end
    local result = { biomes = biomes }
    result.biome = (1 + survey.land(world)):mix(field "position", survey.shore(world):above(0))
    result.temperature = field("celsius", cells.celsius):blur(chart.spacing):curve { -12, 0, 4, 0.3, 30, 1 }
    result.rainfall = field("rain", cells.rain):blur(chart.spacing):curve { 0, 0, 12, 0.5, 50, 1 }
    result.forest = forest_of(world, survey.wooded(result), field "woods", options.most_forest, random)
    return result
  end,
}
