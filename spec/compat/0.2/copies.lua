-- Cases that between them load every module in shipped.tar.gz. One file is tried with the first case that loads it.
local expect = require "spec.compat.expect"
local at_least, count, picture, words = expect.at_least, expect.count, expect.picture, expect.words

local SMALL = " --seed 1 --size 200x60 --set towns=5 --set title=Copied"
local MARKED = SMALL .. " --set 'across=500 miles' --set landmarks=tessary.csv"

local function drawn(command, texts)
  return {
    command .. " -o a.png -o a.facts --report a.json",
    ["a.png"] = picture "200x60",
    ["a.facts"] = { title = "Copied", places = count(5, texts and { { name = "Tessborough", x = 500, y = 150 } }) },
    ["a.json"] = texts and { texts = words(texts), symbols = { { kind = "city", x = 500, y = 150 } } },
  }
end

return {
  drawn("tolkien --set names=base.txt --set climate=poles --set realms=2" .. MARKED, { "Copied", "Tessborough" }),
  drawn("mistborn" .. MARKED, { "Copied", "Tessborough" }),
  drawn("narnia" .. MARKED, { "Copied", "Tessborough" }),
  drawn("plates.lua --set 'across=3000 miles' --style atlas" .. SMALL),
  drawn("tolkien --set shape=archipelago --style plain" .. SMALL),
  drawn("polygon_island --set cells=300" .. SMALL),
  drawn("voronoi_tiles --set cols=24 --set rows=9" .. SMALL),
  drawn("hex_wfc --set cols=16 --style sketchbook" .. SMALL),
  drawn("heightmap --set image=ridge.asc --style hexcrawl" .. SMALL),
  drawn("sketch --set image=painting.png --style diagram" .. SMALL),
  drawn("geojson --set file=shores.geojson --style book --gutter 4%" .. SMALL),
  {
    "azgaar --set file=azgaar/hexholm.json --seed 1 --style plain --size 180x60 -o a.png -o a.facts",
    ["a.png"] = picture "180x60",
    ["a.facts"] = { title = "Hexholm", places = count(9) },
  },
  {
    "endless --seed 1 --set cols=12 --set rows=4 --size 200x60 -o a.png -o a.csv",
    ["a.png"] = picture "200x60",
    ["a.csv"] = { rows = count(48) },
  },
  {
    "tiles --seed 1 --set tileset=tiles/moat.lua --set cols=8 --set rows=6 -o a.csv -o a.gif -o a.tmx",
    ["a.csv"] = { rows = count(48, { { col = 0, row = 0, tile = 15 } }) },
    ["a.gif"] = { frames = at_least(2) },
    ["a.tmx"] = { cells = 48, tilesets = { { source = "tiles/pond.tsx" } } },
  },
  {
    "tiles --seed 1 --set tileset=islands --set cols=4 --set rows=3 -o a.csv",
    halves = { "scripts" },
    ["a.csv"] = { rows = count(12) },
  },
  {
    "check ../tiles/example.tmj -o a.png",
    inside = "scripts",
    halves = { "scripts" },
    out = expect.containing { "10 oriented square tiles" },
    ["a.png"] = { shades = at_least(3) },
  },
  {
    "overlap --seed 1 --set sample=painting.png --set n=2 --set cols=24 --set rows=12 -o a.png",
    ["a.png"] = { size = "24x12" },
  },
  {
    "tolkien --style plain --grid square:20 --tiles tiles/moat.lua -o a.svg -o a.pdf -o a.html -o a.geojson -o a.csv"
      .. " -o a.tmx"
      .. MARKED,
    ["a.svg"] = { size = "200x60", title = "Copied", layers = { "terrain", "grid" } },
    ["a.pdf"] = { title = "Copied", pages = 1 },
    ["a.html"] = { title = "Copied", pictures = 1, names = { "Tessborough" } },
    ["a.geojson"] = { place = count(5, { { name = "Tessborough", longitude = 0, latitude = 0 } }) },
    ["a.csv"] = { rows = count(30, { { row = 1, places = expect.matching "Tessborough" } }) },
    ["a.tmx"] = { cells = 30, objects = { { name = "Tessborough" } } },
  },
  {
    "heightmap --set image=ridge.tif -o a.height.png -o a.biomes.png -o a.r16 -o a.raw -o a.godot.r16 -o a.obj -o a.glb"
      .. SMALL,
    halves = { "scripts" },
    ["a.height.png"] = { size = "200x60", bits = 16, shades = at_least(10) },
    ["a.biomes.png"] = picture "200x60",
    ["a.r16"] = { side = 1025, highest = at_least(0.3) },
    ["a.raw"] = { side = 1025, highest = at_least(0.3) },
    ["a.godot.r16"] = { samples = 200 * 60 },
    ["a.obj"] = { triangles = at_least(100) },
    ["a.glb"] = { triangles = at_least(100) },
  },
  {
    "../marches.json --zoom Varrowmere --edits ../edited.json -o a.svg",
    inside = "scripts",
    halves = { "scripts" },
    ["a.svg"] = { layers = { "inset" }, texts = words { "Varrowmere" } },
  },
  {
    "../imported.json --atlas --style plain --paper 6x2in --dpi 30 -o a.pdf",
    inside = "scripts",
    halves = { "scripts" },
    ["a.pdf"] = { pages = at_least(3) },
  },
  {
    "../nearer.json --style own_art.lua -o a.png --report a.json",
    inside = "styles",
    prepare = "cp ../own_art.lua .",
    halves = { "styles" },
    ["a.png"] = picture "400x120",
    ["a.json"] = { texts = words { "Varrowmere" }, tally = { stone = at_least(1) } },
  },
}
