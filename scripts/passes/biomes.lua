-- Gives every place on land the first biome in a table that it fits.
local fmap = require "fmap"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local NOT_FIELDS = { name = true, cover = true, color = true, least_area = true, terrain = true }

local function fitting(row, fields, painted, free)
  local mask = row.terrain and free * (painted[row.terrain] or 0) or free
  for key, range in pairs(row) do
    if not NOT_FIELDS[key] then
      local field = fmap.choose(fields, key, "biome condition")
      if type(range) ~= "table" or type(range[1]) ~= "number" or type(range[2]) ~= "number" then
        error(('"%s" of the biome %s must be { from, to }'):format(key, row.name))
      end
      mask = mask * field:clamp(range[1], range[2]):equals(field)
    end
  end
  return row.least_area and shapes.without_specks(mask, row.least_area) or mask
end

-- A painted terrain that has no role, and that no row asks for, becomes a biome of its own name.
local function with_painted(rows, world)
  local painted, asked, all = {}, {}, {}
  for _, row in ipairs(rows) do
    asked[row.terrain or ""] = true
  end
  for number, terrain in ipairs(world.terrains or {}) do
    painted[terrain.name] = world.terrain:equals(number)
    if not (terrain.role or asked[terrain.name]) then
      all[#all + 1] =
        { name = terrain.name, terrain = terrain.name, cover = terrain.cover or terrain.name, color = terrain.color }
    end
  end
  return table.move(rows, 1, #rows, #all + 1, all), painted
end

return fmap.pass {
  name = "biomes",
  needs = {
    "elevation",
    "rainfall",
    "temperature",
    "wetness",
    "land",
    "lakes",
    "terrain?",
    "terrains?",
    "landmarks?",
    "coast_is_given?",
  },
  gives = { "biome", "biomes", "forest" },
  options = {
    table = "temperate", -- a file in data/biomes, or a list like the one there
    rain = {}, -- pairs of a rank of rainfall and the rank that it counts as, for a wetter or a drier land
  },
  run = function(world, options, random)
    local rows = type(options.table) == "table" and options.table or require("data.biomes." .. options.table)
    local painted
    rows, painted = with_painted(rows, world)
    local land, shore = survey.land(world), survey.shore(world)
    local fields =
      { elevation = world.elevation, temperature = world.temperature, wetness = world.wetness, shore = shore }
    fields.rainfall = world.rainfall:ranks(land)
    if options.rain[1] then
      fields.rainfall = fields.rainfall:curve(options.rain)
    end

    -- 0 stands for dry land that no row has taken yet.
    local result = { biome = 1 + land - shore:above(0) * 2, biomes = { { name = "sea" }, { name = "lake" } } }
    for _, row in ipairs(rows) do
      local mask = fitting(row, fields, painted, result.biome:equals(0))
      table.insert(
        result.biomes,
        { name = row.name or error "a row of the biome table has no name", cover = row.cover, color = row.color }
      )
      result.biome = result.biome + mask * #result.biomes
    end
    local left, x, y = result.biome:equals(0):peak()
    if left > 0 then
      local gap = "the biome table has a gap: no row fits elevation %.2f, rainfall %.2f and temperature %.2f"
      error(gap:format(world.elevation:at(x, y), fields.rainfall:at(x, y), world.temperature:at(x, y)))
    end
    if (world.landmarks or {})[1] then
      result = require "lib.description.covers"(world, result, random)
    end
    result.forest = survey.wooded(result)
    return result
  end,
}
