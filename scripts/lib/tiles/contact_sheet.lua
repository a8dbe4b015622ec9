-- Every tile on one sheet, with its name, and a red bar on each side that nothing may touch.
local grid, line, raster = require "fmap.grid", require "fmap.line", require "fmap.raster"

local TILE, STEP_X, STEP_Y, MARGIN = 96, 124, 140, 14

---@param tileset Tileset
---@param findings { dead_ends: { tile: integer, side: integer }[] }
---@return Canvas canvas
---@return integer width
---@return integer height
return function(tileset, findings)
  local tiles, across = tileset.tiles, math.ceil(math.sqrt(#tileset.tiles * 1.5))
  local width, height = across * STEP_X + MARGIN, math.ceil(#tiles / across) * STEP_Y + MARGIN
  local canvas = raster.canvas(width, height)
  local function centre(number)
    return ((number - 1) % across + 0.5) * STEP_X + MARGIN / 2, (number - 1) // across * STEP_Y + MARGIN + 56
  end
  canvas:fill(line.box(0, 0, width, height), "#eceae4")
  local single = grid.new { cols = 1, rows = 1, hex = tileset.hex, value = 1 }
  for number, tile in ipairs(tiles) do
    local x, y = centre(number)
    local tall = tileset.hex and TILE / math.sqrt(0.75) or TILE
    local box = { x - TILE / 2, y - tall / 2, tileset.hex and TILE * 1.5 or TILE, tall }
    canvas:fill(line.box(table.unpack(box)), raster.mosaic { tiles = single, pictures = { tile.picture }, box = box })
    local words = tile.name .. (tile.variant > 0 and " " .. tile.variant or "")
    local text = raster.text(words, { font = "DejaVu Sans", size = math.min(12, 190 / utf8.len(words)) })
    canvas:text(text, { x - 1, y + 68, x + 1, y + 68 }, "#222")
  end
  for _, dead in ipairs(findings.dead_ends) do
    local x, y = centre(dead.tile)
    local half = tileset.hex and TILE * 0.29 or TILE / 2
    local frame = { x = x, y = y, angle = (dead.side - 1) * 2 * math.pi / (tileset.hex and 6 or 4) }
    canvas:fill(line.box(TILE / 2 - 1, -half, 6, 2 * half):move(frame), "#f00")
  end
  return canvas, width, height
end
