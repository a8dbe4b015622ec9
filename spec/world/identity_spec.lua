local Folder = require "spec.support.folder"
local found = require "spec.support.found"

local function make(arguments, files)
  local folder <close> = Folder.new(files)
  folder:fmap(arguments .. " --size 400x300 -o out.json --report r.json")
  return folder:json "out.json", folder:json "r.json"
end

-- The shares of the labels and symbols far from a spot that are in the same place in a second report.
local function steadiness(before, after, spot)
  local shares = {}
  for index, list in ipairs { "labels", "symbols" } do
    local function key_of(item)
      local at = item.glyphs and item.glyphs[1] or { item.x, item.y }
      return ("%s %.0f %.0f"):format(item.text or item.kind, at[1], at[2]), at
    end
    local there, far, kept = {}, 0, 0
    for _, item in ipairs(after[list]) do
      there[key_of(item)] = true
    end
    for _, item in ipairs(before[list]) do
      local key, at = key_of(item)
      if found.distance(at, spot) > 250 then
        far, kept = far + 1, kept + (there[key] and 1 or 0)
      end
    end
    shares[index] = kept / far
  end
  return table.unpack(shares)
end

describe("a feature's identity", function()
  for seed, script in pairs { [15] = "tolkien", [4] = "mistborn", [7] = "narnia" } do
    local command = ("%s --seed %d --set towns="):format(script, seed)

    it("outlasts more towns in " .. script, function()
      local world, report = make(command .. 22)
      for _, towns in ipairs { 23, 40 } do
        local later, later_report = make(command .. towns)
        for _, list in ipairs { "rivers", "lakes", "regions", "realms", "places" } do
          local by_id = found.by(later[list], "id")
          for _, feature in ipairs(world[list]) do
            assert.same(
              { feature.name, found.spot(feature) },
              { by_id[feature.id].name, found.spot(by_id[feature.id]) }
            )
          end
        end
        if towns == 23 then
          local labels, symbols = steadiness(report, later_report, found.spot(later.places[23]))
          assert.is_true(labels > 0.9 and symbols > 0.95, labels .. " and " .. symbols)
        end
      end
    end)

    it("lets features refer to each other in " .. script, function()
      local world = make(command .. 22)
      local places, realms, roads =
        found.by(world.places, "id"), found.by(world.realms, "id"), found.by(world.roads, "id")
      for _, realm in ipairs(world.realms) do
        assert.same({ "city", realm.id }, { places[realm.capital].kind, places[realm.capital].realm })
      end
      for _, place in ipairs(world.places) do
        assert.is_truthy(realms[place.realm], place.name)
      end
      assert.is_true(#world.roads > 10)
      for _, road in ipairs(world.roads) do
        for key, tip in pairs { from = road.points[1], to = road.points[#road.points] } do
          assert.is_truthy(roads[road[key]] or found.distance(tip, found.spot(places[road[key]])) < 0.1)
        end
      end
    end)
  end

  it("leaves the distant layout alone when a saved town is renamed and moved", function()
    local world, report = make "tolkien --seed 12"
    local town = world.places[9]
    town.name, town.given, town.x = "A Much Longer Name", true, town.x + 10
    local _, later = make("w.json", { ["w.json"] = require("dkjson").encode(world) })
    assert.same({ 1, 1 }, { steadiness(report, later, found.spot(town)) })
  end)

  it("leaves most of it alone when a landmark moves", function()
    local function with_home(x)
      return select(
        2,
        make("tolkien --seed 15 --set landmarks=a.csv", { ["a.csv"] = ("kind,x,y\ntown,%d,520"):format(x) })
      )
    end
    local labels, symbols = steadiness(with_home(430), with_home(445), { 430, 520 })
    assert.is_true(labels > 0.7 and symbols > 0.9, labels .. " and " .. symbols)
  end)
end)
