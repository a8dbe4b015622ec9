local fmap = require "fmap"

local highways = fmap.layer {
  name = "highways",
  paint = function(map)
    for _, road in ipairs(map.world.roads) do
      map.canvas:stroke(road.points, { color = map.palette.ink, width = 4 })
      map.canvas:stroke(road.points, { color = "#e8b33a", width = 2.6 })
    end
  end,
}

return fmap.style { extends = "tolkien", layers = { roads = highways } }
