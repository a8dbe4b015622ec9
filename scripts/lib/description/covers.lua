-- Paints the stated forests, marshes and deserts over the biomes.
local biome_number = require "lib.biome_number"
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local kinds = require "lib.description.kinds"
local outlines = require "lib.description.outlines"
local survey = require "lib.survey"

local BELT = 22 -- of open ground round one, so that it has a shape
local TREE_LINE, COLD = 0.33, 0.3
local WOODS = { broadleaf = true, conifer = true, jungle = true }

local function already(result, kind)
  local matches = {}
  for number, biome in ipairs(result.biomes) do
    matches[number] = (biome.cover == kinds.ALL[kind].cover or kind == "forest" and WOODS[biome.cover]) and 1 or 0
  end
  return result.biome:lookup(matches)
end

local function open_ground(biomes)
  for _, cover in ipairs { "grass", "heath", "ash" } do
    for number, biome in ipairs(biomes) do
      if biome.cover == cover then
        return number
      end
    end
  end
  return biome_number(biomes, "grass", "grassland")
end

local function cover_for(world, mark)
  if mark.kind == "forest" and world.temperature and world.temperature:at(mark.x, mark.y) < COLD then
    return "conifer", "pine forest"
  end
  return kinds.ALL[mark.kind].cover, mark.kind
end

---@param world World
---@param found { biome: Grid, biomes: table[] }
---@param random Random
---@return { biome: Grid, biomes: table[] }
---@return Grid? woods a mask of the stated forests
return function(world, found, random)
  local result, woods = { biome = found.biome, biomes = fmap.merged(found.biomes) }, nil
  for _, kind in ipairs(world.coast_is_given and {} or { "desert", "marsh", "forest" }) do
    local marks = kinds.only(world.landmarks, kind)
    if marks[1] then
      local ragged = noise.field { like = world.page, size = 40, octaves = 3, seed = random:fork(kind) } * BELT
      local near = (outlines.depth(world, marks, world.page) + ragged):above(-BELT * 1.5)
      result.biome = result.biome:mix(open_ground(result.biomes), near * already(result, kind))
    end
  end
  local marks = kinds.only(world.landmarks, "desert", "marsh", "forest")
  table.sort(marks, function(a, b) -- a small one may lie in a large one
    return math.abs(a.rings[1]:area()) > math.abs(b.rings[1]:area())
  end)
  local ground = survey.shore(world):above(2) * world.elevation:below(TREE_LINE)
  for _, mark in ipairs(marks) do
    local inside = grid.new({ like = ground }):fill(mark.rings) * ground
    result.biome =
      result.biome:mix(biome_number(result.biomes, cover_for(world, mark)), inside * (1 - already(result, mark.kind)))
    woods = mark.kind == "forest" and inside:max(woods or 0) or woods
  end
  return result, woods
end
