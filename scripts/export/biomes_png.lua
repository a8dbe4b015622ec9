-- A flat colour for each biome, from data/biome_colors.lua, with no blending at the borders.
local fmap, raster = require "fmap", require "fmap.raster"
local Pixels = require "lib.picture_pixels"
local tints = require "lib.biome_tints"

-- Two biomes of one colour are told apart by the least bit of blue.
local function distinct(colors)
  local used = {}
  for number, color in ipairs(colors) do
    local red, green, blue = raster.color(color)
    local value = math.floor(red * 255 + 0.5) << 16 | math.floor(green * 255 + 0.5) << 8 | math.floor(blue * 255 + 0.5)
    while used[value] do
      value = (value + 1) & 0xffffff
    end
    used[value], colors[number] = true, ("#%06x"):format(value)
  end
  return colors
end

return fmap.exporter {
  name = "biome mask",
  run = function(export)
    local numbers, biomes = tints.biomes(export.world)
    numbers = Pixels.of(export):pick(numbers)
    export.write(raster.encode(tints.picture(numbers, distinct(tints.colors(biomes))), { note = export.note }))
  end,
}
