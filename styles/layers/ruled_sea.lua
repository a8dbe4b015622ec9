-- The sea in level lines that are heaviest near the shore, with a white gap at the water's edge. Lakes are paler.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local room = require "lib.room"
local survey = require "lib.survey"

local LAKE, BANK_SHADOW = 0.56, 0.8 -- widths of line

-- Ruled like the sea, a lake would be all shore and so a blot. It gets a shadow under one bank, and glints.
local function lake_widths(offshore, swell)
  return LAKE * swell:step(-0.7, -0.1) + offshore:resample({ x = -2.5, y = -3.5 }):step(3, -1) * BANK_SHADOW
end

return fmap.layer {
  name = "sea",
  options = { gap = 1.9, weight = 1.75, reach = 15, open = 0.3 }, -- `open` is their width far out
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
    if world.lakes[1] then
      widths = widths:mix(lake_widths(offshore, swell), survey.land(world))
    end
    widths = widths * offshore:step(0.6, 2.2) * room.away_from_words(map, 0.9)
    local rule = line.new({ 0, 0, world.width, 0 }):resample(2)
    for y = options.gap / 2, world.height, options.gap do
      lines[#lines + 1] = rule:move { y = y }
    end
    map.canvas:engrave(lines, widths, { color = map.palette.sea })
  end,
}
