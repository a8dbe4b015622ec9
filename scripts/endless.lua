-- A window on an unbounded hex world. Any two windows with one seed agree where they overlap.
local fmap, passes = require "fmap", require "passes"

local FAR = 999000000

return fmap.map {
  style = "endless",
  params = {
    x = { default = 0, min = -FAR, max = FAR, help = "the top left cell's column" },
    y = { default = 0, min = -FAR, max = FAR, help = "the top left cell's row" },
    cols = { default = 40, min = 1, max = 512, help = "hexes across" },
    rows = { default = 35, min = 1, max = 512, help = "hexes down" },
    tileset = { default = "hexes", file = "tileset", help = "the hex masks and their terrains" },
  },
  passes = function(p)
    return {
      passes.endless_window { tileset = p.tileset, col = p.x, row = p.y, cols = p.cols, rows = p.rows },
      passes.coastline {},
      passes.endless_country {},
    }
  end,
}
