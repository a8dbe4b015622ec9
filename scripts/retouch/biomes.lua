-- Puts a kind of country on part of a world, in each field that says what is there.
local fmap = require "fmap"

local biomes = {}

local KINDS = {
  sea = { name = "sea", also = "ocean" },
  lake = { name = "lake" },
  mountain = { name = "mountain", also = "bare" },
  hills = { name = "hills", also = "shrubland" },
  snow = { name = "snow", cover = "ice" },
  grass = { name = "grassland", cover = "grass" },
  tundra = { name = "tundra", cover = "tundra" },
  marsh = { name = "marsh", cover = "marsh" },
  desert = { name = "desert", cover = "desert" },
  fields = { name = "fields", cover = "fields" },
  broadleaf = { name = "forest", cover = "broadleaf", trees = 1 },
  conifer = { name = "pine forest", cover = "conifer", trees = 1 },
  jungle = { name = "jungle", cover = "jungle", trees = 1 },
}

---The number of a kind among a world's biomes. If it has none such, `changes` gets a longer list.
---@param changes table
---@param world table
---@param key string
---@return integer
function biomes.number(changes, world, key)
  local list, kind, alike = changes.biomes or world.biomes, KINDS[key], nil
  for number, biome in ipairs(list) do
    if biome.name == kind.name and biome.cover == kind.cover then
      return number
    elseif kind.cover and biome.cover == kind.cover or not biome.cover and biome.name == kind.also then
      alike = alike or number
    end
  end
  if not alike then
    changes.biomes = fmap.merged(list, { [#list + 1] = { name = kind.name, cover = kind.cover } })
  end
  return alike or #list + 1
end

---@param window Window
---@param changes table
---@param world table
---@param key string such as "marsh"
---@param mask Grid
function biomes.lay(window, changes, world, key, mask)
  if mask:peak() == 0 then
    return
  end
  local number = world.biomes and biomes.number(changes, world, key)
  local trees = KINDS[key].trees or 0
  for _, field in ipairs(number and { "biome", "wild_biome" } or {}) do
    window:change(changes, world, field, function(part)
      return part:mix(number, mask)
    end)
  end
  for _, field in ipairs { "forest", "wild_forest" } do
    window:change(changes, world, field, function(part)
      return part:mix(trees, mask)
    end)
  end
end

---1 where some biome numbers have one of these covers.
---@param numbers Grid
---@param list table[]
---@param covers table<string, boolean>
---@return Grid
function biomes.covered(numbers, list, covers)
  local matches = {}
  for number, biome in ipairs(list) do
    matches[number] = covers[biome.cover or ""] and 1 or 0
  end
  return numbers:lookup(matches, 0)
end

return biomes
