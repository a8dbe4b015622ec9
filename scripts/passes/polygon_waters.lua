-- Fits the polygons' lakes, rivers and biomes to ground that landmarks have changed, and adds the stated ones.
---@private
local Waterways = require "lib.waterways"
local fmap, line = require "fmap", require "fmap.line"
local landmarks = require "lib.landmarks"
local stated_rivers = require "lib.stated_rivers"
local survey = require "lib.survey"

local CLEARANCE, OVERSHOOT = 6, 3
local MOST_CLIMB, TREE_LINE = 0.12, 0.4

local function lakes_of(world, taken, random)
  local lakes = landmarks.lakes(world, world.elevation, random)
  for _, lake in ipairs(world.lakes) do
    local inside = world.page:copy():fill(lake.rings):stamp(lake.rings, CLEARANCE)
    if (inside * taken):peak() == 0 and survey.coast(world):along(lake.rings[1]) > 2 then
      lakes[#lakes + 1] = fmap.merged(lake)
    end
  end
  return lakes
end

local function run_on(path)
  local x, y, dx, dy = path:at(path:length())
  return line.join(path, { x + dx * OVERSHOOT, y + dy * OVERSHOOT })
end

local function is_undisturbed(world, river, places)
  local lowest, middle = math.huge, river.points:slice(river.points:length() * 0.1, river.points:length() * 0.9)
  for _, x, y in river.points:each() do
    lowest = math.min(lowest, world.elevation:at(x, y))
    if world.elevation:at(x, y) > lowest + MOST_CLIMB then
      return false
    end
  end
  return survey.coast(world):at(middle:get(1)) > 0 and places:along(river.points) > CLEARANCE
end

local function rivers_of(world, lakes)
  local waterways, places = Waterways.new(world, lakes), {}
  for index, place in ipairs(landmarks.places(world.landmarks)) do
    places[index] = line.new { place.x, place.y }
  end
  places = world.page:distance_to(places)
  stated_rivers.lay(world, waterways, world.elevation)
  for _, river in ipairs(world.rivers) do
    if is_undisturbed(world, river, places) then
      local is_outlet = survey.shore(world):at(river.points:get(1)) < 1
      local path = run_on(is_outlet and run_on(river.points:reverse()):reverse() or river.points)
      waterways:lay(path, function(share)
        local index = 1 + math.floor(share * (#river.widths - 1))
        return river.levels[index], river.widths[index]
      end)
    end
  end
  return waterways.rivers
end

local function number_of(biomes, ...)
  for _, name in ipairs { ... } do
    for number, biome in ipairs(biomes) do
      if biome.name == name then
        return number
      end
    end
  end
  return #biomes
end

local function biome_of(world, made)
  local numbers, land, dry = {}, survey.land(world), survey.shore(made):above(0)
  for number, biome in ipairs(world.biomes) do
    numbers[number] = (biome.name:find "ocean" or biome.name:find "water" or biome.name == "lake") and 1 or 0
  end
  local was_wet = world.biome:lookup(numbers)
  local biome = world.biome:mix(number_of(world.biomes, "grassland"), was_wet * dry)
  biome = biome:mix(number_of(world.biomes, "lake"), (1 - was_wet) * land * (1 - dry))
  return biome:mix(number_of(world.biomes, "shallows", "ocean"), (1 - was_wet) * (1 - land))
end

return fmap.pass {
  name = "polygon_waters",
  needs = { "landmarks", "elevation", "land", "lakes", "rivers", "biome", "biomes", "forest" },
  gives = { "lakes", "rivers", "biome", "biomes", "forest" },
  run = function(world, _, random)
    local made =
      { lakes = world.lakes, rivers = world.rivers, biome = world.biome, biomes = world.biomes, forest = world.forest }
    if not world.landmarks[1] then
      return made
    end
    local taken = landmarks.distance(world.landmarks, world.page):below(CLEARANCE)
    made.lakes = lakes_of(world, taken, random)
    made.rivers = rivers_of(world, made.lakes)
    local ground = fmap.merged(world, made)
    local covered, woods =
      require "lib.description.covers"(ground, { biome = biome_of(world, ground), biomes = made.biomes }, random)
    local open = survey.shore(ground):above(0) * world.elevation:below(TREE_LINE)
    return fmap.merged(made, covered, { forest = (world.forest * survey.wooded(covered) * open):max(woods or 0) })
  end,
}
