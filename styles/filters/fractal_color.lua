-- Roughens flat colour with fractal noise, as crayon does.
return require("fmap").filter {
  name = "fractal_color",
  options = { size = 40, strength = 0.07, hue = 0.035 },
  run = function(picture, map)
    local options = map.options
    local patches = picture.noise { size = options.size, octaves = 4, gain = 0.75 } -- apart, these need fewer samples
    local tooth = picture.noise { size = options.size / 16, octaves = 2, gain = 0.75 }
    local light = 1 + patches * (0.96 * options.strength) + tooth * (0.27 * options.strength)
    local warmth = picture.noise { size = options.size * 2.5, octaves = 2 } * options.hue
    return {
      red = picture.red * (light + warmth),
      green = picture.green * light,
      blue = picture.blue * (light - warmth),
    }
  end,
}
