-- What `across` makes of a map.
local Folder = require "spec.support.folder"

local function make(arguments, files)
  local folder <close> = Folder.new(files)
  folder:fmap(arguments .. " --seed 3 --size 400x300 -o w.json --report r.json")
  return folder:json "w.json", folder:json "r.json"
end

local function tally(list)
  local counts = setmetatable({}, {
    __index = function()
      return 0
    end,
  })
  for _, item in ipairs(list) do
    counts[item.kind or "plain"] = counts[item.kind or "plain"] + 1
  end
  return counts
end

local function distance(place, features)
  local least = math.huge
  for _, feature in ipairs(features) do
    for _, point in ipairs(feature.points) do
      least = math.min(least, math.sqrt((point[1] - place.x) ^ 2 + (point[2] - place.y) ^ 2))
    end
  end
  return least
end

describe("across", function()
  for _, case in ipairs { { "tolkien", 10 }, { "narnia", 40 }, { "mistborn", 70 } } do
    it(("makes a shire of %s at %d miles"):format(case[1], case[2]), function()
      local world, report = make(("%s --set across=%dmiles"):format(case[1], case[2]))
      local places = tally(world.places)
      assert.is_true(places.hamlet >= 8 and places.mill >= 2 and places.ford >= 1 and places.city == 0)
      assert.is_true(tally(world.roads).lane > 10 and tally(world.regions).peak >= 3)
      assert.is_true(#report.labels >= 40 and #report.labels <= 120, #report.labels .. " labels")
      for _, place in ipairs(world.places) do
        assert.is_true(place.kind ~= "mill" or distance(place, world.rivers) < 7, place.name)
        assert.is_true(place.kind ~= "ford" or distance(place, world.rivers) + distance(place, world.roads) < 3)
      end
      for _, region in ipairs(world.regions) do
        assert.is_nil(region.name:find "Ocean" or region.name:find "Mountains")
      end
    end)
  end

  it("makes a continent of cities, with a dozen realms and a desert", function()
    local world, report = make "mistborn --set across=5000miles"
    assert.same({ #world.places, 12 }, { tally(world.places).city, #world.realms })
    assert.is_true(tally(world.regions).desert >= 1)
    assert.is_true(#report.labels >= 40 and #report.labels <= 120, #report.labels .. " labels")
  end)

  it("leaves a kingdom as it is, and blends on either side", function()
    local usual = make "tolkien"
    assert.same(usual.land, make("tolkien --set across=600miles").land)
    for _, miles in ipairs { 120, 1900 } do
      local count = #make(("tolkien --set across=%dmiles"):format(miles)).places
      assert.is_true(count > #usual.places and count < (miles < 150 and 46 or 31), count .. " places")
    end
  end)

  it("takes the scale from a description, which may state a mill", function()
    local text = 'return { across = "15 miles", { kind = "mill", name = "Old Wheel", x = 600, y = 300 } }'
    local world = make("tolkien --set landmarks=d.lua", { ["d.lua"] = text })
    assert.same({ "mill", "Old Wheel" }, { world.places[1].kind, world.places[1].name })
    assert.is_true(tally(world.places).hamlet >= 8)
  end)

  it("reaches a preset's own options through a script that extends it", function()
    local script = 'return require("fmap").map { extends = "narnia" }'
    local world = make("own.lua --set across=3000miles", { ["own.lua"] = script })
    assert.same(make("narnia --set across=3000miles").places, world.places)
  end)

  it("gives way to a parameter, even at its default, and to a script's options", function()
    local script = 'return require("fmap").map { extends = "tolkien", passes = { settlements = { cities = 5 } } }'
    local world = make("own.lua --set across=30miles --set towns=22", { ["own.lua"] = script })
    assert.same({ 22, 5 }, { #world.places, tally(world.places).town })
  end)
end)
