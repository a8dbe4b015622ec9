-- Any tileset, solved on a grid: a folder of pictures, a rules.lua, a sheet, a Tiled file or an XML set.
local fmap, passes = require "fmap", require "passes"
local is_tiled = require("lib.tiled.document").is_tiled
local mosaic = require "lib.tiles.mosaic"
local read_tileset = require "lib.tiles"

local COLS, ROWS, LONGEST = 24, 18, 8192

local function reading(p)
  return {
    subset = p.subset,
    samples = p.samples > 0 and p.samples or nil,
    tolerance = p.tolerance > 0 and p.tolerance or nil,
    n = p.n > 0 and p.n or nil,
    tile_size = p.tile_size ~= "" and p.tile_size or nil,
    spacing = p.spacing > 0 and p.spacing or nil,
    margin = p.margin > 0 and p.margin or nil,
  }
end

-- A half-painted map gives the grid its size and shape.
local function grid_of(p)
  local tileset, cols, rows = read_tileset(p.tileset, reading(p)), COLS, ROWS
  local shape = tileset.kit and tileset.kit.shape
  if shape and is_tiled(p.pins) then
    local half_painted = require "lib.tiled.half_painted"
    shape, cols, rows = half_painted.read(p.pins).kit.shape, half_painted.extent(half_painted.read(p.pins).painting)
  end
  return { cols = p.cols > 0 and p.cols or cols, rows = p.rows > 0 and p.rows or rows, hex = tileset.hex }, shape
end

local function pixels_within(longest, p)
  local cells, shape = grid_of(p)
  if not shape or shape.orientation == "orthogonal" and not is_tiled(p.pins) then
    return mosaic.pixels(cells, read_tileset(p.tileset, reading(p)).tiles[1].picture, longest)
  end
  local width, height = require("lib.tiled.geometry").pixels(shape, cells.cols, cells.rows)
  local shrink = math.min(1, longest / math.max(width, height))
  return math.ceil(width * shrink), math.ceil(height * shrink)
end

local function size(p)
  local width, height = pixels_within(LONGEST, p)
  local full_width, full_height = pixels_within(math.maxinteger, p)
  if width == full_width and height == full_height then
    return width, height
  end
  local message = "the tiles are shrunk to fit %d pixels a side: the picture is %dx%d, not %dx%d; --size sets another"
  return width, height, message:format(LONGEST, width, height, full_width, full_height)
end

return fmap.map {
  style = "plain",
  params = {
    tileset = { default = "islands", file = "tileset", help = "the tiles and their rules" },
    subset = { default = "", help = "use only this subset of the tiles, or this terrain set" },
    samples = { default = 0, min = 0, max = 4096, help = "colours compared on an edge; 0 is the tileset's own, or 3" },
    tolerance = { default = 0, min = 0, max = 255, help = "how far compared colours may differ in each channel" },
    n = { default = 0, min = 0, max = 8, help = "from 2, every n by n block is one of the example map's" },
    tile_size = { default = "", help = "cuts a sheet, as 16 or 16x24" },
    spacing = { default = 0, min = 0, max = 4096, help = "pixels between a sheet's tiles" },
    margin = { default = 0, min = 0, max = 4096, help = "pixels round them" },
    cols = { default = 0, min = 0, max = 4096, help = "tiles across; 0 is 24, or as many as a map of pins has" },
    rows = { default = 0, min = 0, max = 4096, help = "tiles down; 0 is 18, or likewise" },
    periodic = { default = false, help = "the edges wrap round" },
    pins = { default = "", file = true, help = "a half-painted Tiled map, or a CSV file of col, row and tile" },
    order = { default = "fewest", choices = { "fewest", "entropy", "rows" }, help = "which cell is decided next" },
    attempts = { default = 10, min = 1, max = 1000000, help = "fresh starts before giving up" },
    force = { default = false, help = "force a tile where nothing fits, with a warning" },
  },
  size = size,
  passes = function(p)
    local cells = grid_of(p)
    local grid = { tileset = p.tileset, cols = cells.cols, rows = cells.rows, periodic = p.periodic, pins = p.pins }
    local search = { order = p.order, attempts = p.attempts, force = p.force }
    return { passes.tile_collapse(fmap.merged(reading(p), grid, search)) }
  end,
}
