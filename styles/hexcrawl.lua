-- A referee's map: flat tints, and one terrain sign to each numbered hex. `-o key.csv` lists the same hexes.
local fmap, layers = require "fmap", require "layers"
local signs = require "symbols.signs"

local function look(size, color, more)
  return fmap.merged({ size = size, tracking = 0.03, color = color, bold = true }, more or {})
end

local CAPITALS, ITALIC = { capitals = true, tracking = 0.18 }, { italic = true }

return fmap.style {
  palette = fmap.merged(require "data.biome_colors", {
    paper = "#fdfaf0",
    ink = "#26221e",
    accent = "#b3261c",
    road = "#9c2f1c",
    frontier = "#7a3b7d",
    sea = "#bfe0ee",
    lake = "#a9d8ee",
    river = "#3d8cc4",
    sea_ink = "#1f5c8a",
    leaf = "#4f8a3c",
    pine = "#2c6146",
    wood = "#85622f",
    rock = "#eadcc6",
    land = "#dce8ac",
    grassland = "#dce8ac",
    heath = "#e2d8b8",
    fields = "#f3e9a4",
    forest = "#a5cd85",
    ["pine forest"] = "#92c0a0",
    marsh = "#b7d6c6",
    hills = "#e3c98f",
    mountain = "#c4a382",
  }),
  fonts = { body = "TeX Gyre Heros", title = "TeX Gyre Bonum" },
  layers = {
    layers.hex_tints,
    layers.blue_lines,
    layers.hex_signs,
    layers.frontiers,
    layers.roads { dash = 0, width = 0.9, bridge = function() end },
    layers.canals { width = 1.9 },
    layers.hex_numbers,
    layers.own_features,
    layers.towns { scale = 1.4, symbols = signs.KINDS },
    layers.labels {
      realm = look(11, "frontier", CAPITALS),
      city = look(8, "ink", { capitals = true }),
      place = look(7, "ink"),
      ruin = look(7, "ink", ITALIC),
      range = look(7.4, "ink", CAPITALS),
      hills = look(7, "ink", ITALIC),
      peak = look(7, "ink", ITALIC),
      forest = look(7, "pine", ITALIC),
      marsh = look(7, "pine", ITALIC),
      desert = look(7, "ink", ITALIC),
      island = look(7, "ink", ITALIC),
      sea = look(11, "sea_ink", CAPITALS),
      bay = look(7, "sea_ink", ITALIC),
      lake = look(7, "sea_ink", ITALIC),
      river = look(6.6, "sea_ink", ITALIC),
      halo = 1.3,
      weight = 0,
    },
    layers.cartouche {
      draw = function(pen)
        signs.panel(pen, 420, 130, 5)
      end,
      title = { font = "title", size = 25, bold = true, color = "ink" },
      subtitle = { size = 8, italic = true },
    },
    layers.hex_scale,
    layers.legend,
  },
}
