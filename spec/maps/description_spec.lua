local Folder = require "spec.support.folder"
local descriptions = require "spec.support.descriptions"
local docs = require "spec.support.docs"
local found = require "spec.support.found"
local grid, line = require "fmap.grid", require "fmap.line"
local rules = require "spec.support.rules"
local tiles = require "spec.support.tiles"

local ISLAND = "{ { 200, 150 }, { 760, 130 }, { 820, 560 }, { 240, 620 } }"

local function farthest_from(points, given)
  local most = 0
  for _, point in ipairs(points) do
    most = math.max(most, (given:nearest(point[1], point[2])))
  end
  return most
end

describe("a description", function()
  local folder = Folder.for_each_spec()

  local function write(entries)
    folder:write("a.lua", ('return {\n  across = "600 miles",\n%s\n}'):format(table.concat(entries, ",\n")))
  end
  local function made(command, file)
    local options = " --seed 3 --size 400x300 -o w.json -o a.png --report r.json --set landmarks="
    local said = folder:fmap(command .. options .. (file or "a.lua")).err
    return folder:json "w.json", folder:json "r.json", said
  end

  it("that `fmap new world` starts comes out as stated", function()
    folder:fmap "new world a"
    local world, report = made "tolkien"
    local list = load(folder:read "a.lua")()
    assert.same(list, load(docs.blocks("docs/own-world.md", "lua")[1])())
    list[6] = table.remove(list) -- the checks know no outlines
    list[7].distance = ("%d miles"):format(90 * 600 // 500)
    assert.same({ {}, {} }, { descriptions.unmet(list, world, report), rules.broken(world, report) })
    assert.same({ "Wendmark", "miles", 0.8047 }, { world.title, world.scale.unit, world.scale.km_per_unit })
    folder:refuses("a.lua", 1, "--set landmarks=a.lua")
  end)

  it("gives the same world as a table, in any order, and yields to --set", function()
    write {
      '{ kind = "city", name = "Seat", x = 520, y = 400 }',
      '{ kind = "town", name = "Ford", from = "Seat", toward = "northeast", distance = "100 km" }',
      '{ kind = "forest", name = "Holt", points = { { 600, 500 }, { 760, 520 }, { 700, 640 } } }',
      '{ kind = "journey", name = "Trip", via = { "Seat", "Holt", "Ford" } }',
    }
    local world = made "tolkien --set across=800km"
    folder:write(
      "a.csv",
      "Name;Type;X;Y;From;Direction;Distance;Via;Points\r\nTrip;Journey;;;;;;Seat, Holt, ford\r\n"
        .. "Holt;Woods;;;;;;;600,500 760,520 700,640\r\nFord;;;;Seat;NE;100 km\r\nSeat;City;520;400"
    )
    local same = made("tolkien --set across=800km", "a.csv")
    for _, key in ipairs { "places", "regions", "journeys", "land", "rivers" } do
      assert.same(world[key], same[key], key)
    end
    local places = found.by(world.places, "name")
    assert.near(125, found.distance(found.spot(places.Seat), found.spot(places.Ford)), 1)
    folder:fmap "w.json --set across=1600km -o far.json"
    assert.near(world.journeys[1].km * 2, folder:json("far.json").journeys[1].km, 0.01)
  end)

  it("grows what was drawn, within a tolerance that may be zero", function()
    write {
      '{ kind = "land", points = ' .. ISLAND .. " }",
      '{ kind = "range", name = "Spine", points = { { 300, 250 }, { 700, 230 } } }',
      '{ kind = "realm", name = "Half", points = { { 100, 50 }, { 500, 50 }, { 500, 700 }, { 100, 700 } } }',
    }
    local outline, spine = line.new(load("return " .. ISLAND)()), line.new { 300, 250, 700, 230 }
    outline = line.join(outline, { outline:get(1) })
    for tolerance, range in pairs { ["0"] = { -1, 1.5 }, ["12"] = { 6, 13.5 }, ["24miles"] = { 15, 41.5 } } do
      local world = made("narnia --set tolerance=" .. tolerance)
      local coast = farthest_from(world.land[1].rings[1], outline)
      local crest = farthest_from(found.by(world.regions, "name").Spine.points, spine)
      assert.is_true(math.min(coast, crest) > range[1] and math.max(coast, crest) < range[2], coast .. ", " .. crest)
      local half = found.by(world.realms, "name").Half
      for _, place in ipairs(world.places) do
        assert.equal(found.line(half.rings[1]):contains(place.x, place.y), place.realm == half.id, place.name)
      end
    end
  end)

  it("leaves distant parts as they were when an entry is added", function()
    local entries = { '{ kind = "sea", name = "Deep", at = "west" }', '{ kind = "city", name = "Seat", at = "north" }' }
    write(entries)
    local before = made "tolkien"
    for _, kind in ipairs { "town", "forest", "lake", "peak" } do
      entries[3] = ('{ kind = "%s", name = "New", x = 800, y = 600 }'):format(kind)
      write(entries)
      local after, far, kept = made "tolkien", 0, 0
      for _, list in ipairs { "places", "regions", "lakes", "rivers" } do
        local by_name = found.by(after[list], "name")
        for _, feature in ipairs(before[list]) do
          local spot, later = found.spot(feature), by_name[feature.name]
          if found.distance(spot, { 800, 600 }) > 350 then
            far, kept = far + 1, kept + (later and found.distance(spot, found.spot(later)) < 6 and 1 or 0)
          end
        end
      end
      local xs, ys = grid.unpack(before.elevation.grid):coordinates()
      local change = (grid.unpack(before.elevation.grid) - grid.unpack(after.elevation.grid)):abs()
      assert.is_true(change:mean(((xs - 800) ^ 2 + (ys - 600) ^ 2):above(300 ^ 2)) < 0.001, kind)
      assert.is_true(kept / far > 0.8, ("%s: %d of %d"):format(kind, kept, far))
    end
  end)

  it("keeps the coast of a heightmap, and finds places on it", function()
    folder:write("a.png", tiles.png { "kkkkkkkk", "kkkkwwwk", "kwkkwwwk", "kkkkwwwk", "kkkkwwwk", "kkkkkkkk" })
    folder:shell "mv a.png heights.png"
    local entries = {
      '{ kind = "town", name = "Quay", on = "coast", at = "east" }',
      '{ kind = "island", name = "Holm", at = "west" }',
      '{ kind = "tower", name = "Light", within = "Holm" }',
      '{ kind = "journey", name = "Crossing", from = "Quay", to = "Light" }',
    }
    write {}
    local bare = made "heightmap --set image=heights.png"
    write(entries)
    local world, report = made "heightmap --set image=heights.png"
    assert.equal(#bare.land, #world.land)
    for index, area in ipairs(world.land) do
      assert.is_true(farthest_from(area.rings[1], found.line(bare.land[index].rings[1])) < 1)
    end
    assert.same({}, descriptions.unmet(load(folder:read "a.lua")(), world, report))
    entries[5] = '{ kind = "road", name = "Causeway", from = "Quay", to = "Light" }'
    write(entries)
    folder:refuses(
      "heightmap --set image=heights.png --set landmarks=a.lua -o b.png",
      1,
      "a.lua:7",
      "water lies between"
    )
  end)

  it("puts a sea within a land and an island within a lake, and sails by a sea that it names", function()
    for _, where in ipairs { 'within = "Home"', "x = 600, y = 300", "points = '520,250 680,240 660,370 540,360'" } do
      write {
        '{ kind = "land", name = "Home", points = ' .. ISLAND .. " }",
        '{ kind = "sea", name = "Glass", ' .. where .. " }",
        '{ kind = "sea", name = "Outer", at = "north" }',
        '{ kind = "city", name = "Quay", on = "Glass" }',
        '{ kind = "lake", name = "Mere", x = 340, y = 480 }',
        '{ kind = "island", name = "Holy", within = "Mere" }',
        '{ kind = "tower", name = "Cell", within = "Holy" }',
        '{ name = "West", on = "coast", at = "west" }, { name = "East", on = "coast", at = "east" }',
        '{ kind = "voyage", name = "Round", via = { "West", "Outer", "East" } }',
      }
      local world, _, said = made "tolkien"
      local places, sea = found.by(world.places, "name"), found.by(world.regions, "name").Glass
      local inner
      for _, ring in ipairs(world.land[1].rings) do -- the last that holds it is its own shore
        inner = found.line(ring):contains(sea.x, sea.y) and found.line(ring) or inner
      end
      local eyot = found.line(found.by(world.lakes, "name").Mere.rings[2])
      assert.same({ "", true, true }, { said, inner:area() < 0, eyot:contains(places.Cell.x, places.Cell.y) })
      assert.is_true(inner:nearest(places.Quay.x, places.Quay.y) < 20)
      local _, ashore = grid.unpack(world.elevation.grid):above(0):along(found.line(world.journeys[1].points))
      assert.is_true(ashore < 0.15)
    end
  end)

  it("may have the name of one of fmap's own files", function()
    folder:write("coast.lua", 'return { { kind = "city", name = "Mine", x = 300, y = 420 } }')
    assert.is_truthy(found.by(made("tolkien", "coast.lua").places, "name").Mine)
  end)

  it("may be the manual's table", function()
    folder:write("a.csv", docs.blocks("docs/own-world.md", "csv")[1])
    local world, _, said = made("tolkien", "a.csv")
    assert.same({ "", "The raid" }, { said, world.journeys[1].name })
  end)

  it("hides a secret's name from every file for players", function()
    write {
      '{ kind = "ruin", name = "Hoard", at = "east", secret = true }',
      '{ kind = "town", name = "Ford", from = "Hoard", toward = "west" }',
      '{ kind = "journey", name = "Raid", from = "Ford", to = "Hoard", secret = "yes" }',
    }
    folder:fmap "tolkien --seed 3 --size 400x300 --set landmarks=a.lua --hide secrets -o a.svg -o a.geojson -o a.html"
    for _, name in ipairs { "a.svg", "a.geojson", "a.html" } do
      local text = folder:read(name)
      assert.same({ true }, { text:find "Ford" ~= nil, text:find "Hoard", (text:find "Raid") }, name)
    end
  end)

  for title, case in pairs {
    ["a distance that leaves the page"] = {
      {
        '{ kind = "city", name = "A", x = 420, y = 100 }',
        '{ name = "B", from = "A", toward = "north", distance = "200 miles" }',
      },
      "a.lua:4: these cannot all hold, and miss by 13",
      '"B" (line 4) is 200 miles north of "A"',
      '"A" (line 3) is at 420, 100',
    },
    ["two that are each north of the other"] = {
      { '{ name = "A", from = "B", toward = "n", distance = "90 miles" }', '{ name = "B", from = "A", toward = "n" }' },
      '"A" (line 3) is 90 miles north of "B"',
      '"B" (line 4) is north of "A"',
    },
    ["a town in a stated sea"] = {
      { '{ kind = "sea", name = "Deep", points = ' .. ISLAND .. " }", '{ name = "B", x = 500, y = 400 }' },
      'a.lua:4: the landmark "B" at 500, 400 is in the sea "Deep" (line 3), by 1',
    },
    ["a name that is not there"] = {
      { '{ name = "Ford" }', '{ kind = "road", from = "Frod", to = "Ford" }' },
      "a.lua:4",
      'mean "Ford"',
    },
    ["a slip in a key"] = { { '{ name = "Ford", witin = "X" }' }, "a.lua:3", 'mean "within"' },
    ["a word with no quotes"] = { { '{ name = "Ford", kind = city }' }, "a.lua:3", "city needs quotes" },
    ["a slip in a heading"] = { { 'titel = "X"' }, "a.lua:3", 'mean "title"' },
    ["a distance with no unit"] = {
      { '{ name = "A" }', '{ name = "B", from = "A", distance = 40 }' },
      "a.lua:4",
      "its unit",
    },
    ["a journey that goes nowhere"] = { { '{ kind = "journey", name = "J" }' }, "a.lua:3", "two or more places" },
    ["rivers in a loop"] = {
      { '{ kind = "river", name = "A", to = "B" }', '{ kind = "river", name = "B", to = "A" }' },
      "runs into",
    },
  } do
    it("is refused for " .. title, function()
      write(case[1])
      folder:refuses("tolkien --seed 1 --size 400x300 --set landmarks=a.lua -o a.png", 1, table.unpack(case, 2))
      assert.is_nil(folder:read "a.png")
    end)
  end

  it("as a table may use the usual headers, and names what it does not use", function()
    folder:write("a.csv", "Town,X,Y,Secret?,Notes,Capital\nHighkeep,300,420,yes,old,\nLowford,500,300,,,no\n")
    local world, _, said = made("tolkien", "a.csv")
    local places = found.by(world.places, "name")
    assert.same({ "town", true, 500 }, { places.Highkeep.kind, places.Highkeep.secret, places.Lowford.x })
    assert.matches("Notes", said)
    assert.matches('a.csv:3: the landmark "Lowford" cannot have a `capital`', said)
    folder:write("a.csv", "Name,Type,X,Y\nHighkeep,city,0.3,0.4\nLowford,town,0.6,0.5\n")
    folder:refuses("tolkien --set landmarks=a.csv -o b.png", 1, "a.csv:2", "shares of the page")
  end)
end)
