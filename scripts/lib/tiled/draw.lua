-- Draws a tiling as Tiled would, where its tiles overlap or its cells are not squares.
local geometry = require "lib.tiled.geometry"
local grid, line, raster = require "fmap.grid", require "fmap.line", require "fmap.raster"

local SINGLE = grid.new { cols = 1, rows = 1, value = 1 }

local function cells_in_order(tiling)
  local cols, rows, turns, cells = tiling.cells.cols, tiling.cells.rows, {}, {}
  for index = 0, cols * rows - 1 do
    local x, y, turn = geometry.place(tiling.tiled.shape, index % cols, index // cols, cols, rows)
    turns[index + 1], cells[turn] = turn, { x = x, y = y, tile = tiling.cells:get(index % cols, index // cols) }
  end
  table.sort(turns)
  for index, turn in ipairs(turns) do
    turns[index] = cells[turn]
  end
  return turns
end

local function stamp_for(art)
  local width, height = art.picture.red.cols, art.picture.red.rows
  return {
    paint = raster.mosaic {
      tiles = SINGLE,
      pictures = { art.picture },
      box = { -width / 2, -height / 2, width, height },
    },
    box = line.box(-width / 2 - 1, -height / 2 - 1, width + 2, height + 2),
    x = art.x + width / 2,
    y = art.y + height / 2,
    angle = math.rad(art.turn or 0),
  }
end

---Fits it to the middle of a page.
---@param canvas Canvas
---@param tiling table
---@param page_width number
---@param page_height number
return function(canvas, tiling, page_width, page_height)
  local width, height = geometry.pixels(tiling.tiled.shape, tiling.cells.cols, tiling.cells.rows)
  local scale, stamps, by_tile = math.min(page_width / width, page_height / height), {}, {}
  for key, art in pairs(tiling.tiled.arts) do
    stamps[key] = stamp_for(art)
  end
  for number, tile in ipairs(tiling.tiles) do
    local layer = 0
    by_tile[number] = {}
    for word in tile.gids:gmatch "%d+" do
      layer = layer + 1
      by_tile[number][layer] = stamps[layer .. " " .. word]
    end
  end
  local cells = cells_in_order(tiling)
  canvas:push { x = (page_width - width * scale) / 2, y = (page_height - height * scale) / 2, scale = scale }
  for layer in ipairs(tiling.tiled.layers) do
    for _, cell in ipairs(cells) do
      local stamp = by_tile[cell.tile][layer]
      if stamp then
        canvas:push { x = cell.x + stamp.x, y = cell.y + stamp.y, angle = stamp.angle }
        canvas:fill(stamp.box, stamp.paint)
        canvas:pop()
      end
    end
  end
  canvas:pop()
end
