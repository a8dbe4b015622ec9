-- A plate from an atlas: biome colours, shaded relief, stepped sea, and a legend.
local fmap, layers = require "fmap", require "layers"
local signs = require "symbols.signs"

return fmap.style {
  palette = fmap.merged(require "data.biome_colors", {
    paper = "#fbf8ef",
    ink = "#26272c",
    accent = "#b8352a",
    deep = "#86b7d6",
    shallows = "#d9edf1",
    sea_ink = "#245c86",
    river = "#3f86b8",
    road = "#b8402e",
    frontier = "#7a3b7d",
    shade = "#3d4463",
    sunlight = "#fffbe6",
  }),
  fonts = { body = "EB Garamond 08", title = "EB Garamond 08" },
  layers = {
    layers.depths,
    layers.biome_tints,
    layers.shaded_relief,
    layers.blue_lines,
    layers.provinces { narrowest = 22, invented = true },
    layers.borders { size = 1.25, width = 0.9, band = 7 },
    layers.roads { dash = 0, width = 0.6, bridge = function() end },
    layers.canals { width = 1.9 },
    layers.own_features,
    layers.towns { scale = 1, symbols = signs.KINDS },
    layers.graticule,
    layers.labels {
      realm = { size = 16, tracking = 0.5, color = "frontier", capitals = true },
      city = { size = 9.6, tracking = 0.06, color = "ink", capitals = true },
      range = { size = 10, tracking = 0.3, color = "ink", capitals = true, italic = true },
      forest = { size = 9, tracking = 0.12, color = "ink", italic = true },
      sea = { size = 15, tracking = 0.5, color = "sea_ink", capitals = true, italic = true },
      river = { size = 8.6, tracking = 0.07, color = "sea_ink", italic = true },
      halo = 1.7,
    },
    layers.compass { size = 62, draw = signs.north },
    layers.cartouche {
      draw = function(pen)
        signs.panel(pen, 420, 130, 5)
      end,
      title = { font = "title", size = 25, tracking = 0.16, capitals = true, color = "ink" },
    },
    layers.scale { draw = signs.scale_bar },
    layers.legend,
  },
}
