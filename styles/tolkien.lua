-- Ink on parchment, with red and blue lettering: the endpaper of a novel.
local fmap, layers = require "fmap", require "layers"

return fmap.style {
  palette = {
    paper = "#f2e4c2",
    age = "#9c6a22", -- stains and scorching
    table = "#2a1f17", -- what shows beyond the torn edge
    ink = "#2b1c12",
    accent = "#a02a18",
    shade = "#61422a",
    snow = "#ffffff",
    shallows = "#b9d3c6",
    sea = "#7fb2b0",
    sea_ink = "#24485a",
    road = "#7c3018",
    leaf = "#74843a",
    pine = "#4a7050",
    marsh = "#6f9670",
    sand = "#dba750",
    roof = "#b5472b",
  },
  fonts = { body = "EB Garamond 08", title = "Berenika" },
  layers = {
    layers.paper,
    layers.tints,
    layers.sea,
    layers.ripples,
    layers.coast,
    layers.rivers,
    layers.roads,
    layers.marshes,
    layers.plains,
    layers.mountains,
    layers.forests,
    layers.towns,
    layers.labels,
    layers.compass,
    layers.cartouche,
    layers.scale,
    layers.border,
    layers.ageing,
  },
}
