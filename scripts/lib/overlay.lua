-- The grid of hexes or squares that a game table lays over a map. It starts at the picture's top left.
local grid = require "fmap.grid"

local overlay = {}

local USUAL_WIDTH = 25 -- map units, flat side to flat side
local WIDTH_FOR_SIGNS = 100 / 3

---@param world World
---@param recipe { grid: { shape: string, pixels: integer?, signs: boolean? }?, size: integer[] }
---@return Grid
function overlay.cells(world, recipe)
  local wanted, scale = recipe.grid or {}, math.max(table.unpack(recipe.size)) / math.max(world.width, world.height)
  local usual = wanted.signs and WIDTH_FOR_SIGNS or USUAL_WIDTH
  local cell, hex = (wanted.pixels or math.max(math.floor(usual * scale + 0.5), 1)) / scale, wanted.shape ~= "square"
  local rows = math.ceil(world.height / cell / (hex and math.sqrt(0.75) or 1) - 1e-3)
  return grid.new { cols = math.ceil(world.width / cell - 1e-3), rows = math.max(rows, 1), cell = cell, hex = hex }
end

---A cell's number as the map shows it: its column, a dot, and its row.
---@param cells Grid
---@param col integer
---@param row integer
---@return string
function overlay.number(cells, col, row)
  local digits = "%0" .. math.max(#tostring(math.max(cells.cols, cells.rows) - 1), 2) .. "d"
  return (digits .. "." .. digits):format(col, row)
end

return overlay
