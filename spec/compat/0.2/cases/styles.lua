-- Styles, print and the game table, on a saved world.
local expect = require "spec.compat.expect"
local at_least, matching, near, words = expect.at_least, expect.matching, expect.near, expect.words

local function label(text, left, right, top, bottom)
  local x, y = near((left + right) / 2, (right - left) / 2), near((top + bottom) / 2, (bottom - top) / 2)
  return { text = text, x = x, y = y }
end

local NEAR_GUTTER = { { kind = "city", x = near(500, 30) } }
local ONE_INK = expect.exactly { "#000000", "#ffffff" }

return {
  {
    "marches.json --style survey.lua -o a.svg -o a.png --report a.json",
    ["a.png"] = { middles = { ["#fe0080"] = { col = near(60, 2), row = near(84, 2) } } },
    ["a.svg"] = {
      layers = expect.without({ "ageing" }, { "landforms" }),
      labels = { { text = "Old Wick", fill = "#008080" } },
      layer = {
        cairns = { fills = { ["#fefe00"] = 1 } },
        frontiers = { fills = { ["#00fefe"] = at_least(1) } },
        own_features = { fills = { ["#fe8000"] = 5 }, texts = { "Rung at 620" } },
        legend = { texts = words { "heap of stones", "signal fire", "wharf", "ley" } },
      },
    },
    ["a.json"] = {
      labels = { label("The Marches", 0, 333, 0, 150), label("Old Wick", 390, 410, 80, 100) },
      symbols = { { kind = "fire", x = 400, y = 110 } },
    },
  },
  {
    "marches.json --style woodcut.lua --gutter 6% -o b.svg --report b.json",
    ["b.svg"] = { fills = ONE_INK, texts = words { "Varrowmere" } },
    ["b.json"] = { symbols = expect.without(NEAR_GUTTER, { { kind = "town", x = 720, y = 140 } }) },
  },
  {
    "marches.json --style book --paper 10x3in --dpi 40 --gutter 16mm --bleed 0.125in -o c.pdf -o c.png -o c.svg"
      .. " -o saved.json --report c.json",
    ["c.pdf"] = { points = "738x234", trimmed = "720x216", letters = expect.containing { "varrowmere" } },
    ["c.png"] = expect.picture "410x130",
    ["c.svg"] = { fills = ONE_INK },
    ["saved.json"] = { places = { { name = "Varrowmere", x = 500 } } },
    ["c.json"] = { symbols = expect.without(NEAR_GUTTER, { { kind = "city" } }) },
  },
  {
    "nearer.json --style outlines.lua -o d.svg",
    ["d.svg"] = { fills = ONE_INK, layers = { "frontiers", "inset" }, texts = words { "Varrowmere", "Stated Light" } },
  },
  {
    "marches.json --style hexcrawl --grid hex:40 --hide secrets -o e.csv -o e.svg -o e.raw -o e.godot.r16",
    ["e.csv"] = {
      header = matching "^col,row,x,y,biome,elevation,number,places,cell",
      rows = expect.without(
        { { places = matching "Roost" } },
        { { col = 4, row = 1, number = 4.01, cell = "#04.01", places = matching "Varrowmere" } }
      ),
    },
    ["e.svg"] = { texts = { "04.01" }, layers = { "hex_signs" } },
    ["e.raw"] = { side = 1025, highest = at_least(0.4), last = 0 },
    ["e.godot.r16"] = { samples = 400 * 120, lowest = expect.at_most(0.2), highest = at_least(0.4) },
  },
}
