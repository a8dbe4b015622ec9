-- People clear the forest round where they live. Only the trees change, so towns never move water.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local merging = require("fmap.private").merging
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local RADII = { city = 40, town = 24, castle = 18, village = 16, hamlet = 10, mill = 8, ford = 8 }

return fmap.pass {
  name = "clearings",
  needs = { "forest", "places" },
  gives = { "forest", "wild_forest" },
  options = {
    radius = merging(RADII, { open = true }), -- by kind of place
    least_area = 700, -- smaller scraps of wood are felled too
  },
  run = function(world, options, random)
    local cleared = grid.new { like = world.page }
    for _, place in ipairs(survey.known_places(world)) do
      cleared:stamp({ place.x, place.y }, options.radius[place.kind] or 0)
    end
    local ragged = noise.field { like = world.page, size = 22, octaves = 2, seed = random } * 0.3
    local standing = (world.forest:blur(3) - cleared:blur(7) * (1 + ragged)):above(0.5) * world.forest
    return { forest = shapes.without_specks(standing, options.least_area), wild_forest = world.forest }
  end,
}
