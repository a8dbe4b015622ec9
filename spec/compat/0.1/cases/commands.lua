-- What must come of each line of commands.txt.
local expect = require "spec.compat.expect"
local at_least, count, near, picture, words = expect.at_least, expect.count, expect.near, expect.picture, expect.words

local TOWNS = { "Élan & <Sons>", "Anvelië", "Rheneth", "Fernthorpe", "Sorrelcote", "Hartfield", "New Tower" }
local LANDMARKS = {
  places = {
    { name = "Highkeep", kind = "city", x = 300, y = 420 },
    { name = "Wyrm's Hoard", kind = "ruin", x = 700, y = 180, secret = true },
  },
  regions = { { name = "The Old Tooth", kind = "peak", x = 500, y = 200 }, { name = "The Spine", kind = "range" } },
  lakes = { { name = "Stillwater" } },
}

return {
  {
    "edited.json --size 400x300 -o a.png -o a.jpg -o a.geojson -o a.txt -o a.height.png --report report.json",
    ["a.png"] = { format = "png", size = "400x300", shades = at_least(100) },
    ["a.jpg"] = { format = "jpeg", size = "400x300", shades = at_least(100) },
    ["a.geojson"] = {
      land = count(8),
      river = count(49, { { name = "Lindenbourne", shape = "LineString" } }),
      road = count(9),
      lake = count(3, { { name = "Lake Ilvane", shape = "Polygon" }, { name = "Alder Water" } }),
      realm = count(3, { { name = "Eldermarch" }, { name = "Issys" }, { name = "Zahira" } }),
      region = count(16, { { name = "The Dimmire", kind = "marsh" }, { name = "Here be reefs", kind = "label" } }),
      place = count(9, {
        { id = "places-1", name = "Élan & <Sons>", kind = "city", longitude = -2.60922, latitude = -1.309772 },
        { id = "added-1", name = "New Tower", kind = "tower" },
      }),
    },
    ["a.txt"] = expect.exactly {
      "Élan & <Sons>: a city at 370, 440",
      "Anvelië: a city at 733, 348",
      "Rheneth: a castle at 932, 165",
      "Fernthorpe: a tower at 494, 196",
      "Sorrelcote: a town at 574, 499",
      "Hazelcroft: a village at 443, 650",
      "Hartfield: a town at 131, 567",
      "Nettlecombe: a village at 319, 305",
      "New Tower: a tower at 125, 117",
    },
    ["a.height.png"] = { size = "400x300", bits = 16, red = near(0.259, 0.005) },
    ["report.json"] = {
      seed = "15",
      texts = words { "Ysmion", "Eldermarch", "Lake Ilvane", "The Pale Ocean", "Here be reefs", table.unpack(TOWNS) },
      symbols = { { kind = "city", x = 369.54, y = 440.49 } },
      tally = { city = 2, town = 2, village = 2, castle = 1, tower = 2, mountain = at_least(20), tree = at_least(200) },
    },
  },
  {
    "edited.json --style mistborn --paper A6 --dpi 72 --hide forests,secrets --grid hex:20 -o b.pdf -o b.csv -o b.tmx",
    ["b.pdf"] = { title = "Ysmion", pages = 1, points = "420x298", letters = expect.containing { "ysmion", "07.09" } },
    ["b.csv"] = {
      header = expect.matching "^col,row,x,y,biome,elevation,number,places",
      rows = count(360, {
        { col = 0, row = 0, x = 25.189, y = 29.086, biome = "pine forest", elevation = 0.0787 },
        { places = "New Tower", col = 2, row = 2 },
      }),
    },
    ["b.tmx"] = {
      orientation = "hexagonal",
      width = 20,
      height = 18,
      cells = 360,
      sheet = "b.tiles.png",
      tiles = { { type = "sea" }, { type = "pine forest" } },
      objects = { { name = "Élan & <Sons>", type = "city" }, { name = "New Tower", type = "tower" } },
    },
    ["b.tiles.png"] = picture "208x240",
  },
  {
    "edited.json --style highways.lua --view 300,200,400,300 --size 200x150 --set title=Near -o c.svg",
    ["c.svg"] = {
      size = "200x150",
      title = "Near",
      texts = words { "Near", "Élan & <Sons>", "Nettlecombe" },
      layer = { roads = { fills = { ["#e8b33a"] = at_least(1) } } },
    },
  },
  {
    "edited.json --style stones --size 400x300 --crop 10,10,50,50 --threads 1 --quiet --out d.png",
    out = "",
    ["d.png"] = picture "50x50",
  },
  {
    "edited.json --style moonlight.lua --size 200x150 --max-memory 900 --max-seconds 100 -o e.png",
    ["e.png"] = { size = "200x150", blue_over_red = at_least(0.15) },
  },
  {
    "isle.lua --seed words --set flood=0.02 --set towns=5 --set names=names.txt --style dusk.lua --size 200x150"
      .. " -o f.png",
    ["f.png"] = picture "200x150",
  },
  {
    "info f.png",
    out = expect.containing { "fmap isle.lua ", "--seed words", "flood=0.02", "towns=5", "--style dusk.lua" },
  },
  {
    "scripts/narnia.lua --seeds 1..2 --set land=0.5 --set landmarks=landmarks.csv -o g{seed}.json",
    ["g1.json"] = { format = "fmap-world", recipe = { seed = "1", params = { land = 0.5 } } },
    ["g2.json"] = { format = "fmap-world", recipe = { seed = "2", params = { land = 0.5 } } },
  },
  { "g1.json -o g1.facts", ["g1.facts"] = LANDMARKS },
  { "g2.json -o g2.facts", ["g2.facts"] = LANDMARKS },
  {
    "hex_wfc --seed 1 --set tileset=dunes --set cols=20 --set pins=pins.csv --set starts=0 -o h.csv",
    ["h.csv"] = {
      header = expect.matching "^col,row,tile,variant,edges",
      rows = count(340, { { col = 3, row = 3, tile = "water" }, { col = 12, row = 6, tile = "mountain" } }),
    },
  },
  {
    "tiles --seed 1 --set tileset=lawn --set cols=6 --set rows=6 --set periodic=true -o i.png -o i.gif",
    ["i.png"] = { size = "192x192" }, -- a lawn with no path is a fair solution
    ["i.gif"] = { format = "GIF89a", size = "576x576", frames = at_least(2) },
  },
  {
    "heightmap --seed 1 --set image=a.height.png --set sea_level=0.2 -o j.r16",
    ["j.r16"] = { side = 1025, lowest = near(0.09, 0.09), highest = at_least(0.5) },
  },
  {
    "check lawn -o k.png",
    out = expect.containing { "11 oriented square tiles of 32x32", "west to east: 55", "Every edge has a match" },
    ["k.png"] = { width = at_least(4 * 32), shades = at_least(10) },
  },
  { "info a.png", out = "fmap tolkien --seed 15 --set towns=9 --style dusk.lua --size 400x300\n" },
  {
    "lawn.json -o l.csv -o l.png",
    ["l.csv"] = {
      header = expect.matching "^col,row,tile,variant",
      rows = count(48, { { col = 0, row = 0, tile = "grass", variant = 0 } }),
      tally = { tile = { grass = 38, path = 2, bend = 8 } },
    },
    ["l.png"] = picture "256x192",
  },
  {
    "stepped.json -o m.glb -o m.csv -o m.png",
    ["m.glb"] = { vertices = 3040, colors = 3040, triangles = 1608 },
    ["m.csv"] = {
      header = expect.matching "^col,row,x,y,terrain",
      rows = count(108, { { col = 1, row = 0, x = 382.59, y = 14.07, terrain = "water" } }),
      tally = { terrain = { water = 56, shore = 28, ground = 14, hill = 9, mountain = 1 } },
    },
    ["m.png"] = picture "800x200",
  },
  {
    "polygons.json -o n.csv -o n.png",
    ["n.csv"] = {
      header = expect.matching "^id,x,y,terrain,biome,elevation,moisture",
      rows = count(300, {
        { id = 2, x = 388.74, y = 79.12, terrain = "land", biome = "grassland", elevation = 0.5576782227 },
      }),
      tally = { terrain = { land = 51, coast = 55, ocean = 194 } },
    },
    ["n.png"] = picture "800x200",
  },
  {
    "hexes.json --style plain -o o.tmx -o o.png",
    ["o.tmx"] = {
      orientation = "hexagonal",
      width = 14,
      height = 4,
      cells = 56,
      tiles = count(94),
      objects = { { name = "Sahrurâm", type = "city" }, { name = "Mazoum", type = "town" } },
    },
    ["o.tiles.png"] = picture "520x600",
    ["o.png"] = picture "800x200",
  },
}
