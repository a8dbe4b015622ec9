-- Black ink on white for the pages of a paperback.
-- `press` makes any layer print cleanly: no grey, no line under 0.25 pt and no text under 6 pt.
local fmap, layers, line = require "fmap", require "layers", require "fmap.line"
local signs = require "symbols.signs"

local function rules(pen, length)
  pen:fill { line.box(-5, -5, length + 10, 2), line.box(0, -0.35, length, 0.7) }
end

-- With only its ends numbered, since the letters cannot shrink with it.
local function scale_bar(pen, length, numbers, unit)
  signs.scale_bar(pen, length, numbers, unit, { numbered = #numbers - 1, aside = 8.5 / pen.scale })
end

return fmap.style {
  press = { line = 0.25, text = 6, sheet = 178 }, -- points, on a map that is so many millimetres long
  palette = {
    paper = "#ffffff",
    ink = "#000000",
    accent = "#000000",
    roof = "#000000",
    sea = "#ffffff",
    shallows = "#ffffff",
  },
  fonts = { body = "EB Garamond 08", title = "EB Garamond 08" },
  pen = { nib = 0.8, gap = 1.7, wobble = 0.1 },
  layers = {
    layers.paper,
    layers.ripples { offsets = { 3.2, 7.2, 12.5 }, wave_gap = 70 },
    layers.coast { width = 1.5, cliffs = false },
    layers.rivers { bank = 0.7, opens_at = 1.5, water = "paper", ink = 0 },
    layers.roads { width = 0.9 },
    layers.borders { pattern = "-+", color = "ink", band = 0, size = 1.25, width = 1 },
    layers.canals,
    layers.marshes { gap = 11 },
    layers.landforms,
    layers.plains,
    layers.mountains { sizes = { { 0.2, 8 }, { 0.34, 11 }, { 0.42, 16 }, { 0.7, 27 }, { 1, 35 } } },
    layers.forests { size = 4.8, gap = 6.8 },
    layers.own_features,
    layers.towns { scale = 0.46 },
    layers.sea_life,
    layers.labels { realm = { size = 19 }, city = { size = 14 }, sea = { size = 17 }, weight = 0, halo = 2.6 },
    layers.compass { size = 80, draw = signs.north },
    layers.cartouche {
      draw = function(pen)
        signs.panel(pen, 450, 150, 6)
      end,
      title = { size = 27, bold = false, tracking = 0.1, capitals = true },
    },
    layers.scale { draw = scale_bar },
    layers.border { margin = 14, side = rules, corner = function() end },
  },
}
