-- The land in the colours of its biomes. A palette key with a biome's name sets its colour.
local fmap, noise, raster = require "fmap", require "fmap.noise", require "fmap.raster"
local survey = require "lib.survey"
local tints = require "lib.biome_tints"

return fmap.layer {
  name = "biomes",
  options = { crispness = 0.55 }, -- 0 blends the borders, and 1 leaves them sharp
  paint = function(map)
    local world, numbers, biomes = map.world, tints.biomes(map.world)
    local colors, dry = tints.colors(biomes, map.palette), survey.shore(world):above(0)
    local picture, weight = tints.picture(numbers, colors), dry:blur(6) + 1e-4
    for _, name in ipairs { "red", "green", "blue" } do -- water's colour must not bleed onto the shore
      picture[name] = ((picture[name] * dry):blur(6) + picture[name] * 1e-4) / weight
    end
    map.canvas:fill(survey.rings_of(world.land), raster.texture { picture = picture })
    local fray = noise.field { like = numbers, size = 5, octaves = 2, seed = map.random } * 0.3
    map.canvas:clip(survey.rings_of(world.land))
    for number, color in ipairs(colors) do
      local mask = numbers:equals(number) * dry
      if mask:mean() > 0 then
        map.canvas:fill((mask:blur(2.2) * (1 + fray)):contours(0.48), { color = color, alpha = map.options.crispness })
      end
    end
    map.canvas:pop()
  end,
}
