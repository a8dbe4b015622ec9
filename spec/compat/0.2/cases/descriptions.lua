-- Descriptions and lists of names.
local expect = require "spec.compat.expect"
local at_least, count, near, words = expect.at_least, expect.count, expect.near, expect.words

local SMALL = " --seed 1 --size 400x120"

local function named(kinds)
  local found = {}
  for name, kind in pairs(kinds) do
    found[name] = { kind = kind }
  end
  return found
end

local function names(file, wanted)
  return {
    ("heightmap --seed 1 --set image=ridge.asc --set towns=5 --set names=%s -o n.facts"):format(file),
    ["n.facts"] = wanted,
  }
end

local TESSBOROUGH = { name = "Tessborough", kind = "city", population = 41000, rank = 1, given = true }

return {
  {
    "tolkien --seed 1 --size 400x160 --set landmarks=tessary.lua --set towns=0 -o a.facts --report a.json -o a.png",
    ["a.facts"] = {
      title = "Tessary",
      subtitle = "as the drovers tell it",
      scale = { km_per_unit = near(0.8047, 0.001), unit = "miles" },
      places = count(9, {
        TESSBOROUGH,
        { name = "Cockleby", kind = "town" },
        { name = "Withyford", kind = "village" },
        { name = "Mereside", kind = "hamlet", x = near(640, 60), y = near(300, 60) },
        { name = "Dusty Mill", kind = "mill", y = expect.at_most(160) },
        { name = "Drovers' Wade", kind = "ford" },
        { name = "Combgate", kind = "castle", x = near(720, 30), y = near(190, 80) },
        { name = "Puffin Light", kind = "tower", x = expect.at_most(260) },
        { name = "The Rooks' Hall", kind = "ruin", secret = true, x = near(465, 80), y = near(297, 60) },
      }),
      regions = {
        { name = "Great Tessary" },
        { name = "The Pewter Sea", kind = "sea", x = expect.at_most(333) },
        { name = "Herring Bight", kind = "bay", x = near(215, 35), y = near(300, 35) },
        { name = "Puffin Holm", kind = "island" },
        { name = "The Combs", kind = "range", x = near(850, 50) },
        { name = "Old Thumb", kind = "peak", x = 720, y = 80 },
        { name = "The Hummocks", kind = "hills" },
        { name = "Rookwood", kind = "forest" },
        { name = "The Slakes", kind = "marsh" },
        { name = "The Parch", kind = "desert" },
        { name = "Here be herring", kind = "label", x = 100, y = 340 },
      },
      lakes = { { name = "Glass Mere" } },
      rivers = { { name = "Tess", ends = "sea" } },
      roads = { { name = "The Drove" } },
      realms = { { name = "Tessary", x = 520, y = 190 } },
      journeys = count(
        2,
        { { name = "Odda's round", km = at_least(300) }, { name = "The night ride", secret = true } }
      ),
    },
    ["a.json"] = { texts = words { "Tessborough", "Tess", "Glass Mere", "The Combs", "Odda's round", "Puffin Light" } },
  },
  {
    "narnia --set landmarks=tessary.csv --set 'across=500 miles' --set tolerance=5 --set towns=0 -o b.facts" .. SMALL,
    ["b.facts"] = {
      places = count(4, {
        TESSBOROUGH,
        { name = "Combgate", x = near(700, 30) },
        { name = "The Rooks' Hall", secret = true, x = near(620, 60), y = near(220, 30) },
      }),
      named = named { ["The Pewter Sea"] = "sea", ["The Combs"] = "range", Rookwood = "forest", Cockleby = "town" },
      roads = { { name = "The Drove" } },
      journeys = count(1, { { name = "The raid" } }),
      realms = { { name = "Tessary", x = 500, y = 150 } },
    },
  },
  {
    "polygon_island --set cells=400 --set landmarks=shores.geojson --set towns=4 -o c.facts" .. SMALL,
    ["c.facts"] = {
      places = count(4, { { name = "Oswick", population = 300000 }, { name = "The Hollow Barrow", secret = true } }),
      realms = { { name = "Osmark" }, { name = "Ildmark" } },
    },
  },
  {
    "tolkien --set landmarks=impossible.lua" .. SMALL,
    status = 1,
    err = expect.containing { "impossible.lua:3" },
  },
  { "new world vale", ["vale.lua"] = { expect.matching "^return {" } },
  {
    "tolkien --seed 1 --set landmarks=started.lua --set towns=0 -o d.facts",
    ["d.facts"] = { places = { { name = "Wendham", x = 520 } } },
  },
  {
    "tolkien --set towns=5 --set realms=2 --set shape=coast --set names=kinds.csv -o n.facts" .. SMALL,
    ["n.facts"] = {
      named = named { Abbermoor = "city", Abberland = "realm", ["The Slate Water"] = "sea", Quickrun = "river" },
      places = { { name = "Corve, Upper", given = true } },
    },
  },
  names("columns.csv", { places = { { name = "Brackley Cross" } }, realms = { { name = "Brackland" } } }),
  names("several.txt", { places = { { name = "Elderby" }, { name = "Fallowby" }, { name = "Gorse, Nether" } } }),
  names("base.txt", { places = { { name = "Haddlesey" }, { name = "Lindersea" } } }),
}
