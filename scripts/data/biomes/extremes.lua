-- Gives the presets' tables the biomes of the hottest, driest and coldest lands. temperate.lua explains the rows.
local LOWLAND, INLAND = { -1, 0.235 }, { 6, 1000 }

local EXTREMES = {
  { name = "ice", elevation = LOWLAND, temperature = { 0, 0.06 }, least_area = 1500, cover = "ice" },
  { name = "tundra", elevation = LOWLAND, temperature = { 0, 0.15 }, least_area = 1500, cover = "tundra" },
  {
    name = "desert",
    elevation = LOWLAND,
    rainfall = { 0, 0.11 },
    temperature = { 0.48, 1 },
    least_area = 3000,
    cover = "desert",
  },
  {
    name = "jungle",
    elevation = LOWLAND,
    rainfall = { 0.735, 1 },
    temperature = { 0.78, 1 },
    wetness = { 0, 0.972 },
    shore = INLAND,
    least_area = 900,
    cover = "jungle",
  },
}

---@param own string|table a table of biomes, or its name
---@return string|table
return function(own)
  if own ~= "temperate" and own ~= "ashen" then
    return own
  end
  local rows = require("data.biomes." .. own)
  return table.move(rows, 1, #rows, #EXTREMES + 1, { table.unpack(EXTREMES) })
end
