-- The one terrain of a cell of the overlay, for both its sign and its row in the key.
local grid = require "fmap.grid"
local survey = require "lib.survey"
local tints = require "lib.biome_tints"

local SEA, LAKE, LAND = { name = "sea" }, { name = "lake" }, { name = "land", cover = "grass" }
local MOUNTAIN, HILLS = { name = "mountain", above = 0.36 }, { name = "hills", above = 0.235 }
local WATERS = { sea = true, lake = true, ocean = true, ["deep ocean"] = true, water = true }
local TILLED_CELLS, TILLED_KM = 0.7, 1.5 -- fields reach the farther of these from a place
local UNTILLED = { ruin = true, tower = true }

-- Where a cell is sampled, in widths from its middle.
local SAMPLES = { { 0, 0 } }
for step = 1, 12 do
  local angle, reach = step * math.pi / 6, 0.24 + step % 2 * 0.22
  SAMPLES[step + 1] = { reach * math.cos(angle), reach * math.sin(angle) }
end

local function has_relief(biomes)
  for _, biome in ipairs(biomes) do
    if biome.name == MOUNTAIN.name then
      return true
    end
  end
  return false
end

-- Farmland is laid out far wider than life, so that it shows in a picture. A cell's terrain must be true to scale.
local function with_true_fields(world, width, numbers)
  if not (world.biome and world.wild_biome) then
    return numbers
  end
  local km_per_unit = type(world.scale) == "table" and world.scale.km_per_unit or math.huge
  local far, reach = grid.new { like = numbers, value = 1 }, math.max(width * TILLED_CELLS, TILLED_KM / km_per_unit)
  for _, place in ipairs(survey.known_places(world)) do
    if not UNTILLED[place.kind] then
      far:stamp({ place.x, place.y }, math.min(reach, world.width + world.height), 0)
    end
  end
  return numbers:mix(world.wild_biome, survey.cover(world, "fields") * far:above(0.5))
end

---Gives a function of a cell's middle. That returns the cell's terrain, which is water if the middle is, and else the
---commonest on its land; and then the commonest on its land, if it has any.
---@param world World
---@param width number of a cell
---@return fun(x: number, y: number): table, table?
return function(world, width)
  local shore, numbers, biomes = survey.shore(world), tints.biomes(world)
  local heights = not has_relief(biomes) and world.elevation -- a traveller must know of mountains all the same
  numbers = with_true_fields(world, width, numbers)

  local function ground_at(x, y)
    local biome = biomes[numbers:get(numbers:cell_at(x, y))]
    if not biome or shore:at(x, y) <= 0 or WATERS[biome.name] then
      return nil
    elseif heights and biome.cover ~= "ice" and heights:at(x, y) >= MOUNTAIN.above then
      return MOUNTAIN
    elseif heights and biome.cover ~= "ice" and heights:at(x, y) >= HILLS.above then
      return HILLS
    elseif not world.biome then
      return LAND
    end
    return biome
  end

  return function(x, y)
    local votes, commonest = {}, nil
    for _, sample in ipairs(SAMPLES) do
      local ground = ground_at(x + sample[1] * width, y + sample[2] * width)
      if ground then
        votes[ground.name] = (votes[ground.name] or 0) + 1
        if not commonest or votes[ground.name] > votes[commonest.name] then
          commonest = ground
        end
      end
    end
    if shore:at(x, y) > 0 then
      return commonest or LAND, commonest or LAND
    elseif survey.coast(world):at(x, y) > 0 then
      return LAKE, commonest
    end
    return SEA, commonest
  end
end
