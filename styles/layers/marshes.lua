-- Marsh: level strokes of standing water, with reeds among them.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local Pen = require "lib.pen"
local fine = require "lib.fine"
local plants = require "symbols.plants"
local room = require "lib.room"
local steady = require "lib.steady"
local survey = require "lib.survey"

return fmap.layer {
  name = "marshes",
  options = { gap = 8.5 },
  paint = function(map)
    local marsh = survey.cover(map.world, "marsh")
    if marsh:peak() == 0 then
      return
    end
    local pen, clear = fine.pen(map), map.layout:clearance():min(room.dryness(map.world))
    local within = marsh:blur(3):step(0.2, 0.8) * clear:above(2.5)
    local spots = noise.scatter { within = within, gap = map.options.gap, squash = 2, step = 2, seed = map.random }
    for _, x, y in spots:each() do
      local random = steady.reseed(map, pen, x, y)
      local reach = math.min(clear:at(x, y), random(3, 6) * (map.world.fineness or 1))
      local pools = { line.new { x - reach, y, x + reach, y } }
      if random:chance(0.5) and clear:at(x, y - 3) > 2 then
        pen:at({ x = x, y = y - 0.3, scale = map.world.fineness }, plants.reeds)
      else
        pools[2] = line.new { x - reach * random(0.2, 0.6), y + 1.3, x + reach * random(0.3, 0.7), y + 1.3 }
      end
      pen:stroke(pools, 0.85, Pen.SWELL, "sea_ink")
    end
  end,
  legend = function(map)
    local function draw(pen)
      pen:at({ y = 1.7 }, plants.reeds)
      pen:stroke({ line.new { -6, 2, 6, 2 }, line.new { -3, 3.3, 4, 3.3 } }, 0.85, Pen.SWELL, "sea_ink")
    end
    return survey.cover(map.world, "marsh"):peak() > 0 and { { name = "marsh", draw = draw } } or {}
  end,
}
