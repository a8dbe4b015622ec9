-- Roughens flat colour with fractal noise, as crayon does.
return require("fmap").filter {
  name = "fractal_color",
  options = { size = 40, strength = 0.07, hue = 0.035 },
  run = function(picture, map)
    local options = map.options
    local light = 1 + picture.noise { size = options.size, octaves = 6, gain = 0.75 } * options.strength
    local warmth = picture.noise { size = options.size * 2.5, octaves = 2 } * options.hue
    return {
      red = picture.red * (light + warmth),
      green = picture.green * light,
      blue = picture.blue * (light - warmth),
    }
  end,
}
