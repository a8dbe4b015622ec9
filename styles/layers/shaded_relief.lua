-- Slopes lit from the upper left, with warm light and cool shade.
local fmap, noise, raster = require "fmap", require "fmap.noise", require "fmap.raster"
local hillshade = require "lib.hillshade"
local survey = require "lib.survey"

return fmap.layer {
  name = "relief",
  options = { strength = 1 },
  paint = function(map)
    local heights, rugged = hillshade.heights(map.world, map.random)
    heights = heights:resample { cell = 0.8 }
    local crags = noise.field { like = heights, size = 8, octaves = 3, gain = 0.55, ridged = true, seed = map.random }
    local light = hillshade.light(heights + crags * rugged:resample { like = heights } * 0.75) * map.options.strength
    local shade, sun = map.palette.shade, map.palette.sunlight
    local ramp = { { -1, shade, 0.66 }, { -0.35, shade, 0.33 }, { 0, shade, 0 }, { 0.02, sun, 0 }, { 0.36, sun, 0.5 } }
    map.canvas:fill(survey.rings_of(map.world.land), raster.wash { field = light, ramp = ramp })
  end,
}
