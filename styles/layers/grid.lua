-- The numbered overlay that --grid adds to any style. Listed in a style, it draws hexes of the usual size.
local fmap, line = require "fmap", require "fmap.line"
local overlay = require "lib.overlay"

local function outline_of(cells)
  local half = cells.cell / 2
  if not cells.hex then
    return line.new { -half, half, -half, -half, half, -half }
  end
  local rise = half / math.sqrt(3)
  return line.new { -half, rise, -half, -rise, 0, -2 * rise, half, -rise } -- its neighbours draw the other sides
end

return fmap.layer {
  name = "grid",
  options = { recipe = false, alpha = 0.42 },
  place = function(map)
    map.layout.kept.grid = map.options.recipe or map.layout.kept.grid
  end,
  paint = function(map)
    if map.layout.kept.numbered then
      return -- by `hex_numbers`
    elseif map.layout.kept.grid and not map.options.recipe then
      return -- the command line's grid takes the place of the style's
    end
    local cells, canvas = overlay.cells(map.world, map.options.recipe or { size = { 1000, 1000 } }), map.canvas
    local color, outline, digits = map.palette.ink, outline_of(cells), {}
    local size = math.min(cells.cell * 0.2, 7)
    local function write(words, x, y, side)
      digits[words] = digits[words] or map.text(words, { size = size })
      local middle = x + side * (digits[words].width / 2 + size * 0.04)
      canvas:text(digits[words], { middle - 1, y, middle + 1, y }, { color = color, alpha = 0.75 })
    end
    for row = 0, cells.rows do
      local sides = {}
      for col = -1, cells.cols do
        local x, y =
          (col + (cells.hex and 0.5 + row % 2 / 2 or 0.5)) * cells.cell,
          (row + (cells.hex and 2 / 3 or 0.5)) * cells.cell
        y = cells.hex and y * math.sqrt(0.75) or y
        sides[#sides + 1] = outline:move { x = x, y = y }
        if
          row < cells.rows
          and col >= 0
          and col < cells.cols
          and map.layout.lettering:at(x, y - cells.cell * 0.33) == 0
        then
          local before, after = overlay.number(cells, col, row):match "^(%d+%.)(%d+)$"
          write(before, x, y - cells.cell * 0.33, -1)
          write(after, x, y - cells.cell * 0.33, 1)
        end
      end
      canvas:stroke(sides, { color = color, alpha = map.options.alpha, width = 0.4 })
    end
  end,
}
