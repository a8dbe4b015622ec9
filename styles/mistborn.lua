-- A steel engraving of an ash-fallen empire: ruled seas, smoking cones, mist, and riveted iron.
local fmap, layers = require "fmap", require "layers"
local crags = require "symbols.gothic.crags"
local creatures, ships = require "symbols.creatures", require "symbols.ships"
local ironwork = require "symbols.gothic.ironwork"
local works = require "symbols.gothic.works"

local function capitals(size, tracking)
  return { size = size, tracking = tracking, color = "ink", capitals = true }
end

return fmap.style {
  palette = {
    paper = "#f6f6f3",
    mist = "#ffffff",
    age = "#4d5258",
    table = "#1b1d20",
    ink = "#08090b",
    accent = "#08090b",
    shade = "#23272d",
    sea = "#0e1116",
    shallows = "#aab0b6",
    river = "#7d838a",
    sea_ink = "#08090b",
    road = "#08090b",
    leaf = "#555a60",
    sand = "#8a8e93",
  },
  fonts = { body = "EB Garamond 08", title = "Essays1743" },
  pen = { nib = 0.54, wobble = 0.02, gap = 1.05, depth = 0.6 },
  layers = {
    layers.paper,
    layers.engraving,
    layers.ruled_sea,
    layers.mist, -- under all else, so that it greys no tree and hides no line
    layers.coast { width = 1.3, cliffs = false },
    layers.rivers { opens_at = 1.3, water = "river" },
    layers.farmland { tint = 0.04, furrows = 0.7 },
    layers.marshes,
    layers.landforms,
    layers.plains { sparse = true },
    layers.mountains {
      classes = {
        { kind = "whitecap", above = 0.78, draw = crags.whitecap },
        { kind = "mountain", above = 0.34, draw = crags.mountain },
        { kind = "hill", above = 0.225, draw = crags.hill },
      },
      sizes = { { 0.2, 6.4 }, { 0.34, 9 }, { 0.42, 12 }, { 0.7, 18 }, { 1, 23 } },
    },
    layers.forests { gap = 4.9, size = 3.3, copses = 0.15, broadleaf = crags.broadleaf, conifer = crags.conifer },
    layers.borders { pattern = "-+", size = 1.1, width = 1.15, band = 3.4, tint = "paper", alpha = 0.85 },
    layers.ashmounts,
    layers.roads { dash = 0.5, gap = 1.8, width = 1.25, bridge = works.bridge },
    layers.canals,
    layers.own_features,
    layers.towns { scale = 0.42, symbols = works.KINDS },
    layers.sea_life {
      cast = {
        { scale = 0.2, chance = 0.65, creatures.kraken, creatures.kraken, creatures.whale },
        { scale = 0.16, chance = 0.8, ships.steamer, ships.steamer, ships.carrack },
        { scale = 0.16, chance = 0.4, creatures.serpent },
      },
    },
    layers.labels {
      realm = { font = "title", size = 18, tracking = 0.5, color = "ink", capitals = true, bold = true },
      city = capitals(9.6, 0.1),
      place = { size = 9.4, tracking = 0.03, color = "ink" },
      range = capitals(9.6, 0.3),
      sea = { size = 17, tracking = 0.5, color = "ink", capitals = true, italic = true },
      halo = 2.2,
      halo_at_sea = true,
      weight = 0.16,
    },
    layers.compass { size = 98, draw = ironwork.compass },
    layers.cartouche {
      draw = ironwork.plate,
      title = { font = "title", size = 25, bold = true, tracking = 0.1, capitals = true },
      subtitle = { size = 9, italic = true, tracking = 0.04, drop = 14.5 },
    },
    layers.scale { draw = ironwork.scale_bar },
    layers.border { margin = 27, side = ironwork.girder, corner = ironwork.boss },
    layers.ageing { mottle = 0.12, burn = 0.12, grain = 0.35, torn = 0 },
  },
}
