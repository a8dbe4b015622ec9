-- The sea in level lines that are heaviest near the shore, with a white gap at the water's edge.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local room = require "lib.room"
local survey = require "lib.survey"

return fmap.layer {
  name = "sea",
  options = { gap = 1.45, weight = 0.95, reach = 15, open = 0.2 }, -- `open` is their width far out
  paint = function(map)
    local world, options, lines = map.world, map.options, {}
    local offshore = -survey.shore(world)
    local swell = noise.field {
      cols = world.page.cols // 5 + 2,
      rows = world.page.rows,
      size = 26,
      octaves = 3,
      cell = 2,
      seed = map.random,
    }
    local xs, ys = world.page:coordinates()
    swell = swell:warp(xs * -0.8, ys * 0) -- drawn out sideways
    local widths = (offshore:max(0) / -options.reach):exp() * options.weight + options.open * (1 + swell * 0.75)
    widths = widths * offshore:step(0.6, 2.6) * room.away_from_words(map, 0.72)
    local rule = line.new({ 0, 0, world.width, 0 }):resample(2)
    for y = options.gap / 2, world.height, options.gap do
      lines[#lines + 1] = rule:move { y = y }
    end
    map.canvas:engrave(lines, widths, { color = map.palette.sea })
  end,
}
