-- Cases that between them load every module in shipped.tar.gz. One file is tried with the first case that loads it.
local expect = require "spec.compat.expect"
local at_least, count, picture, words = expect.at_least, expect.count, expect.picture, expect.words

local SMALL = " --seed 1 --size 200x60 --set towns=5 --set title=Copied"
local MARKED = SMALL .. " --set landmarks=strip.csv"

local function drawn(command, texts)
  return {
    command .. " -o a.png -o a.txt --report a.json",
    ["a.png"] = { size = "200x60", shades = at_least(100) },
    ["a.txt"] = count(5, texts and { "Highkeep: a city at 330, 150" }),
    ["a.json"] = texts and { texts = words(texts), symbols = { { kind = "city", x = 330, y = 150 } } },
  }
end

return {
  drawn("tolkien --set names=names.txt" .. MARKED, { "Copied", "Highkeep" }),
  drawn("mistborn" .. MARKED, { "Copied", "Highkeep" }),
  drawn("narnia" .. MARKED, { "Copied", "Highkeep" }),
  drawn("polygon_island --set cells=300" .. SMALL),
  drawn("voronoi_tiles --set cols=24 --set rows=9" .. SMALL),
  drawn("hex_wfc --set cols=16 --style sketchbook" .. SMALL),
  drawn("heightmap --set image=heights.png --style plain" .. SMALL),
  drawn("sketch --set image=painting.png --style diagram" .. SMALL),
  {
    "endless --seed 1 --set cols=12 --set rows=4 --size 200x60 -o a.png -o a.csv",
    ["a.png"] = picture "200x60",
    ["a.csv"] = { rows = count(48) },
  },
  {
    "tiles --seed 1 --set tileset=Paths.xml --set cols=4 --set rows=4 --set pins=bend.csv -o a.csv -o a.gif -o a.tmx",
    ["a.csv"] = { rows = count(16, { { col = 2, row = 2, tile = "bend", variant = 1 } }) },
    ["a.gif"] = { frames = at_least(2) },
    ["a.tmx"] = { orientation = "orthogonal", cells = 16 },
  },
  {
    "tiles --seed 1 --set tileset=islands --set cols=4 --set rows=3 -o a.csv",
    halves = { "scripts" },
    ["a.csv"] = { rows = count(12) },
  },
  {
    "overlap --seed 1 --set sample=flowers.png --set cols=24 --set rows=12 -o a.png",
    ["a.png"] = { size = "24x12", colors = { ["#87ceeb"] = at_least(1), ["#8b4513"] = at_least(24) } },
  },
  {
    "tolkien --style plain --grid square:20 -o a.svg -o a.pdf -o a.html -o a.geojson -o a.csv" .. MARKED,
    ["a.svg"] = { size = "200x60", title = "Copied", layers = { "terrain", "grid" } },
    ["a.pdf"] = { title = "Copied", pages = 1 },
    ["a.html"] = { title = "Copied", pictures = 1, names = { "Highkeep" } },
    ["a.geojson"] = { place = count(5, { { name = "Highkeep", longitude = -3.4, latitude = 0 } }) },
    ["a.csv"] = { rows = count(30, { { col = 3, row = 1, places = expect.matching "Highkeep" } }) },
  },
  {
    "heightmap --set image=heights.png -o a.height.png -o a.biomes.png -o a.r16 -o a.obj -o a.glb" .. SMALL,
    halves = { "scripts" },
    ["a.height.png"] = { size = "200x60", bits = 16, shades = at_least(10) },
    ["a.biomes.png"] = picture "200x60",
    ["a.r16"] = { side = 1025, highest = at_least(0.4) },
    ["a.obj"] = { triangles = at_least(100) },
    ["a.glb"] = { triangles = at_least(100) },
  },
  {
    "check ../lawn -o a.png",
    inside = "scripts",
    halves = { "scripts" },
    out = expect.containing { "11 oriented square tiles", "Every edge has a match" },
    ["a.png"] = { shades = at_least(10) },
  },
  {
    "ashfall.json -o a.svg",
    halves = { "styles" },
    ["a.svg"] = { texts = words { "The Sallow Reach", "Quarrion", "Miles" }, per_map_unit = expect.near(2, 0.02) },
  },
  {
    "../pilgrims.json --style own_art.lua -o a.png --report a.json",
    inside = "styles",
    prepare = "cp -r ../art/* .",
    halves = { "styles" },
    ["a.png"] = { size = "400x120", hues = { magenta = at_least(50) } },
    ["a.json"] = { texts = words { "Highkeep" }, tally = { tree = at_least(10) } },
  },
}
