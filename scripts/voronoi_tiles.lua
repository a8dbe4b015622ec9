-- An island of stepped Voronoi tiles in 3D. With `--style` it is a world like any other.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  extends = require "lib.maps.settled",
  style = "diorama",
  params = {
    cols = { default = 36, min = 1, max = 400, help = "tiles across" },
    rows = { default = 27, min = 1, max = 400, help = "tiles down" },
    tile_size = { default = 1.0, min = 0.1, max = 10, help = "a tile's width against the terrains' heights" },
    offset = { default = 0.5, min = 0, max = 1, switch = true, help = "tiles that even columns are shifted by" },
    jitter = { default = 0.3, min = 0, max = 2, switch = true, help = "tiles that noise moves a centre by" },
    relax = {
      default = 0.08,
      min = 0,
      max = 2,
      switch = true,
      help = "the step toward each neighbour of the same kind",
    },
    angle = { default = 20.0, min = -720, max = 720, help = "degrees that the view is turned by" },
    towns = { default = 16 },
    landmarks = false, -- its tiles are drawn as they were solved
    tolerance = false,
  },
  passes = function(p)
    local tiles = { cols = p.cols, rows = p.rows, tile_size = p.tile_size, angle = p.angle }
    local moves = { offset = p.offset, jitter = p.jitter, relax = p.relax }
    return {
      { passes.stepped_tiles(fmap.merged(tiles, moves)), passes.terrain_fields, after = "page_margin" },
      rivers = { lakes = 2 },
      farmland = false,
      peoples = { count = 2 },
      names = { languages = { "hearth", "fell", "elder", "sunward" } },
    }
  end,
}
