-- The lines and numbers of a hexcrawl, in place of those of --grid. Names keep off the numbers, or else those move.
local fmap = require "fmap"
local hexes = require "lib.hexes"
local survey = require "lib.survey"
local tints = require "lib.biome_tints"

local CROSSING_COST = 60

-- The tint that a number lies on. A rim of it keeps the number clear of roads and rivers.
local function tint_under(map, hex, frame)
  if hex.ground and survey.shore(map.world):at(frame.x, frame.y) > 0 then
    return tints.color(hex.ground, map.palette)
  end
  return map.palette.sea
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
      strips[index] = hexes.STRIP:move { x = hex.x, y = hex.y + hexes.TOP * cells.width, scale = cells.width }
    end
    map.layout:cross(strips, cells.width * 0.06, CROSSING_COST)
    map.layout.kept.numbered = cells
  end,
  paint = function(map)
    local cells, canvas, ink = hexes.of(map), map.canvas, map.palette.ink
    local sides, edges = cells.outline:slice(0, cells.outline:length() / 2), {} -- its neighbours draw the others
    for index, hex in ipairs(cells.all) do
      edges[index] = sides:move { x = hex.x, y = hex.y, scale = cells.width }
    end
    canvas:stroke(edges, { color = ink, alpha = map.options.alpha, width = math.min(cells.width / 75, 0.6) })
    for _, number in ipairs(hexes.numbers(map)) do
      local words, strip = number.hex.number, hexes.STRIP:move(number.frame)
      local text = map.text(words, { size = cells.width * map.options.size * #"00.00" / #words })
      canvas:halo(text, strip, { color = tint_under(map, number.hex, number.frame), width = cells.width / 28 })
      canvas:text(text, strip, { color = ink, alpha = 0.9 })
    end
  end,
}
