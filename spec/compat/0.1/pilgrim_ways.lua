-- Draws the features that pilgrims.lua adds.
local fmap, line = require "fmap", require "fmap.line"

local holy_ground = fmap.layer {
  name = "holy_ground",
  paint = function(map)
    for _, x, y in map.world.wells:each() do
      map.canvas:fill(line.ellipse(x, y, 5), "#0000fe")
    end
    for _, shrine in ipairs(map.world.shrines) do
      map.canvas:fill(line.box(shrine.x - 4, shrine.y - 4, 8, 8), "#fe0000")
    end
    for _, ley in ipairs(map.world.ley_lines) do
      map.canvas:stroke(ley.points, { color = "#00fe00", width = 2 })
      map.canvas:text(map.text(ley.name, { size = 9 }), ley.points, map.palette.ink)
    end
  end,
}

return fmap.style { extends = "tolkien", layers = { { holy_ground, after = "towns" } } }
