-- Hex masks as the terrain of a world.
local fmap, grid, line, raster = require "fmap", require "fmap.grid", require "fmap.line", require "fmap.raster"
local read_tileset = require "lib.tiles"

local masks = {}

---A tileset that must be one of hex masks.
---@param name string
---@return Tileset
function masks.read(name)
  local tileset = read_tileset(name, { hex = true })
  if not tileset.hex then
    fmap.reject(tileset.path, nil, "this needs hex masks, whose rules.lua lists `terrains`: use tiles.lua for this set")
  end
  return tileset
end

local known_pictures = setmetatable({}, { __mode = "k" })

local function coded_pictures(tileset)
  if not known_pictures[tileset] then
    known_pictures[tileset] = {}
    for number, tile in ipairs(tileset.tiles) do
      local coded = tile.terrain / 255
      known_pictures[tileset][number] = { red = coded, green = coded, blue = coded, alpha = tile.picture.alpha }
    end
  end
  return known_pictures[tileset]
end

---The number of the terrain at each sample of a grid.
---@param tileset Tileset
---@param cells Grid
---@param box number[] where the cells lie on the grid
---@param layout Grid
---@return Grid
function masks.stitch(tileset, cells, box, layout)
  local pictures, width, height = coded_pictures(tileset), layout.cols * layout.cell, layout.rows * layout.cell
  local canvas = raster.canvas(width, height)
  local paint = raster.mosaic { tiles = cells, pictures = pictures, box = box, exact = true }
  canvas:fill(line.box(-1, -1, width + 2, height + 2), paint)
  local coded = canvas:pixels({ width = layout.cols, height = layout.rows }).red
  return grid.new { like = layout } + (coded * 255 + 0.5):floor()
end

return masks
