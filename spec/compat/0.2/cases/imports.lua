-- GeoJSON, Azgaar's exports and surveys of real ground.
local expect = require "spec.compat.expect"
local at_least, count, near = expect.at_least, expect.count, expect.near

local SHORES = {
  title = "The Three Shores",
  realms = count(2, { { name = "Osmark" }, { name = "Ildmark" } }),
  provinces = { { name = "Nether Ild" } },
  places = {
    { name = "Oswick", kind = "city", population = 300000 },
    { name = "Ildminster" },
    { name = "Little Ebb", kind = "village", population = 400 },
    { name = "The Hollow Barrow", kind = "ruin", secret = true },
  },
  land = count(2),
  lakes = { {} },
  rivers = { { name = "Oss" } },
  roads = { { name = "The Post Road" } },
  regions = { { name = "Harewood", kind = "forest" } },
}

local function survey(image, more, wanted)
  wanted.places, wanted.elevation = count(3), { highest = at_least(0.2) }
  return { ("heightmap --seed 1 --set towns=3 --set image=%s %s -o h.facts"):format(image, more), ["h.facts"] = wanted }
end

return {
  { "shores.geojson --seed 1 --set towns=5 -o a.facts -o a.geojson", ["a.facts"] = SHORES },
  { "a.geojson --seed 1 -o b.facts", ["b.facts"] = SHORES },
  {
    "geojson --seed 1 --size 400x120 --set file=plan.geojson --set coordinates=pixels --set across=90km --set towns=2"
      .. " -o c.facts",
    ["c.facts"] = {
      scale = { km_per_unit = 0.09, unit = "km" },
      places = count(2, {
        { name = "Topham", x = expect.at_most(500), y = expect.at_most(150) },
        { name = "Footham", x = at_least(500), y = at_least(150) },
      }),
    },
  },
  {
    "azgaar/hexholm.json --seed 1 --set fit=page --set invent=false -o d.facts",
    ["d.facts"] = {
      title = "Hexholm",
      height = near(333.3, 1),
      crowded = true,
      scale = { km_per_unit = near(3.862, 0.01), unit = "miles" },
      places = count(9, {
        { name = "Breton", population = 2767, rank = 1, x = near(406, 3), y = near(198, 3) },
        { name = "Halton", population = 7239, rank = 3 },
      }),
      realms = count(2, { { name = "Breia" }, { name = "Coria" } }),
      provinces = count(3, { { name = "Dunshire" } }),
      lakes = { { name = "Stillmere" } },
      rivers = { { name = "Brewater", ends = "sea" } },
      roads = { { kind = "trail" } },
      sea_routes = count(1),
      regions = count(0),
    },
  },
  survey(
    "ridge.asc",
    "--set sea_level=100",
    { width = 1000, height = 250, scale = { km_per_unit = near(0.1, 0.002) } }
  ),
  survey("ridge.tif", "--set 'across=40 leagues'", { height = 250, scale = { unit = "leagues" } }),
  survey("N75W030.hgt", "", { width = near(250, 5), height = 1000, scale = { km_per_unit = near(0.111, 0.004) } }),
}
