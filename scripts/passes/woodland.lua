-- Plants or fells trees until they cover a share of the land: on the wettest ground, or in scattered copses.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local CONIFER, JUNGLE = 0.34, 0.8 -- temperatures
local BARREN = { "marsh", "desert", "ice", "tundra" }
local STATED, LEAST_AREA = 20, 260

-- Higher where trees would grow sooner.
local function fitness_of(world, options, random)
  local patches = noise.field { like = world.page, size = 62, octaves = 2, gain = 0.3, seed = random } * 0.9 + 0.5
  local fitness = world.rainfall:ranks(survey.land(world)) * (1 - options.copses)
    + patches * math.max(options.copses, 0.1)
    - world.elevation:curve { 0.19, 0, 0.235, 0.5, 0.34, 0.8, 0.4, 2, 1, 3 }
    - survey.shore(world):curve { 0, STATED * 2, 1, 2, 7, 0 }
  for _, cover in ipairs(BARREN) do
    fitness = fitness - survey.cover(world, cover) * 0.8
  end
  for _, mark in ipairs(world.landmarks or {}) do
    if mark.rings and mark.kind == "forest" then
      fitness = fitness + grid.new({ like = fitness }):fill(mark.rings, STATED) * survey.wooded(world)
    elseif mark.rings and (mark.kind == "marsh" or mark.kind == "desert") then
      fitness = fitness - grid.new({ like = fitness }):fill(mark.rings, STATED)
    end
  end
  return fitness
end

local function with_trees(world, woods)
  local biomes, biome = fmap.merged(world.biomes), world.biome
  local function cover(mask, name, key)
    local number = #biomes + 1
    for index = #biomes, 1, -1 do
      number = biomes[index].cover == key and index or number
    end
    if mask:peak() > 0 then
      biomes[number], biome = biomes[number] or { name = name, cover = key }, biome:mix(number, mask)
    end
  end
  local before = survey.wooded(world)
  local felled, planted = before * (1 - woods), woods * (1 - before)
  if survey.cover(world, "grass"):peak() > 0 then
    cover(felled, "grassland", "grass")
  else
    cover(felled, "heath", "heath")
  end
  cover(planted, "forest", "broadleaf")
  cover(planted * world.temperature:below(CONIFER), "pine forest", "conifer")
  cover(planted * world.temperature:above(JUNGLE), "jungle", "jungle")
  return biome, biomes
end

return fmap.pass {
  name = "woodland",
  needs = {
    "forest",
    "wild_forest?",
    "biome",
    "biomes",
    "places",
    "elevation",
    "rainfall",
    "temperature",
    "land",
    "lakes",
    "landmarks?",
    "terrains?",
  },
  gives = { "forest?", "wild_forest?", "biome?", "biomes?" },
  options = {
    share = false, -- from 0 to 1
    copses = false, -- from 0 for whole forests to 1 for small woods everywhere
  },
  run = function(world, options, random)
    local land = survey.land(world)
    if not options.share or world.terrains or land:peak() == 0 then -- painted woods are the user's
      return {}
    end
    local fitness, near = fitness_of(world, { copses = options.copses or 0 }, random), grid.new { like = land }
    for _, place in ipairs(survey.known_places(world)) do
      near:stamp({ place.x, place.y - 4 }, place.kind == "city" and 28 or 16)
    end
    local tended = fitness - near:blur(6) * 1.6
    local least = math.min(options.share > 0 and tended:quantile(1 - options.share, land) or math.huge, STATED / 2)
    local dry = survey.shore(world):above(0)
    local woods = shapes.without_specks(fitness:above(least) * dry, LEAST_AREA)
    local biome, biomes = with_trees(world, woods)
    local standing = shapes.without_specks(woods * tended:above(least), LEAST_AREA)
    return { forest = standing, wild_forest = woods, biome = biome, biomes = biomes }
  end,
}
