local Folder = require "spec.support.folder"
local dkjson = require "dkjson"
local found = require "spec.support.found"
local grid, line = require "fmap.grid", require "fmap.line"

local KM_PER_DEGREE = 111.195

local function feature(type, coordinates, properties)
  return { type = "Feature", properties = properties, geometry = { type = type, coordinates = coordinates } }
end

local function box(west, south, east, north)
  return { { west, south }, { east, south }, { east, north }, { west, north }, { west, south } }
end

local function named(list, name)
  for _, item in ipairs(list) do
    if item.name == name then
      return item
    end
  end
  error(name .. " is missing")
end

local function mask_of(areas)
  local mask = grid.new { cols = 500, rows = 500, cell = 2 }
  for _, area in ipairs(areas) do
    local rings = {}
    for index, ring in ipairs(area.rings) do
      rings[index] = line.new(ring)
    end
    mask:fill(rings)
  end
  return mask
end

local function overlap(first, second)
  local a, b = mask_of(first), mask_of(second)
  return a:min(b):mean() / a:max(b):mean()
end

local function km_of_land(world)
  local left, top, right, bottom = line.new(world.land[1].rings[1]):bounds()
  assert.is_true(math.min(left, top, world.width - right, world.height - bottom) > 31, "the frame hides land")
  return (right - left) * world.scale.km_per_unit, (bottom - top) * world.scale.km_per_unit
end

