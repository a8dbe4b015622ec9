-- Warmth from 0 to 1: it grows southward and falls with height.
local fmap, noise = require "fmap", require "fmap.noise"

return fmap.pass {
  name = "temperature",
  needs = { "elevation" },
  gives = { "temperature" },
  options = {
    north = 0.25,
    south = 0.75,
    spread = 0.14, -- how much warmer or colder a whole map may be
    lapse = 0.5, -- lost at the highest peak
  },
  run = function(world, options, random)
    local _, ys = world.page:coordinates()
    local shift = random(-1, 1) * options.spread
    local latitude = ys:curve { 0, options.north + shift, world.height, options.south + shift }
    local weather = noise.field { like = world.page, size = 200, octaves = 3, seed = random } * 0.1
    return { temperature = (latitude + weather - world.elevation:max(0) * options.lapse):clamp(0, 1) }
  end,
}
