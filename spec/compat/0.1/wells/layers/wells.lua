local fmap, line = require "fmap", require "fmap.line"

return fmap.layer {
  name = "wells",
  priority = 85, -- after the towns, and before the labels and peaks
  place = function(map)
    local wells = map.world.wells or line.new {} -- any style must draw any world
    for _, x, y in wells:each() do
      map.layout:claim({ x, y }, 7)
    end
    return wells
  end,
  paint = function(map, wells)
    for _, x, y in wells:each() do
      map.canvas:fill(line.ellipse(x, y, 4, 2.6), map.palette.sea)
      map.canvas:stroke(line.ellipse(x, y, 4, 2.6), { color = map.palette.ink, width = 1.2, shadow = 0.4 })
    end
  end,
}
