-- A world grown from hex tiles by wave function collapse. Add `--style plain` to see the masks.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  extends = require "lib.maps.settled",
  params = {
    tileset = { default = "hexes", file = "tileset", help = "the hex masks and their terrains" },
    cols = { default = 48, min = 1, max = 1024, help = "hexes across" },
    rows = { default = 0, min = 0, max = 1024, help = "hexes down; 0 suits the page" },
    starts = { default = 4, min = 0, max = 1000, help = "random seed tiles" },
    pins = { default = "", file = true, help = "a CSV file of col, row and a tile or terrain" },
  },
  passes = function(p)
    local hex = math.min(1000 / p.cols, 40)
    return {
      {
        passes.hex_collapse { tileset = p.tileset, cols = p.cols, rows = p.rows, starts = p.starts, pins = p.pins },
        passes.terrain_fields { melt = hex * 0.28, drift = hex * 0.55, ragged = math.min(hex * 0.4, 9) },
        after = "page_margin",
      },
      biomes = { table = "painted" },
      names = { languages = { "hearth", "elder", "fell", "sunward", "meadow", "foundry" } },
    }
  end,
}
