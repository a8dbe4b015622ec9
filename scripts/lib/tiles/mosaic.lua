-- Where a tiling's cells lie on a page, and drawing them there.
local line, raster = require "fmap.line", require "fmap.raster"

local mosaic = { GROUND = "#23262e" }

local PITCH = math.sqrt(0.75)

---The size of a grid of cells that are 1 wide.
---@param cells Grid
---@return number width
---@return number height
function mosaic.extent(cells)
  return cells.cols + (cells.hex and 0.5 or 0), cells.hex and (cells.rows + 1 / 3) * PITCH or cells.rows
end

---The picture's size with each tile at its own, or reduced until no side is over `longest`.
---@param cells { cols: integer, rows: integer, hex: boolean? }
---@param picture table any tile's
---@param longest integer
---@return integer width
---@return integer height
function mosaic.pixels(cells, picture, longest)
  local across, down = mosaic.extent(cells)
  local width, height = picture.red.cols, cells.hex and picture.red.cols or picture.red.rows
  local longer = math.max(across, down * height / width)
  local tile_width = math.max(longest // longer, math.min(longest / longer, 1), math.min(width / height, 1))
  local shrink = math.min(1, tile_width / width)
  return math.ceil(across * width * shrink - 1e-6), math.ceil(down * height * shrink - 1e-6)
end

---The box in which all of a tiling shows, undistorted, in the middle of a page.
---@param tiling table
---@param width number
---@param height number
---@return number[] box
function mosaic.fitted(tiling, width, height)
  local across, down = mosaic.extent(tiling.cells)
  local tile = tiling.tiles[1].picture.red
  down = tiling.cells.hex and down or down * tile.rows / tile.cols
  local scale = math.min(width / across, height / down)
  local top = (height - down * scale) / 2
  return { (width - across * scale) / 2, top < 0.01 and 0 or top, across * scale, down * scale }
end

---The box for hexes that cover a page, with their ragged rim beyond its edges.
---@param cells Grid
---@param width number
---@param height number
---@return number[] box
function mosaic.covering(cells, width, height)
  local across, down = mosaic.extent(cells)
  local x_scale, y_scale = width / (across - 1), height / (down - 2 / 3 * PITCH)
  return { -x_scale / 2, -y_scale * PITCH / 3, across * x_scale, down * y_scale }
end

---Positions on the page as positions on the grid of cells.
---@param cells Grid
---@param box number[]
---@param xs Grid
---@param ys Grid
---@return Grid xs
---@return Grid ys
function mosaic.to_cells(cells, box, xs, ys)
  local across, down = mosaic.extent(cells)
  return (xs - box[1]) * (across / box[3]), (ys - box[2]) * (down / box[4])
end

---@param canvas Canvas
---@param tiling table
---@param box number[]
function mosaic.draw(canvas, tiling, box)
  local pictures = {}
  for number, tile in ipairs(tiling.tiles) do
    pictures[number] = tile.picture
  end
  local paint = raster.mosaic { tiles = tiling.cells, pictures = pictures, box = box }
  canvas:fill(line.box(box[1] - 1, box[2] - 1, box[3] + 2, box[4] + 2), paint)
end

---A canvas with a unit for each pixel, that shows a tiling at a size that is easy to look at.
---@param tiling table
---@param longest integer
---@return Canvas canvas
---@return number[] box
function mosaic.preview(tiling, longest)
  local width, height = mosaic.pixels(tiling.cells, tiling.tiles[1].picture, longest)
  local zoom = math.max(1, 600 // math.max(width, height))
  local box = { 0, 0, width * zoom, height * zoom }
  local canvas = raster.canvas(box[3], box[4])
  canvas:fill(line.box(table.unpack(box)), mosaic.GROUND)
  mosaic.draw(canvas, tiling, box)
  return canvas, box
end

---A PNG file of an unfinished tiling, with the cells at fault in red.
---@param tiling table
---@param faults integer[][]
---@return string
function mosaic.failure(tiling, faults)
  local canvas, box = mosaic.preview(tiling, 2000)
  local across, down = mosaic.extent(tiling.cells)
  local width, height = box[3] / across, box[4] / down
  for _, cell in ipairs(faults) do
    local x, y = tiling.cells:center(cell[1], cell[2])
    canvas:fill(line.box((x - 0.5) * width, (y - 0.5) * height, width, height), "#f00")
    canvas:stroke(line.ellipse(x * width, y * height, width + 8, height + 8), { color = "#f00", width = 2 })
  end
  return canvas:encode { width = box[3], height = box[4] }
end

return mosaic
