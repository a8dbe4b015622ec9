-- Scripts that extend others, lists of the user's own, facts, and the user's data files.
local expect = require "spec.compat.expect"
local count, matching, near, words = expect.count, expect.matching, expect.near, expect.words

local SMALL = " --seed 1 --size 400x120"

return {
  {
    "marches.lua --set landmarks=errands.lua -o a.facts -o a.geojson -o a.html -o a.svg" .. SMALL,
    ["a.facts"] = {
      title = "The Marches",
      tithe = "first, second, in place, no motto",
      scale = { km_per_unit = near(0.9656, 0.001), unit = "leagues" },
      lakes = count(0),
      places = {
        { name = "Varrowmere", kind = "city", x = 500, y = 150, given = true },
        { name = "Smugglers' Stair", kind = "ruin", x = 660, y = 160, secret = true },
        { name = "Nettlecombe", kind = "village", x = 380, y = 170 },
        { name = "Tarry Steps", kind = "wharf", x = 590, y = 130 },
      },
      beacons = count(6, {
        { name = "Old Wick", x = 400, y = 110, keepers = 2, is_steady = true, lettering = { angle = 10, bend = 20 } },
        { name = matching ". Light$", x = 560, y = 200, id = matching "." },
        { name = matching ".", kind = "bell" },
        { name = "Stated Light", x = 450, y = 170 },
      }),
      journeys = count(2, { { name = "The tithe round" }, { name = "The spy's way", secret = true } }),
      named = {
        ["Old Wick"] = { list = "beacons", kind = "fire", type = "fire", x = 400, y = 110, is_listed = true },
        ["The Long Sight"] = { list = "leys", kind = "ley", points = 3 },
        ["Queen's Chase"] = { list = "preserves", rings = 1, x = near(775, 55), y = near(115, 35) },
        ["Grey Man"] = { list = "cairns", kind = "cairn" },
      },
    },
    ["a.geojson"] = {
      fire = { { name = "Old Wick", keepers = 2, longitude = -2, latitude = 0.8 } },
      ley = { { name = "The Long Sight", shape = "LineString" } },
      cairn = { { name = "Grey Man", shape = "Point" } },
    },
    ["a.html"] = { names = { "Old Wick", "Grey Man", "Queen's Chase" } },
    ["a.svg"] = {
      texts = expect.without(words { "Dark Lamp", "Grey Man" }, words { "Varrowmere", "Stated Light" }),
      labels = { { text = "Old Wick", fill = "#7020c0" } },
      layer = { own_features = { fills = { ["#fe0000"] = 5, ["#00fe00"] = 1, ["#fe00fe"] = 1 } } },
    },
  },
  {
    "far_marches.lua --set motto=amen --hide secrets,leys -o b.facts -o b.svg" .. SMALL,
    ["b.facts"] = {
      tithe = "first, in place, amen",
      places = expect.without({ { secret = true } }, { { name = "Listed Tower", kind = "tower", x = 280, y = 140 } }),
      beacons = count(4, { { name = "Old Wick", keepers = 4 } }),
    },
    ["b.svg"] = { layers = { "cairns", "legend" }, texts = expect.without(words { "The Long Sight" }, { "Old Wick" }) },
  },
  { "marches.lua --set land=0.5", status = 2, err = expect.containing { "land" } },
  { "marches.lua --help", out = expect.containing { "keepers", "at the old beacon", "landmarks" } },
  {
    "narnia --set shape=island --set climate=cold --set mountains=0.2 --set forests=0.1 --set realms=3 --set towns=6"
      .. " --set across=900km --set 'subtitle=in winter' -o c.facts -o c.svg"
      .. SMALL,
    ["c.facts"] = {
      wishes = { shape = "island", climate = "cold", mountains = 0.2, forests = 0.1, realms = 3 },
      scale = { km_per_unit = 0.9, unit = "km" },
      temperature = { mean = expect.at_most(0.4) },
      realms = count(3),
      places = count(6),
    },
    ["c.svg"] = { texts = words { "in winter", "Kilometres" } },
  },
  {
    "tolkien --set 'across=30 leagues' --set realms=1 --set shape=inland --set climate=dry -o a.json -o a.svg" .. SMALL,
    inside = "french",
    ["a.json"] = {
      subtitle = "avec ses ports et ses routes",
      places = count(2, { { name = matching ".%-le%-Vieux$" } }),
      realms = count(1, { { name = matching "^Pays de ." } }),
    },
    ["a.svg"] = { texts = words { "Lieues" } },
  },
  {
    "a.json --atlas --style ../outlines.lua --paper 120x36mm --dpi 30 -o a.pdf",
    inside = "french",
    ["a.pdf"] = { letters = expect.containing { "feuille1", "répertoire" } },
  },
}
