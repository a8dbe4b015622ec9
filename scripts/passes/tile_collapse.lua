-- Fills a grid with a tileset's tiles, so that every one fits its neighbours.
local fmap = require "fmap"
local pins = require "lib.tiles.pins"
local read_tileset = require "lib.tiles"
local solve = require "lib.tiles.solve"

return fmap.pass {
  name = "tile_collapse",
  gives = { "tiling" },
  options = {
    tileset = "islands",
    subset = "",
    samples = false, -- and `tolerance`: the tileset's own, unless they are set
    tolerance = false,
    cols = 24,
    rows = 18,
    periodic = false,
    pins = "",
    order = "fewest",
    attempts = 10,
    force = false,
  },
  run = function(_, options, random)
    local settings = { subset = options.subset, samples = options.samples or nil, tolerance = options.tolerance or nil }
    local tileset = read_tileset(options.tileset, settings)
    local pinned = pins.read(options.pins, tileset, options.cols, options.rows)
    return { tiling = solve.run(tileset, fmap.merged(options, { pins = pinned, seed = random:integer(0, 1e9) })) }
  end,
}
