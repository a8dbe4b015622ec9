-- The sea in steps of blue, by depth, as an atlas shows it.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local survey = require "lib.survey"
local water = require "lib.water"

return fmap.layer {
  name = "sea",
  options = { steps = { 150, 95, 55, 28, 10 } }, -- about how far out each lies
  paint = function(map)
    local world, palette, steps = map.world, map.palette, map.options.steps
    local shelf = noise.field { like = world.page, size = 150, octaves = 5, gain = 0.55, seed = map.random }
    local shallowness = (survey.coast(world) * (1 + shelf * 0.62)):blur(2.5)
    map.canvas:fill(line.box(-10, -10, world.width + 20, world.height + 20), palette.deep)
    for index, reach in ipairs(steps) do
      local rings = shallowness:contours(-reach)
      map.canvas:fill(rings, water.between(palette.deep, palette.shallows, index / #steps))
      map.canvas:stroke(rings, { color = palette.sea_ink, alpha = 0.22, width = 0.3 })
    end
  end,
}
