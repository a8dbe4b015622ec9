-- Tiled's files and sheets. In pond.png, tiles 0 to 15 join grass to water, 16 is a hut and 17 a rock.
local expect = require "spec.compat.expect"
local at_least, at_most, count, each = expect.at_least, expect.at_most, expect.count, expect.each

local TILES = "tiles --seed 1 --set cols=8 --set rows=6 --set tileset=tiles/"
local POND = { { firstgid = 1, source = "tiles/pond.tsx" } }
local WATER, HUT, ROCK = 16, 17, 18 -- in a map, whose ids start at 1

local MOAT = {
  tilesets = POND,
  layer = {
    Shore = {
      at = { ["0,0"] = WATER, ["4,0"] = WATER, ["7,5"] = WATER, ["0,3"] = WATER },
      tally = { [tostring(HUT)] = 1 },
      tiles = expect.without({ ROCK }, {}),
    },
  },
}

return {
  {
    TILES .. "pond.tsx -o a.tmx -o a.png -o a.csv",
    ["a.tmx"] = { width = 8, height = 6, tilewidth = 4, tilesets = POND, layer = { Shore = { tiles = count(48) } } },
    ["a.png"] = { size = "32x24", colors = { ["#3060d0"] = at_least(1), ["#40b040"] = at_least(1) } },
    ["a.csv"] = { rows = count(48) },
  },
  {
    TILES .. "pond.tsx --set subset=Scree -o b.tmx",
    ["b.tmx"] = { layer = { Scree = { tiles = each(ROCK) } } },
  },
  { TILES .. "pond.tsj -o c.tmx", ["c.tmx"] = { cells = 48, tilesets = { { source = "tiles/pond.tsj" } } } },
  { TILES .. "moat.lua -o d.tmx", ["d.tmx"] = MOAT },
  { "moat.json -o e.tmx -o e.png", ["e.tmx"] = MOAT, ["e.png"] = { size = "32x24", colors = { ["#d03030"] = 4 } } },
  {
    TILES .. "example.tmx --set n=2 -o f.tmx",
    ["f.tmx"] = {
      tilesets = POND,
      layer = { Ground = { tiles = each(at_most(WATER)) }, Things = { tiles = count(48, { 0 }) } },
    },
  },
  {
    "tiles/example.tmj --seed 1 -o g.tmx",
    ["g.tmx"] = { tilesets = { { source = "tiles/pond.tsj" } }, layer = { Ground = { tiles = each(at_least(1)) } } },
  },
  {
    TILES .. "pond.png --set tile_size=4x4 --set spacing=2 --set margin=1 -o h.tmx -o h.png",
    ["h.tmx"] = { cells = 48, sheet = "tiles/pond.png", tilesets = { { tilecount = 18, spacing = 2, margin = 1 } } },
    ["h.png"] = { size = "32x24" },
  },
  { TILES .. "cut.lua -o i.csv", ["i.csv"] = { rows = each { tile = at_most(15) } } },
  {
    "tiles --seed 1 --set tileset=tiles/pond.tsx --set pins=tiles/half.tmx -o j.tmx",
    ["j.tmx"] = {
      width = 6,
      height = 4,
      objects = { { name = "Hero", x = 8, y = 4 } },
      layer = { Floor = { at = { ["0,0"] = WATER, ["5,3"] = HUT }, tiles = each(at_least(1)) } },
    },
  },
  {
    "marches.json --tiles tiles/moat.lua --grid square:10 -o k.tmx",
    ["k.tmx"] = {
      width = 40,
      height = 12,
      tilesets = POND,
      objects = { { name = "Varrowmere", type = "city", x = 80, y = 24 } },
      layer = { Shore = { tiles = { 1, WATER } }, Features = { tiles = { HUT } } },
    },
  },
  { "check tiles/example.tmx", out = expect.containing { "11 oriented square tiles" } },
}
