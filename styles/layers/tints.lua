-- Thin washes on the land: warm along the shore and in deserts, green in woods and marshes.
local fmap, noise, raster = require "fmap", require "fmap.noise", require "fmap.raster"
local survey = require "lib.survey"

return fmap.layer {
  name = "tints",
  options = { strength = 1 },
  paint = function(map)
    local world, palette, strength = map.world, map.palette, map.options.strength
    local shore = survey.shore(world)
    local warm = shore:curve { { 0, 0.5 }, { 4, 0.26 }, { 16, 0 } } + survey.cover(world, "desert"):blur(14) * 0.42
    local wooded = map.shown.forests and world.forest or world.page
    local green = (wooded * 0.42 + survey.cover(world, "marsh") * 0.55):blur(5)
      + survey.cover(world, "grass"):blur(18) * 0.09
    local uneven = 1 + noise.field { like = shore, size = 40, octaves = 3, seed = map.random } * 0.45
    local wash = raster.wash {
      field = (warm - green) * uneven,
      ramp = { { -1, palette.marsh, 0.42 * strength }, { 0, palette.paper, 0 }, { 1, palette.sand, 0.62 * strength } },
    }
    map.canvas:fill(survey.rings_of(world.land), wash)
  end,
}
