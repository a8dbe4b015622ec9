-- Fills a grid with a tileset's tiles, so that every one fits its neighbours.
local collapse = require "lib.tiles.collapse"
local fmap = require "fmap"
local read_tileset = require "lib.tiles"

return fmap.pass {
  name = "tile_collapse",
  gives = { "tiling" },
  options = {
    tileset = "islands",
    subset = "",
    samples = false, -- this and the next five are the tileset's own, unless they are set
    tolerance = false,
    n = false,
    tile_size = false,
    spacing = false,
    margin = false,
    cols = 24,
    rows = 18,
    periodic = false,
    pins = "",
    order = "fewest",
    attempts = 10,
    force = false,
  },
  run = function(_, options, random)
    local tileset = read_tileset(options.tileset, options)
    return { tiling = collapse(tileset, fmap.merged(options, { seed = random:integer(0, 1e9) })) }
  end,
}