describe("GeoJSON", function()
  local folder = Folder.for_each_spec()

  local function write(features, more)
    local document = more or {}
    document.type, document.features = "FeatureCollection", features
    folder:write("a.geojson", "\239\187\191" .. dkjson.encode(document))
  end

  local function world_of(features, more, options)
    write(features, more)
    local result = folder:fmap("a.geojson --seed 1 -o w.json " .. (options or ""))
    return folder:json "w.json", result.err
  end

  local COUNTRIES = {
    feature("Polygon", { box(0, 0, 4, 6), box(1, 1, 2, 2) }, { NAME = "West" }),
    feature("Polygon", { box(4, 0, 8, 6), box(6, 1, 7, 2) }, { ADMIN = "East" }),
    feature("MultiPolygon", { { { { 6, 1, 9 }, { 6, 2, 9 }, { 7, 2, 9 }, { 7, 1, 9 } } } }, { name = "Enclave" }),
    feature("Point", { 2, 4 }, { name = "Big", population = 900000 }),
    feature("Point", { 3, 3 }, { name = "Seat", capital = "yes" }),
    feature("Point", { 5, 5 }, { name = "Lair", kind = "Ruins", secret = true }),
    feature("LineString", { { 5, 3.5 }, { 6, 4 }, { 8, 4 } }, { name = "Flow", waterway = "stream" }),
    feature("LineString", { { 1, 5 }, { 3, 5 } }, { name = "Riddle" }),
    { type = "Feature", properties = { name = "Nowhere" }, geometry = dkjson.null },
  }

  it("makes realms of neighbours, each with a capital, and names what it leaves out", function()
    local world, warnings = world_of(COUNTRIES, { name = "Two Shores" })
    assert.same({ "Two Shores", 3, 1, 1 }, { world.title, #world.realms, #world.land, #world.lakes })
    assert.is_true(overlap(world.land, { world.lakes[1], table.unpack(world.realms) }) > 0.99)
    for _, realm in ipairs(world.realms) do
      assert.equal(1, mask_of({ realm }):at(realm.x, realm.y))
      assert.truthy(realm.capital and realm.bordered and realm.given)
    end
    assert.near(23 / 48, mask_of({ named(world.realms, "East") }):mean(mask_of(world.land)), 0.01)
    assert.equal(named(world.places, "Seat").id, named(world.realms, "West").capital)
    assert.same({ "ruin", true }, { named(world.places, "Lair").kind, named(world.places, "Lair").secret })
    assert.equal("sea", named(world.rivers, "Flow").ends)
    assert.is_true(#world.rivers > 5 and #world.places > 10)
    assert.matches('geometry: "Nowhere"', warnings)
    assert.matches('"road": "Riddle"', warnings)
  end)

  it("serves as landmarks", function()
    write(COUNTRIES, { name = "Two Shores" })
    folder:fmap "tolkien --seed 1 -o w.json --set landmarks=a.geojson"
    local world = folder:json "w.json"
    assert.near(8 * KM_PER_DEGREE, km_of_land(world), 15)
    assert.equal(named(world.realms, "West").id, named(world.places, "Big").realm)
  end)

  it("keeps far northern ground whole and unstretched across the 180th meridian, cut or not", function()
    for _, polygons in ipairs {
      { { box(178, 70, 180, 71) }, { box(-180, 70, -179, 71) } },
      { { box(178, 70, -179, 71) } },
    } do
      local world = world_of { feature("MultiPolygon", polygons, { name = "Isle" }) }
      local width, height = km_of_land(world)
      assert.same({ "Isle", 1 }, { world.title, #world.land })
      assert.near(3 * KM_PER_DEGREE * math.cos(math.rad(70)), width, 1.5)
      assert.near(KM_PER_DEGREE, height, 1.5)
    end
  end)

  it("makes a disc of a polar cap, and keeps areas true in a whole world", function()
    local cap = feature("Polygon", { box(-180, -90, 180, -80) })
    local width, height = km_of_land((world_of { cap }))
    assert.near(20 * KM_PER_DEGREE, width, 20)
    assert.near(width, height, 20)
    local world = world_of { cap, feature("MultiPolygon", { { box(-120, 0, -60, 30) }, { box(60, 30, 150, 70) } }) }
    local share = (60 * 0.5 + 90 * (math.sin(math.rad(70)) - 0.5) + 360 * (1 - math.sin(math.rad(80)))) / 720
    assert.near(1, mask_of(world.land):mean() * (1000 * world.scale.km_per_unit) ^ 2 / (share * 510.07e6), 0.02)
  end)

  it("takes metres, Web Mercator and pixels", function()
    local function width_in(crs, ring)
      return (km_of_land((world_of({ feature("Polygon", { ring }) }, { crs = { properties = { name = crs } } }))))
    end
    assert.near(80, width_in("urn:ogc:def:crs:EPSG::32633", box(5e5, 6e6, 5.8e5, 6.03e6)), 1)
    assert.near(40, width_in("EPSG:3857", box(0, 8.4e6, 8e4, 8.43e6)), 1)
    local towns = { feature("Point", { 10, 10 }, { name = "Top" }), feature("Point", { 900, 600 }, { name = "Foot" }) }
    local world, warnings = world_of(towns, nil, "--set coordinates=pixels")
    assert.is_true(named(world.places, "Top").y < named(world.places, "Foot").y)
    assert.same({ true, "" }, { world.scale.assumed, warnings })
  end)

  it("that fmap wrote reads back", function()
    folder:fmap "tolkien --seed 3 --size 1200x700 --set 'across=600 miles' -o a.json -o a.geojson"
    assert.equal("", folder:fmap("a.geojson --seed 8 -o b.json").err)
    local before, after = folder:json "a.json", folder:json "b.json"
    assert.same({ before.title, before.scale.unit }, { after.title, after.scale.unit })
    assert.near(before.scale.km_per_unit, after.scale.km_per_unit, 0.002)
    assert.is_true(overlap(before.land, after.land) > 0.99 and overlap(before.lakes, after.lakes) > 0.97)
    for _, list in ipairs { "places", "realms", "regions", "lakes", "roads", "rivers" } do
      assert.equal(#before[list], #after[list], list)
    end
    for _, place in ipairs(before.places) do
      local again = named(after.places, place.name)
      assert.same({ place.kind, place.secret }, { again.kind, again.secret })
      assert.near(0, math.abs(place.x - again.x) + math.abs(place.y - again.y), 1)
    end
    for _, realm in ipairs(before.realms) do
      assert.is_true(overlap({ realm }, { named(after.realms, realm.name) }) > 0.99)
      assert.near(realm.x, named(after.realms, realm.name).x, 1)
    end
    for _, region in ipairs(before.regions) do
      assert.equal(region.kind, named(after.regions, region.name).kind)
    end
    for _, list in ipairs { "rivers", "roads" } do
      local lines = {}
      for index, item in ipairs(after[list]) do
        lines[index] = found.line(item.points)
      end
      local away = mask_of({}):distance_to(lines)
      for _, item in ipairs(before[list]) do
        assert.is_true(select(2, away:along(found.line(item.points))) < 1.5, item.id)
      end
    end
  end)

  it("is refused with the feature and the cause", function()
    write { COUNTRIES[1], feature("Polygon", box(0, 0, 1, 1)) }
    folder:refuses("a.geojson -o w.json", 1, "a.geojson", "feature 2", "nested wrongly")
    write { feature("Poligon", {}) }
    folder:refuses("a.geojson -o w.json", 1, "feature 1", "Polygon")
    write {}
    folder:refuses("a.geojson -o w.json", 1, "no points, lines or polygons")
  end)
end)
