local Folder = require "spec.support.folder"
local found = require "spec.support.found"

local function make(arguments, files)
  local folder <close> = Folder.new(files)
  folder:fmap(arguments .. " -o out.json")
  return folder:json "out.json"
end

local function holders(areas, x, y)
  local list = {}
  for _, area in ipairs(areas) do
    list[#list + 1] = found.is_within({ area }, x, y) and area or nil
  end
  return list
end

local function assert_ranked(places)
  local by_rank = found.by(places, "rank")
  for rank = 1, #places do
    assert.is_truthy(by_rank[rank], "no rank " .. rank)
  end
  return by_rank
end

describe("the people of a map", function()
  for _, command in ipairs { "tolkien --seed 8", "polygon_island --seed 3 --set shape=archipelago" } do
    describe(command, function()
      local world, places
      setup(function()
        world = make(command)
        places = found.by(world.places, "id")
      end)

      it("are counted and ranked, with the secret places last", function()
        local by_rank = assert_ranked(world.places)
        assert.equal("city", by_rank[1].kind)
        for rank, place in ipairs(by_rank) do
          assert.equal(place.kind == "ruin", place.population == 0)
          local before = by_rank[rank - 1]
          assert.is_true(not before or place.secret or not before.secret and before.population >= place.population)
        end
      end)

      it("live in named provinces that tile the realms", function()
        assert.is_true(#world.provinces > #world.realms)
        for _, province in ipairs(world.provinces) do
          local seat = places[province.seat]
          assert.is_true(
            #province.name > 3 and seat.realm == province.realm and found.is_within({ province }, seat.x, seat.y)
          )
        end
        local tried, right = 0, 0
        for x = 30, world.width, 47 do
          for y = 30, world.height, 47 do
            local realm, provinces = holders(world.realms, x, y)[1], holders(world.provinces, x, y)
            tried = tried + (realm and 1 or 0)
            right = right + (realm and #provinces == 1 and provinces[1].realm == realm.id and 1 or 0)
          end
        end
        assert.is_true(right > tried * 0.99, right .. " of " .. tried)
      end)

      it("sail on water between ports, to every settled island", function()
        local reached = {}
        assert.is_true(#world.sea_routes > 2)
        for _, route in ipairs(world.sea_routes) do
          for _, port in ipairs { places[route.from], places[route.to] } do
            assert.is_true(port.port and not port.secret)
            reached[holders(world.land, port.x, port.y)[1]] = true
          end
          for index = 1, #route.points, 3 do
            assert.equal(0, #holders(world.land, table.unpack(route.points[index])))
          end
        end
        for _, place in ipairs(world.places) do
          assert.is_true(place.kind == "ruin" or reached[holders(world.land, place.x, place.y)[1]], place.name)
        end
      end)
    end)
  end

  it("keep given figures, and betray no secret", function()
    local files = {
      ["a.lua"] = [[return { { kind = "town", name = "Known", population = 77, rank = 3 },
        { kind = "town", name = "Hidden", on = "coast", rank = 2, secret = true } }]],
    }
    local world = make("tolkien --seed 8 --set landmarks=a.lua", files)
    local named = found.by(world.places, "name")
    assert.same({ 77, 3, 2 }, { named.Known.population, named.Known.rank, named.Hidden.rank })
    assert.is_nil(found.by(world.provinces, "seat")[named.Hidden.id])
    assert.is_nil(named.Hidden.port)

    local port = found.by(world.places, "id")[world.sea_routes[1].from]
    port.secret = true
    local folder <close> = Folder.new()
    folder:write("w.json", require("dkjson").encode(world))
    folder:fmap "w.json --hide secrets -o told.geojson"
    local told = {}
    for _, feature in ipairs(folder:json("told.geojson").features) do
      local values = feature.properties
      told[#told + 1] = values.type == "place" and values or nil
      assert.is_false(values.type == "sea_route" and (values.from == port.id or values.to == port.id))
    end
    assert_ranked(told)
  end)

  it("are of one people in a shire, and of six with a language each on a continent", function()
    local shire, continent = make "tolkien --seed 3 --set across=20mi", make "tolkien --seed 3 --set across=4000mi"
    assert.same({ 1, 6 }, { #shire.peoples, #continent.peoples })
    for _, people in ipairs(continent.peoples) do
      assert.equal(1, #found.all(continent.peoples, "language", people.language))
    end
    assert.is_true(assert_ranked(continent.places)[1].population > 3 * assert_ranked(shire.places)[1].population)
  end)

  it("are all drawn, however many, and come back from GeoJSON", function()
    local folder <close> = Folder.new()
    folder:fmap "tolkien --seed 8 --set towns=90 --size 400x300 -o w.json -o w.geojson --report r.json"
    local world, drawn = folder:json "w.json", 0
    local kinds = found.by(world.places, "kind")
    for _, symbol in ipairs(folder:json("r.json").symbols) do
      drawn = drawn + (kinds[symbol.kind] and 1 or 0)
    end
    assert.equal(90, drawn)

    folder:fmap "w.geojson -o back.json"
    local back = folder:json "back.json"
    assert.same({ #world.provinces, #world.sea_routes }, { #back.provinces, #back.sea_routes })
    local named = found.by(back.places, "name")
    for _, place in ipairs(world.places) do
      local same = named[place.name]
      assert.same({ place.rank, place.population, place.port }, { same.rank, same.population, same.port })
    end
  end)
end)
