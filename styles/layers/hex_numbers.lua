-- The lines and numbers of a hexcrawl, in place of those of --grid. Names keep off the numbers, or else those move.
local fmap, line = require "fmap", require "fmap.line"
local hexes = require "lib.hexes"

local TOP, CROSSING_COST = -0.32, 60
local STRIP = line.new { -0.17, 0, 0.17, 0 }
local PROBES = line.new({ -0.19, -0.04, 0.19, -0.04, 0.19, 0.04, -0.19, 0.04 }):resample(0.04)
local SPOTS = { { x = 0, y = TOP }, { x = 0, y = 0.36 } }
for _, y in ipairs { -0.2, 0.2, 0 } do
  for _, x in ipairs { 0, -0.26, 0.26 } do
    SPOTS[#SPOTS + 1] = { x = x, y = y }
  end
end

return fmap.layer {
  name = "grid",
  priority = 45, -- after the ornaments, and before the names
  options = {
    alpha = 0.45,
    size = 0.145, -- of the numbers, as a share of a cell's width
  },
  place = function(map)
    local cells, strips = hexes.of(map), {}
    for index, hex in ipairs(cells.all) do
      strips[index] = STRIP:move { x = hex.x, y = hex.y + TOP * cells.width, scale = cells.width }
    end
    map.layout:cross(strips, cells.width * 0.06, CROSSING_COST)
    map.layout.kept.is_numbered = {}
  end,
  paint = function(map)
    local cells, canvas, ink = hexes.of(map), map.canvas, map.palette.ink
    local sides, edges = cells.outline:slice(0, cells.outline:length() / 2), {} -- its neighbours draw the others
    for index, hex in ipairs(cells.all) do
      edges[index] = sides:move { x = hex.x, y = hex.y, scale = cells.width }
    end
    canvas:stroke(edges, { color = ink, alpha = map.options.alpha, width = math.min(cells.width / 75, 0.6) })
    for _, hex in ipairs(cells.all) do
      local frame = hex.number and hexes.room_in(map, hex, PROBES, SPOTS)
      if frame then
        local text = map.text(hex.number, { size = cells.width * map.options.size * 5 / #hex.number })
        canvas:text(text, STRIP:move(frame), { color = ink, alpha = 0.85 })
      end
    end
  end,
}
