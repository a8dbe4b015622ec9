-- Fields and clearings follow their places.
local Window = require "retouch.window"
local biomes = require "retouch.biomes"
local line = require "fmap.line"
local moves_between = require "retouch.moves"
local survey = require "lib.survey"

-- By kind, as the farmland and clearings passes have them.
local FIELDS = { city = 48, town = 32 }
local CLEARINGS = { city = 40, town = 24, castle = 18, village = 16, hamlet = 10, mill = 8, ford = 8 }
local FARTHEST = 126 -- that any trace lies from its place, at any scale
local SOUTH, RAGGED = 4, 6
local OPEN = { grass = true, heath = true }

-- What lies within its own reach, or nearer to it than to any other, and that no other place accounts for.
local function own_ground(window, place, others, radii, slack)
  local distance, kept, spots = window:distance_to(line.new { place.x, place.y }), window.blank:copy(), {}
  for _, other in ipairs(others) do
    if math.abs(other.x - place.x) < 2 * FARTHEST and math.abs(other.y - place.y) < 2 * FARTHEST then
      local x, y = other.x - window.x, other.y - window.y
      spots[#spots + 1] = line.new { x, y }
      kept:stamp({ x, radii == FIELDS and y + SOUTH or y }, radii[other.kind] and radii[other.kind] + slack or 0)
    end
  end
  local nearest = distance:below(window.blank:distance_to(spots):min(FARTHEST))
  return nearest:max(distance:below(radii[place.kind] and radii[place.kind] + SOUTH + RAGGED or 0)) * (1 - kept)
end

local function take_back(changes, world, place, others)
  local window = Window.new(world.page, { place.x, place.y }, FARTHEST)
  if world.wild_biome then
    window:change(changes, world, "biome", function(biome)
      return biome:mix(window:read(world.wild_biome), own_ground(window, place, others, FIELDS, 0))
    end)
  end
  if world.wild_forest then
    window:change(changes, world, "forest", function(forest)
      return forest:mix(window:read(world.wild_forest), own_ground(window, place, others, CLEARINGS, RAGGED / 2))
    end)
  end
end

local function settle(changes, world, place, random)
  local window = Window.new(world.page, { place.x, place.y }, FIELDS.city + RAGGED)
  if world.wild_forest and CLEARINGS[place.kind] then
    window:change(changes, world, "forest", function(forest)
      local reach = CLEARINGS[place.kind] + window:noise(random:fork "clearings", 22, 2) * RAGGED
      return forest * window:distance_to(line.new { place.x, place.y }):above(reach)
    end)
  end
  if world.wild_biome and FIELDS[place.kind] then
    local number = biomes.number(changes, world, "fields")
    window:change(changes, world, "biome", function(biome)
      local near = window:distance_to(line.new { place.x, place.y + SOUTH }):below(FIELDS[place.kind])
      local tilled = window:noise(random:fork "fields", 34, 3):above(-0.02)
      return biome:mix(number, near * tilled * biomes.covered(biome, world.biomes, OPEN))
    end)
  end
end

return {
  needs = { "places", "biome", "biomes", "wild_biome", "forest", "wild_forest" },
  run = function(world, _, job)
    local changes, moves, others, is_moved = {}, moves_between(job.base, world), {}, {}
    for _, move in ipairs(moves) do
      is_moved[move.to or move] = true
    end
    for _, place in ipairs(survey.known_places(world)) do
      others[#others + 1] = not is_moved[place] and place or nil
    end
    for _, move in ipairs(moves) do
      if move.from then
        take_back(changes, world, move.from, others)
      end
    end
    for _, move in ipairs(moves) do
      if move.to then
        settle(changes, world, move.to, job.random)
      end
    end
    changes.biomes = changes.biome and changes.biomes
    return changes
  end,
}
