-- A storybook watercolour: pooled washes, bright trees and castles, banners, and a sea full of ships and creatures.
local fmap, layers = require "fmap", require "layers"
local country = require "symbols.storybook.country"
local creatures, ships = require "symbols.creatures", require "symbols.ships"
local heraldry = require "symbols.storybook.heraldry"
local homes = require "symbols.storybook.homes"

local function script(size, color, tracking)
  return { font = "title", bold = true, size = size, color = color, tracking = tracking or 0.03 }
end

return fmap.style {
  palette = {
    paper = "#fdf8e8",
    age = "#b98f4a",
    table = "#fdf8e8",
    ink = "#3a2c2c",
    accent = "#d23a24",
    shade = "#484a9c",
    snow = "#ffffff",
    sea = "#36a6d2",
    shallows = "#7cc6e2",
    foam = "#bfe6f2",
    sea_ink = "#1c4f86",
    road = "#9a4a22",
    meadow = "#c2d655",
    leaf = "#78bd38",
    pine = "#2f8a5e",
    marsh = "#4fb39a",
    sand = "#f2bd55",
    gold = "#f6be32",
    rock = "#a897dc",
    stone = "#f3e1bb",
    roof = "#ee7038",
    wood = "#b9772f",
    sail = "#fdf0c6",
    scales = "#38b47c",
    belly = "#f8d878",
    fin = "#f0664e",
    whale = "#4c8ad8",
    kraken = "#ee7f5c",
  },
  fonts = { body = "Essays1743", title = "TeX Gyre Chorus" },
  pen = { nib = 0.52, wobble = 0.14, wash = 0.6 },
  layers = {
    layers.paper,
    layers.washes,
    layers.washed_sea,
    layers.farmland { crops = { "gold", "leaf", "roof", "gold" }, tint = 0.45, furrows = 0.2 },
    layers.ripples { offsets = { 4.4, 9.5 }, wave_gap = 44 },
    layers.coast { width = 0.8, cliffs = false },
    layers.rivers { bank = 0.36, opens_at = 0.6, water = "shallows", ink = 1 },
    layers.roads { dash = 0.6, gap = 2.2, width = 1.4 },
    layers.canals,
    layers.marshes,
    layers.landforms,
    layers.plains { flowers = { "accent", "snow", "whale", "gold" } },
    layers.mountains {
      classes = {
        { kind = "whitecap", above = 0.72, draw = country.whitecap },
        { kind = "mountain", above = 0.34, draw = country.mountain },
        { kind = "hill", above = 0.215, draw = country.hill },
      },
      sizes = { { 0.2, 8 }, { 0.34, 10.5 }, { 0.42, 15 }, { 0.7, 25 }, { 1, 32 } },
      spacing = { { 6, 14 }, { 10, 17 }, { 15, 20 }, { 30, 37 } },
    },
    layers.forests {
      gap = 6.1,
      size = 4.5,
      strays = 0.04,
      broadleaf = country.broadleaf,
      conifer = country.conifer,
      jungle = country.palm,
    },
    layers.borders { pattern = "x", size = 1.45, width = 1.15, color = "accent", band = 0 },
    layers.own_features,
    layers.towns { scale = 0.46, symbols = homes.KINDS },
    layers.sea_life {
      cast = {
        { scale = 0.23, chance = 0.7, creatures.serpent, creatures.serpent, creatures.kraken },
        { scale = 0.2, ships.galley, ships.galley, ships.carrack },
        { scale = 0.19, chance = 0.75, creatures.whale, creatures.dolphins },
        { scale = 0.15, chance = 0.5, ships.carrack, creatures.dolphins },
      },
    },
    layers.dry_brush,
    layers.labels {
      realm = script(34, "accent", 0.08),
      city = { size = 10.8, tracking = 0.02, color = "ink", bold = true },
      place = { size = 9, tracking = 0.02, color = "ink" },
      range = { size = 11, tracking = 0.12, color = "shade", italic = true, bold = true },
      hills = { size = 9.6, tracking = 0.1, color = "shade", italic = true, bold = true },
      forest = { size = 9.6, tracking = 0.06, color = "ink", italic = true },
      sea = script(24, "sea_ink", 0.14),
      halo = 1.9,
      weight = 0.12,
    },
    layers.compass { size = 106, draw = heraldry.sunburst },
    layers.cartouche {
      draw = heraldry.banner,
      title = { font = "title", size = 38, tracking = 0.03, bold = true },
      subtitle = { size = 8.6, italic = true, drop = 15 },
    },
    layers.scale { draw = heraldry.scale_bar },
    layers.border { margin = 30, side = heraldry.vine, corner = heraldry.rose },
    layers.ageing { mottle = 0.35, burn = 0.12, grain = 0.7, torn = 0 },
  },
}
