-- A blur for filters whose cost does not grow with the picture: a wide one is worked out on fewer, larger cells.

-- To move a grid by part of a cell and back blurs it a little, at a fifth of the cost.
local function blurred(grid, variance)
  local in_cells = variance / grid.cell ^ 2
  if in_cells > 0.75 then
    return grid:blur(math.sqrt(variance))
  end
  local shift = (1 - math.sqrt(math.max(1 - 2 * in_cells, 0))) / 2 * grid.cell
  return grid:resample({ x = shift, y = shift }):resample { x = -shift, y = -shift }
end

---@param picture FilterPicture
---@param channel Grid like the picture's
---@param radius number
---@param coarsest number the largest cell that will do
---@return Grid blurred on cells that are the same in every tile
---@return fun(grid: Grid, x: number?, y: number?): Grid enlarged gives a grid like that one the picture's cells
return function(picture, channel, radius, coarsest)
  local pixel, factor = channel.cell, 1
  while 2 * factor * pixel <= coarsest do
    factor = 2 * factor
  end
  local left, top =
    math.floor(picture.x / pixel + 0.5) % factor * pixel, math.floor(picture.y / pixel + 0.5) % factor * pixel
  local small, corner = channel, { x = -left, y = -top }
  while small.cell < factor * pixel do -- each halving is the mean of four cells
    local cell = small.cell * 2
    local cols, rows = (channel.cols + factor) * pixel // cell + 1, (channel.rows + factor) * pixel // cell + 1
    small, corner = small:resample { cols = cols, rows = rows, cell = cell, x = corner.x, y = corner.y }, {}
  end
  local function enlarged(grid, x, y)
    if factor == 1 and not x then
      return grid
    end
    return grid:resample { like = channel, x = left + (x or 0), y = top + (y or 0) }
  end
  return blurred(small, radius ^ 2 - (small.cell ^ 2 - pixel ^ 2) / 4), enlarged -- halving has blurred a little
end
