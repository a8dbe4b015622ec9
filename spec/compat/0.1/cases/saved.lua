-- Saved worlds are drawn with what they hold. worlds_spec.lua checks that none of it is lost.
local expect = require "spec.compat.expect"
local at_least, count, near, words = expect.at_least, expect.count, expect.near, expect.words

return {
  {
    "ashfall.json -o a.svg --report a.json",
    ["a.svg"] = {
      size = "400x120",
      layers = { "engraving", "canals", "ashmounts", "mist" },
      layer = {
        cartouche = { texts = words { "The Sallow Reach", "surveyed by order of the Assay" } },
        labels = { texts = words { "Quarrion", "Sootgate", "Gaultost", "Ulmen", "Emberwick", "Haskane", "Ruskurne" } },
        scale = { texts = { "0", "MILES" } },
      },
      per_map_unit = near(2, 0.02),
    },
    ["a.json"] = { symbols = { { x = 109.5, y = 177.82 }, { kind = "castle", x = 255.3, y = 115.86 } } },
  },
  { "ashfall.json -o again.json", ["again.json"] = { recipe = { script = "mistborn", seed = "1" } } },
  { "again.json -o a.svg", ["a.svg"] = { layer = { scale = { texts = { "MILES" } } }, per_map_unit = near(2, 0.02) } },
  {
    "pilgrims.json -o b.svg -o b.facts",
    ["b.svg"] = {
      layer = {
        holy_ground = {
          texts = { "The Old Straight Track" },
          fills = { ["#0000fe"] = 3, ["#fe0000"] = 2, ["#00fe00"] = 1 },
        },
        labels = { texts = words { "Highkeep", "Thieves' Rest", "Stillwater", "The Old Tooth", "The Spine" } },
        scale = { texts = { "0", "Leagues" } },
      },
      per_map_unit = near(2 / 3, 0.01),
    },
    ["b.facts"] = {
      wells = expect.exactly { { 250, 140 }, { 420.5, 120 }, { 640, 200 } },
      shrines = expect.exactly { { name = "Shrine of Dawn", x = 400, y = 200, monks = 12 }, { kind = "cairn" } },
      ley_lines = expect.exactly { { name = "The Old Straight Track", points = count(3, { { 470, 150 } }) } },
      blessing = { cols = 500, rows = 150, mean = near(0.25, 0.001) },
      census = { year = 412, taxed = true },
    },
  },
  {
    "pilgrims.json --hide secrets -o c.svg -o c.geojson -o c.html -o c.json",
    ["c.svg"] = { texts = expect.without(words { "Thieves' Rest" }, words { "Highkeep" }) },
    ["c.geojson"] = { place = count(3, { { name = "Highkeep" }, { name = "Sulvoth" }, { name = "Tevêl" } }) },
    ["c.html"] = { names = expect.without({ "Thieves' Rest" }, { "Highkeep", "Stillwater", "Uldorn" }) },
    ["c.json"] = { places = count(4, { { name = "Thieves' Rest", secret = true, x = 590, y = 160 } }) },
  },
  {
    "pilgrims.json --style tolkien --hide towns,roads,canals -o d.svg",
    ["d.svg"] = {
      layers = expect.without({ "towns", "roads" }, { "coast", "rivers" }),
      texts = expect.without(words { "Highkeep" }, words { "Stillwater" }),
    },
  },
  {
    "ashfall.json --view 0,100,300,90 -o e.svg",
    ["e.svg"] = {
      texts = expect.without(words { "Sootgate" }, words { "Quarrion", "Miles" }),
      per_map_unit = near(2 * 0.3, 0.01),
    },
  },
  {
    "hexes.json --paper 5x2in --dpi 100 -o f.png -o f.pdf -o f.biomes.png -o f.obj",
    ["f.png"] = expect.picture "500x200",
    ["f.pdf"] = { title = "Gorsebury", points = "360x144", letters = expect.containing { "mazoum", "leagues" } },
    ["f.biomes.png"] = { colors = { ["#a9cfe3"] = at_least(100) } },
    ["f.obj"] = { vertices = at_least(1000), triangles = at_least(1000) },
  },
}
