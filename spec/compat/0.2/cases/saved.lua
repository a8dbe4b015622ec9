-- Saved worlds are drawn with what they hold, and can be zoomed. worlds_spec.lua checks that none of it is lost.
local expect = require "spec.compat.expect"
local count, exactly, near, words = expect.count, expect.exactly, expect.near, expect.words

local NEW_TOWN = { name = "Élan & <Sons>", kind = "town", x = 410, y = 200 }

return {
  {
    "edited.json --style survey.lua -o a.svg -o a.png --report a.json",
    ["a.png"] = { middles = { ["#fe0080"] = { col = near(208, 2), row = near(44, 2) } } },
    ["a.svg"] = {
      layers = expect.without({ "scale" }, { "compass" }),
      texts = expect.without(
        words { "Sunkby", "Zoresh", "Brannøy" },
        words {
          "Élan & <Sons>",
          "Hush Hall",
          "Pennywater",
          "The Cinder Way",
          "The crossing",
          "Eastmarch",
          "Amended Bay",
        }
      ),
    },
    ["a.json"] = {
      warnings = { expect.matching "Sunkby" },
      labels = {
        { text = "Kingsquay", x = near(700, 10), y = near(100, 10) },
        { text = "Here be reefs", x = near(350, 10), y = near(130, 10) },
      },
      symbols = { { kind = "tower", x = 850, y = 160 } },
    },
  },
  {
    "narnia --seed 7 --size 400x120 --set towns=0 --edits edited.json -o b.facts",
    ["b.facts"] = { places = { NEW_TOWN }, regions = { { name = "Here be reefs", kind = "label", x = 350, y = 130 } } },
  },
  {
    "marches.json --hide secrets -o c.svg -o c.geojson -o c.json",
    prepare = "rm -r passes marches.lua errands.lua",
    ["c.svg"] = {
      texts = expect.without(
        words { "Spy's Roost", "The spy's way", "False Light", "Smugglers' Stair" },
        words { "The Marches", "Old Wick", "The tithe round", "Leagues" }
      ),
      layer = { own_features = { fills = { ["#fe0000"] = 4, ["#00fe00"] = 1, ["#fe00fe"] = 1 } } },
      per_map_unit = near(0.2, 0.004),
    },
    ["c.geojson"] = { journey = count(1, { { name = "The tithe round", km = near(334.75, 0.01) } }) },
    ["c.json"] = { journeys = count(2), beacons = count(6) },
  },
  {
    "marches.json --zoom Varrowmere -o d.facts",
    ["d.facts"] = {
      window = exactly { 400, 120, 200, 60 },
      scale = { km_per_unit = near(0.1931, 0.001) },
      places = { { id = "places-5214a11", name = "Varrowmere", x = 500, y = 150 } },
      beacons = { { name = "Stated Light", x = 250, y = 250 } },
      journeys = { { name = "The tithe round" } },
    },
  },
  {
    "marches.json --view Ferrybridge --style outlines.lua -o e.png --report e.json",
    ["e.png"] = expect.picture "400x120",
    ["e.json"] = { texts = expect.without(words { "Nettlecombe" }, words { "Ferrybridge" }) },
  },
  {
    "nearer.json -o f.svg",
    ["f.svg"] = { layers = { "inset" }, texts = words { "Nearer", "by the city", "Varrowmere", "Stated Light" } },
  },
  {
    "nearer.json --zoom 125,75,500,150 --set title=Nearest -o g.facts",
    ["g.facts"] = {
      title = "Nearest",
      window = exactly { 460, 140, 80, 24 },
      places = { { name = "Varrowmere", x = 500, y = 125 }, { name = "Kaldstad", x = near(700, 0.1) } },
    },
  },
  { "info nearer.json", out = expect.containing { "--zoom 300,80,400,120", "--zoom 350,120,400,120" } },
  {
    "imported.json --style atlas -o h.svg",
    ["h.svg"] = { size = "420x140", texts = words { "Hexholm", "Breia", "Breton" }, layers = { "frontiers" } },
  },
  {
    "imported.json --atlas --style outlines.lua --paper 6x2in --dpi 30 --hide squares -o i.pdf -o i.png",
    ["i.pdf"] = { pages = expect.at_least(4), points = "432x144", letters = expect.containing { "index", "breton" } },
    ["i.png"] = expect.picture "180x60",
  },
}
