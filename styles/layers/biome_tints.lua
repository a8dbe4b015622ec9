-- The land in the colours of its biomes. A palette key with a biome's name sets its colour.
local COLORS = require "data.biome_colors"
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"
local survey = require "lib.survey"
local tints = require "lib.biome_tints"
local water = require "lib.water"

-- A biome that the palette does not know gets its usual colour, thinned with the paper's.
local function colors_of(biomes, palette)
  local thinned = {}
  for name, color in pairs(COLORS) do
    thinned[name] = water.between(color, palette.paper, 0.35)
  end
  local colors = {}
  for number, biome in ipairs(biomes) do
    local is_known = rawget(palette, biome.name) or biome.color or rawget(palette, biome.cover or "")
    colors[number] = tints.color(biome, is_known and palette or thinned)
  end
  return colors
end

local function swatch(color)
  return function(pen)
    pen:fill(line.box(-5.5, -3.2, 11, 6.4), color)
    pen.canvas:stroke(line.box(-5.5, -3.2, 11, 6.4), { color = pen.palette.ink, width = 0.25 })
  end
end

return fmap.layer {
  name = "biomes",
  options = { crispness = 0.55 }, -- 0 blends the borders, and 1 leaves them sharp
  paint = function(map)
    local world, numbers, biomes = map.world, tints.biomes(map.world)
    local colors, dry = colors_of(biomes, map.palette), survey.shore(world):above(0)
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
  legend = function(map)
    local list, numbers, biomes = {}, tints.biomes(map.world)
    local colors, dry = colors_of(biomes, map.palette), survey.shore(map.world):above(2)
    for number, biome in ipairs(biomes) do
      if (numbers:equals(number):mean(dry) or 0) > 0.0005 then
        list[#list + 1] = { name = biome.name, draw = swatch(colors[number]) }
      end
    end
    return list
  end,
}
