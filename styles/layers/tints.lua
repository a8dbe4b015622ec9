-- Thin washes on the land: warm along the shore and in deserts, green in woods and marshes.
local fmap, raster = require "fmap", require "fmap.raster"
local broad_noise = require "lib.broad_noise"
local survey = require "lib.survey"

-- So wide a blur loses nothing on a coarse grid.
local function spread(world, cover, radius)
  return survey.cover(world, cover):resample({ cell = 6 }):blur(radius):resample { like = world.page }
end

return fmap.layer {
  name = "tints",
  options = { strength = 1 },
  paint = function(map)
    local world, palette, strength = map.world, map.palette, map.options.strength
    local shore = survey.shore(world)
    local warm = shore:curve { { 0, 0.5 }, { 4, 0.26 }, { 16, 0 } } + spread(world, "desert", 14) * 0.42
    local wooded = map.shown.forests and world.forest or world.page
    local green = (wooded * 0.42 + survey.cover(world, "marsh") * 0.55):blur(5) + spread(world, "grass", 18) * 0.09
    local uneven = 1 + broad_noise(shore, { size = 40, octaves = 3, seed = map.random }) * 0.45
    local wash = raster.wash {
      field = (warm - green) * uneven,
      ramp = { { -1, palette.marsh, 0.42 * strength }, { 0, palette.paper, 0 }, { 1, palette.sand, 0.62 * strength } },
    }
    map.canvas:fill(survey.rings_of(world.land), wash)
  end,
}
