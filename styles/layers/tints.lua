-- Thin washes over the land and its symbols: warm along the shore and on high ground, green in the wet.
local fmap, noise, raster = require "fmap", require "fmap.noise", require "fmap.raster"
local survey = require "lib.survey"

return fmap.layer {
  name = "tints",
  options = { strength = 1 },
  paint = function(map)
    local world, palette, strength = map.world, map.palette, map.options.strength
    local shore = survey.shore(world)
    local warm = shore:curve { { 0, 0.5 }, { 4, 0.26 }, { 16, 0 } } + survey.cover(world, "desert"):blur(10) * 0.55
    if world.elevation then
      warm = warm + world.elevation:curve { { 0.12, 0 }, { 0.3, 0.22 }, { 0.55, 0.22 }, { 0.75, 0 } }
    end
    local wooded = map.shown.forests and world.forest or world.page
    local green = (wooded * 0.6 + survey.cover(world, "marsh") * 0.8):blur(4) + survey.cover(world, "grass"):blur(18) * 0.14
    local uneven = 1 + noise.field { like = shore, size = 40, octaves = 3, seed = map.random } * 0.45
    local wash = raster.wash {
      field = (warm - green) * uneven,
      ramp = { { -1, palette.marsh, 0.42 * strength }, { 0, palette.paper, 0 }, { 1, palette.sand, 0.62 * strength } },
    }
    local dry = survey.rings_of(world.land)
    for _, ring in ipairs(survey.rings_of(world.lakes)) do
      dry[#dry + 1] = ring:reversed()
    end
    map.canvas:fill(dry, { color = wash, blend = "multiply" })
  end,
}
