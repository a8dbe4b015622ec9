-- Any tileset, solved on a grid: a folder of PNG tiles, one with a rules.lua, or an XML set.
local fmap, passes = require "fmap", require "passes"
local mosaic = require "lib.tiles.mosaic"
local read_tileset = require "lib.tiles"

local function reading(p)
  return {
    subset = p.subset,
    samples = p.samples > 0 and p.samples or nil,
    tolerance = p.tolerance > 0 and p.tolerance or nil,
  }
end

return fmap.map {
  style = "plain",
  params = {
    tileset = { default = "islands", file = "tileset", help = "the tiles and their rules" },
    subset = { default = "", help = "use only this subset of the tiles" },
    samples = { default = 0, min = 0, max = 4096, help = "colours compared on an edge; 0 is the tileset's own, or 3" },
    tolerance = { default = 0, min = 0, max = 255, help = "how far compared colours may differ in each channel" },
    cols = { default = 24, min = 1, max = 4096, help = "tiles across" },
    rows = { default = 18, min = 1, max = 4096, help = "tiles down" },
    periodic = { default = false, help = "the edges wrap round" },
    pins = { default = "", file = true, help = "a CSV file of col, row, tile and perhaps variant" },
    order = { default = "fewest", choices = { "fewest", "entropy", "rows" }, help = "which cell is decided next" },
    attempts = { default = 10, min = 1, max = 1000000, help = "fresh starts before giving up" },
    force = { default = false, help = "force a tile where nothing fits, with a warning" },
  },
  size = function(p)
    local tileset = read_tileset(p.tileset, reading(p))
    return mosaic.pixels({ cols = p.cols, rows = p.rows, hex = tileset.hex }, tileset.tiles[1].picture, 8192)
  end,
  passes = function(p)
    local grid = { tileset = p.tileset, cols = p.cols, rows = p.rows, periodic = p.periodic, pins = p.pins }
    local search = { order = p.order, attempts = p.attempts, force = p.force }
    return { passes.tile_collapse(fmap.merged(reading(p), grid, search)) }
  end,
}
