-- Where the cells of a Tiled map lie: in pixels, and on the solver's grid, whose hexes point up with odd rows shifted.
local geometry = {}

-- Tiled rounds a hex's sides down to even. `along` is the way that the shifted lines run.
local function hex_steps(shape)
  local along, across = shape.tilewidth & ~1, shape.tileheight & ~1
  if shape.staggeraxis == "x" then
    along, across = across, along
  end
  local tip = (across - shape.hexsidelength) // 2
  return along, tip + shape.hexsidelength, tip
end

local function turned(shape, a, b)
  if shape.staggeraxis == "x" then
    return b, a
  end
  return a, b
end

local function is_shifted(shape, line)
  return line % 2 == (shape.staggerindex == "even" and 0 or 1)
end

---@param shape table
---@param cols integer
---@param rows integer
---@return integer width
---@return integer height
function geometry.pixels(shape, cols, rows)
  if shape.orientation == "isometric" then
    return (cols + rows) * shape.tilewidth // 2, (cols + rows) * shape.tileheight // 2
  elseif shape.orientation == "hexagonal" then
    local length, lines = turned(shape, cols, rows)
    local along, step, tip = hex_steps(shape)
    return turned(shape, length * along + (lines > 1 and along // 2 or 0), lines * step + tip)
  end
  return cols * shape.tilewidth, rows * shape.tileheight
end

---The top left of a cell's box, and a number that is higher for those that are drawn later.
---@param shape table
---@param col integer
---@param row integer
---@param cols integer
---@param rows integer
---@return number x
---@return number y
---@return integer turn
function geometry.place(shape, col, row, cols, rows)
  if shape.orientation == "isometric" then
    return (col - row + rows - 1) * shape.tilewidth // 2, (col + row) * shape.tileheight // 2, (col + row) * cols + col
  elseif shape.orientation == "hexagonal" then
    local position, line = turned(shape, col, row)
    local along, step = hex_steps(shape)
    local shift = is_shifted(shape, line) and 1 or 0
    local x, y = turned(shape, position * along + shift * along // 2, line * step)
    return x, y - shape.tileheight % 2, (2 * row + (shape.staggeraxis == "x" and shift or 0)) * cols + col
  end
  local down, across =
    shape.renderorder:find "up" and rows - row or row, shape.renderorder:find "left" and cols - 1 - col or col
  return col * shape.tilewidth, row * shape.tileheight, down * cols + across
end

---A cell's column and row on the solver's grid. Given a map's size, it gives that of the grid. Grids will do too.
---@generic T: integer|Grid
---@param shape table
---@param col T
---@param row T
---@return T col
---@return T row
function geometry.to_solver(shape, col, row)
  col, row = turned(shape, col, row)
  return col, row + (shape.staggerindex == "even" and 1 or 0)
end

return geometry
