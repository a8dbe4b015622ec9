-- Cones on the highest ground, each with a plume that drifts downwind.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local Pen = require "lib.pen"
local crags = require "symbols.gothic.crags"
local room = require "lib.room"
local steady = require "lib.steady"

return fmap.layer {
  name = "ashmounts",
  priority = 45,
  options = { count = 4, gap = 190, size = 36, above = 0.4, plume = 135 },
  place = function(map)
    local world, options, cones = map.world, map.options, {}
    local elevation, wind = world.elevation or world.page, (world.wind or { x = 1 }).x < 0 and -1 or 1
    local clear = map.layout:clearance()
    local sky = clear:resample { x = wind * options.plume * 0.3, y = -options.size * 1.6 }
    sky = sky:min(clear:resample { y = -options.size * 1.2 } + 6)
    local within = elevation:above(options.above)
      * room.dryness(world):above(13)
      * clear:above(options.size * 0.9)
      * sky:above(24)
    within = within * (room.off_page(map, 26) + room.off_page(map, 0):resample { y = -options.size * 2.2 }):below(1)
    local spots = noise.scatter {
      within = within,
      first = elevation,
      gap = options.gap,
      step = 6,
      limit = options.count,
      seed = map.random,
    }
    for index, x, y in spots:each() do
      local size = math.min(options.size * map.random:at(x, y)(0.85, 1.15), room.dryness(world):at(x, y) * 1.9)
      local top = y - size * 0.95
      local plume =
        line.curve { x, top, x + wind * 5, top - 14, x + wind * 30, top - 27, x + wind * options.plume, top - 33 }
      local free = plume:resample(3):where(clear, 13)[1]
      local starts_free = free and select(2, plume:nearest(free:get(1))) < 12
      plume = plume:slice(0, math.max(starts_free and free:length() or 0, 26)):resample(3)
      cones[index] =
        map.layout:add_symbol { kind = "ashmount", x = x, y = y, size = size, plume = plume, draw = crags.cone }
      map.layout:claim_area({ x - size, y + 2, x, top - 4, x + size, y + 2, x - size, y + 2 }, 2)
      map.layout:cross(plume, 16, 900)
    end
    map.layout.kept.mountains = cones -- so that they stand among the other peaks
    return cones
  end,
  paint = function(map, cones)
    local pen = Pen.new(map)
    for _, cone in ipairs(cones) do
      steady.reseed(map, pen, cone.x, cone.y)
      if not map.shown.mountains then
        pen:at({ x = cone.x, y = cone.y }, cone.draw, cone.size)
      end
      crags.smoke(pen, cone.plume)
    end
  end,
  legend = function()
    local function draw(pen)
      pen:at({ y = 4.5, scale = 0.45 }, crags.cone, 20)
    end
    return { { name = "ashmount", draw = draw, height = 10, symbol = "ashmount" } }
  end,
}
