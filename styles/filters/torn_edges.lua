-- Tears the sheet's edges, and shows the table beyond them.
-- It reads no pixel, so it is drawn as an outline.
local fmap, noise = require "fmap", require "fmap.noise"

local CELL, BEYOND, ROUGHNESS = 0.4, 2, 0.7

return fmap.layer {
  name = "torn_edges",
  options = { depth = 7, color = "table" },
  paint = function(map)
    local width, height, depth = map.world.width, map.world.height, map.options.depth
    local corners = { { 0, 0 }, { width, 0 }, { width, height }, { 0, height } }
    local reach = math.min(depth * (1 + ROUGHNESS), width, height)
    for side, corner in ipairs(corners) do
      local length = side % 2 == 1 and width or height
      local strip =
        { cols = (length + 2 * BEYOND) // CELL, rows = (math.max(reach, 0) + 2 * BEYOND) // CELL, cell = CELL }
      local rough = noise.field(fmap.merged(strip, { size = 55, octaves = 6, gain = 0.6, seed = map.random }))
      local _, ys = rough:coordinates()
      map.canvas:push { x = corner[1], y = corner[2], angle = (side - 1) * math.pi / 2 }
      map.canvas:push { x = -BEYOND, y = -BEYOND }
      map.canvas:fill(((1 + rough * ROUGHNESS) * depth - ys):contours(-BEYOND), map.palette[map.options.color])
      map.canvas:pop()
      map.canvas:pop()
    end
  end,
}
