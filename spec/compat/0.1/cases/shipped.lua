-- The shipped scripts with each of their parameters, and the rest of the command line. Tilesets have their own file.
local expect = require "spec.compat.expect"
local at_least, at_most, count, picture = expect.at_least, expect.at_most, expect.count, expect.picture

local SMALL = " --seed 1 --size 200x60"
local STRIP = {
  places = count(6, {
    { name = "Highkeep", kind = "city", x = 330, y = 150 },
    { name = "Saltgate", kind = "town", x = 480, y = 180 },
    { name = "Wyrm's Hoard", kind = "ruin", x = 590, y = 160, secret = true },
  }),
  regions = { { name = "The Old Tooth", kind = "peak", x = 700, y = 110 } },
}
local MARKED = " --set towns=6 --set landmarks=strip.csv -o a.facts"

return {
  {
    "mistborn --set land=0.8 --set towns=8 -o a.facts -o a.svg" .. SMALL,
    ["a.facts"] = { places = count(8, { { kind = "city", capital = true } }) },
    ["a.svg"] = { layer = { scale = { texts = { "MILES" } } }, per_map_unit = expect.near(2, 0.02) },
  },
  { "hex_wfc --set cols=20 --set rows=7 --set starts=2" .. MARKED .. SMALL, ["a.facts"] = STRIP },
  {
    "heightmap --set image=heights.png --set sea_level=0.1 --grid square:10 -o a.csv" .. MARKED .. SMALL,
    ["a.facts"] = STRIP,
    ["a.csv"] = { rows = { { col = 0, row = 0, biome = "sea" }, { col = 13, row = 2, elevation = at_least(0.3) } } },
  },
  {
    "sketch --set image=painting.jpg --grid square:10 -o a.csv" .. MARKED .. SMALL,
    ["a.facts"] = STRIP,
    ["a.csv"] = {
      rows = {
        { col = 0, row = 3, elevation = at_most(0) },
        { col = 3, row = 3, biome = expect.matching "forest" },
        { col = 13, row = 2, elevation = at_least(0.22) },
        { col = 17, row = 4, biome = "desert" },
      },
    },
  },
  { "polygons.json -o a.r16", ["a.r16"] = { side = 1025, lowest = at_most(0.19), highest = at_least(0.4) } },
  {
    "heightmap --seed 1 --set image=a.r16 --set towns=0 --size 100x100 -o a.facts",
    ["a.facts"] = { width = 1000, height = 1000, land = { {} } },
  },
  {
    "polygon_island --set shape=archipelago --set cells=400 --set relax=1 --set rivers=0 --set towns=2"
      .. " -o a.csv -o a.facts"
      .. SMALL,
    ["a.csv"] = { rows = count(400, { { terrain = "ocean" }, { terrain = "coast" } }) },
    ["a.facts"] = { places = count(2), rivers = count(0) },
  },
  {
    "polygon_island --set shape=radial --set cells=200 --style diagram --seed 1 --size 200x150 -o a.png",
    ["a.png"] = { size = "200x150", shades = at_least(100) },
  },
  {
    "voronoi_tiles --set cols=10 --set rows=8 --set angle=60 --set tile_size=2 --set offset=false --set jitter=true"
      .. " --set relax=0.1 --set towns=2 -o a.csv -o a.obj"
      .. SMALL,
    ["a.csv"] = { rows = count(80, { { col = 9, row = 7 }, { terrain = "water" } }) },
    ["a.obj"] = { triangles = at_least(80 * 2) },
  },
  {
    "endless --set x=-100 --set y=50 --set cols=12 --set rows=4 --set tileset=dunes -o a.csv" .. SMALL,
    ["a.csv"] = { rows = count(48, { { col = -100, row = 50 }, { col = -89, row = 53 } }) },
  },
  {
    "handed_on --seeds -1..0 --size 200x60 --style plain -o 'many/{seed}.png' --contact-sheet all.png",
    ["many/-1.png"] = picture "200x60",
    ["many/0.png"] = picture "200x60",
    ["all.png"] = { colors = { ["#4f8fc0"] = at_least(100), ["#b5cf7c"] = at_least(10) } },
  },
  { "handed_on --seed 1 --style plain --paper A6-portrait --dpi 50 -o a.jpg", ["a.jpg"] = picture "207x291" },
  { "info a.jpg", out = expect.containing { "handed_on", "--seed 1", "--style plain" } },
  { "info ashfall.json", out = expect.containing { "fmap mistborn --seed 1 --set towns=5" } },
  { "trusted.lua --trust", prepare = "echo 'print(io.open(\"names.txt\"):read())' > trusted.lua", out = "Aldwick\n" },
  { "new script mine", ["mine.lua"] = { expect.matching "fmap%.map" } },
  { "new style ours", ["ours.lua"] = { expect.matching "fmap%.style" } },
  { "new tileset yard", ["yard/rules.lua"] = { expect.matching "sockets" } },
  { "list", out = expect.containing { "mine", "ours", "yard", "tolkien", "sketchbook", "platformer" } },
  { "--version", out = expect.matching "^fmap %d+%.%d+" },
  { "tolkien --set twons=3", status = 2, err = expect.containing { "twons" } },
  { "missing.lua", status = 1, err = expect.containing { "missing.lua" } },
}
