-- A world's biomes as colours.
local COLORS = require "data.biome_colors"
local raster = require "fmap.raster"
local survey = require "lib.survey"

local tints = {}

---Each sample's biome number, and the list that it counts in. A world with no biomes has sea and land.
---@param world World
---@return Grid
---@return { name: string, cover: string?, color: string? }[]
function tints.biomes(world)
  if world.biome and world.biomes then
    return world.biome, world.biomes
  end
  return survey.shore(world):above(0) + 1, { { name = "sea" }, { name = "land" } }
end

---@param biome table
---@param palette table? colours that go before the usual ones
---@return string
function tints.color(biome, palette)
  local named = palette or COLORS
  return rawget(named, biome.name) or biome.color or rawget(named, biome.cover or "") or COLORS.grassland
end

---An opaque picture of a grid of biome numbers.
---@param numbers Grid
---@param colors string[]
---@return table
function tints.picture(numbers, colors)
  local picture = { alpha = numbers * 0 + 1 }
  for channel, name in ipairs { "red", "green", "blue" } do
    local values = {}
    for number, color in ipairs(colors) do
      values[number] = select(channel, raster.color(color))
    end
    picture[name] = numbers:lookup(values)
  end
  return picture
end

---The colour of each biome in a list.
---@param biomes table[]
---@param palette table?
---@return string[]
function tints.colors(biomes, palette)
  local colors = {}
  for number, biome in ipairs(biomes) do
    colors[number] = tints.color(biome, palette)
  end
  return colors
end

return tints
