-- Users' scripts. A later release may make another world of a seed, so only what a script asks for is expected.
local expect = require "spec.compat.expect"
local at_least, count, each, near = expect.at_least, expect.count, expect.each, expect.near

local SMALL = " --seed 1 --size 200x60"
local WELL = expect.matching "^well at %d+, %d+$"

return {
  {
    "oasis --seed 3 --style watered --size 200x150 -o wells.svg -o wells.txt -o wells.json",
    inside = "wells",
    ["wells.svg"] = { layer = { wells = { fills = { ["#7fb2b0"] = at_least(5) } } } },
    ["wells.txt"] = { WELL, WELL, WELL, WELL, WELL },
    ["wells.json"] = { wells = { line = { {}, {}, {}, {}, {} } } },
  },
  { "wells.json -o again.txt", inside = "wells", ["again.txt"] = each(WELL) },
  {
    "flood.lua --set depth=0.2 -o a.png -o a.facts --report a.json" .. SMALL,
    ["a.png"] = expect.picture "200x60",
    ["a.facts"] = { elevation = { highest = expect.at_most(1 - 0.2 * 0.9) } },
    ["a.json"] = { seconds = { flood = at_least(0) } },
  },
  { "flood.lua --help", out = expect.containing { "depth", "how far the sea rises" } },
  { "flood.lua --set depth=0.5", status = 2, err = expect.containing { "depth", "0.2" } },
  {
    "isle.lua --set towns=6 --set names=names.txt --set 'title=The Outer Isles' -o a.facts" .. SMALL,
    ["a.facts"] = {
      title = "The Outer Isles",
      places = count(6, {
        { name = "Aldwick" },
        { name = "Brackenford" },
        { name = "Caer Môr" },
        { name = "Dunholt" },
      }),
    },
  },
  {
    "in_place.lua -o a.facts" .. SMALL,
    ["a.facts"] = { places = count(3, { { name = "Kingsmoot" } }), forest = { mean = near(1, 0.001) } },
  },
  {
    "handed_on.lua --set radius=100 --set port=Quay --set kind=castle --set settled=true --set title=Atoll -o a.facts"
      .. " --report a.json"
      .. SMALL,
    ["a.facts"] = { title = "Atoll", places = count(1, { { name = "Quay", kind = "castle", x = 550, y = 150 } }) },
    ["a.json"] = { texts = expect.words { "Atoll", "Quay" } },
  },
  {
    "no_secrets.lua --hide secrets -o a.facts" .. SMALL,
    ["a.facts"] = { places = count(5, { { kind = "ruin" } }) },
  },
  {
    "pilgrims.lua --hide secrets -o a.facts -o a.svg -o b.json" .. SMALL,
    ["a.facts"] = {
      places = count(3, { { name = "Highkeep", kind = "city", x = 330, y = 150 } }),
      regions = { { name = "The Old Tooth", kind = "peak" }, { name = "The Spine", kind = "range" } },
      lakes = { { name = "Stillwater" } },
      census = { year = 412 },
    },
    ["a.svg"] = { layer = { holy_ground = { fills = { ["#0000fe"] = 3, ["#fe0000"] = 2, ["#00fe00"] = 1 } } } },
    ["b.json"] = { places = { { name = "Thieves' Rest", secret = true } }, shrines = count(2, { { monks = 12 } }) },
  },
  {
    "square_isle.lua --seed 1 --size 200x150 -o a.csv -o a.png",
    ["a.csv"] = {
      rows = expect.without({ { terrain = "land", x = expect.at_most(450) } }, { { terrain = "land" } }),
    },
    ["a.png"] = expect.picture "200x150",
  },
  { "cells.lua", out = expect.matching "^%d+\t%d+\t%d+\n%d%d%.0\n" },
  { "solver.lua", out = expect.matching "^running\t[12]\nsolved\t1%.0\n" },

  -- A user's files take the place of the shipped ones.
  {
    "tolkien --set towns=4 -o a.geojson -o a.biomes.png -o a.json" .. SMALL,
    inside = "overrides",
    ["a.geojson"] = { realm = count(1, { { name = "The One Realm" } }), place = count(4) },
    ["a.biomes.png"] = { colors = { ["#000080"] = at_least(100), ["#a070a0"] = at_least(100) } },
    ["a.json"] = { biomes = { { name = "fell" }, { name = "moor", cover = "heath" } } },
  },
  {
    "straits.lua --grid square:20 -o a.geojson -o a.csv" .. SMALL,
    inside = "overrides",
    ["a.geojson"] = { place = each { name = expect.matching "^T[aeiou]kq[aeiou]n?" }, land = { {}, {} } },
    ["a.csv"] = { rows = { { col = 4, biome = "sea" }, { col = 5, biome = "sea" } } },
  },
  {
    "polygon_island --set cells=300 --set towns=0 -o a.csv" .. SMALL,
    inside = "overrides",
    ["a.csv"] = { rows = count(300, { { biome = "brine" }, { biome = "strand" }, { biome = "machair" } }) },
  },
  {
    "voronoi_tiles --set cols=12 --set rows=9 --set towns=0 -o a.csv" .. SMALL,
    inside = "overrides",
    ["a.csv"] = { rows = count(108, { { terrain = "lagoon" }, { terrain = "turf" } }) },
  },
  {
    "sketch --seed 1 --set image=../painting.png --set towns=0 --size 200x60 --grid square:20 -o a.csv",
    inside = "overrides",
    ["a.csv"] = { rows = { { col = 1, row = 1, biome = "marsh" } } },
  },
}
