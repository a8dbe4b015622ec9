-- Turns the open ground round settlements into fields.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local merging = require("fmap.private").merging
local survey = require "lib.survey"

return fmap.pass {
  name = "farmland",
  needs = { "places", "biome", "biomes", "forest" },
  gives = { "biome", "biomes", "wild_biome" },
  options = {
    radius = merging({ city = 48, town = 32 }, { open = true }), -- by kind of place
    fallow = -0.02, -- from -1 to 1: how much of that ground is left untilled
  },
  run = function(world, options, random)
    local near = grid.new { like = world.page }
    for _, place in ipairs(survey.known_places(world)) do
      near:stamp({ place.x, place.y + 4 }, options.radius[place.kind] or 0)
    end
    local open = (survey.cover(world, "grass") + survey.cover(world, "heath")) * (1 - world.forest)
    local patchy = noise.field({ like = near, size = 34, seed = random }):above(options.fallow)
    local biomes = fmap.merged(world.biomes, { [#world.biomes + 1] = { name = "fields", cover = "fields" } })
    return { biome = world.biome:mix(#biomes, near * open * patchy), biomes = biomes, wild_biome = world.biome }
  end,
}
