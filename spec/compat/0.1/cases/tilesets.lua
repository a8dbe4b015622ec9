-- Tilesets of each kind. A later release may find another solution, so only what the rules force is expected.
local expect = require "spec.compat.expect"
local at_least, containing, count = expect.at_least, expect.containing, expect.count

local TILES = "tiles --seed 1 --set cols=9 --set rows=6 -o a.csv --set tileset="

return {
  {
    TILES .. "lawn --set pins=well.csv --set order=entropy --set attempts=50 -o a.png -o a.tmx",
    ["a.csv"] = {
      rows = count(54, { { col = 2, row = 2, tile = "well", variant = 1 }, { col = 0, row = 3, tile = "grass" } }),
    },
    ["a.png"] = { size = "288x192", colors = { ["#8fbf5f"] = at_least(1000), ["#ead9a8"] = at_least(10) } },
    ["a.tmx"] = { orientation = "orthogonal", width = 9, height = 6, tilewidth = 32, cells = 54 },
  },
  {
    TILES .. "lawn --set pins=clash.csv -o b.png",
    status = 3,
    err = containing { "(2,2)", "(3,2)" },
    ["a.failed.png"] = { shades = at_least(2) },
  },
  {
    TILES .. "lawn --set pins=clash.csv --set force=true",
    err = containing { "warning" },
    ["a.csv"] = { rows = count(54, { { col = 2, row = 2, tile = "well" } }) },
  },
  {
    "tiles --seed 1 --set cols=12 --set rows=8 -o a.csv --set tileset=garden",
    prepare = "cp -r lawn tilesets",
    ["a.csv"] = {
      rows = expect.without({ { tile = "bend" } }, { { tile = "path" } }),
      tally = { tile = { well = 2 } },
    },
  },
  { "check bare", out = containing { "2 oriented square tiles", "west to east: 4", "north to south: 2" } },
  {
    TILES .. "bare --set samples=1 --set tolerance=3 --set order=rows",
    ["a.csv"] = { rows = count(54, { { col = 5, row = 5 } }) },
  },
  { "check Paths.xml", out = containing { "7 oriented square tiles", "west to east: 14", "north to south: 14" } },
  {
    TILES .. "Paths.xml --set subset=straight",
    ["a.csv"] = { rows = expect.without({ { tile = "bend" } }, { { col = 5, row = 5 } }) },
  },
  {
    "tiles --seed 1 --set tileset=meadow --set cols=5 --set rows=4 -o a.csv",
    ["a.csv"] = {
      rows = expect.without({ { tile = "path", row = at_least(2) } }, {}),
      tally = { tile = { path = 10, grass = 10 } },
    },
  },
  {
    "check dunes -o masks.png",
    out = containing { "125 oriented hex tiles", "west to east: 4745", "desert" },
    ["masks.png"] = { colors = { ["#e3c27a"] = at_least(100) } },
  },
  { "tiles --seed 1 --set tileset=town -o a.csv", ["a.csv"] = { rows = count(24 * 18, { { tile = "gate" } }) } },
  {
    "tiles --seed 1 --set tileset=platformer -o a.csv",
    ["a.csv"] = { rows = count(24 * 18, { { row = 0, tile = "sky" }, { row = 17, tile = "earth" } }) },
  },
  {
    "overlap --seed 1 --set sample=flowers.png --set n=2 --set cols=24 --set rows=12 --set periodic=false"
      .. " --set mirror=false --set turns=false --set wrap=true --set ground=true --set attempts=20 -o a.png",
    ["a.png"] = {
      size = "24x12",
      shades = expect.at_most(4),
      colors = { ["#87ceeb"] = at_least(1), ["#8b4513"] = at_least(24) },
    },
  },
}
