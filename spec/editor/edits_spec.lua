local Folder = require "spec.support.folder"
local azgaar = require "spec.support.azgaar_export"
local dkjson = require "dkjson"
local found = require "spec.support.found"
local line = require "fmap.line"
local random_edits = require "spec.support.random_edits"
local rules = require "spec.support.rules"

-- Writes what the fields hold at each spot of a lattice.
local SAMPLES = [[
local fmap = require "fmap"
return fmap.exporter { name = "samples", run = function(export)
  local world, rows = export.world, {}
  for y = 5, world.height, 10 do
    for x = 5, world.width, 10 do
      local biome = world.biomes[math.floor(world.biome:get(world.biome:cell_at(x, y)))]
      rows[#rows + 1] = ("%d %d %.3f %.0f %s"):format(x, y, world.elevation:at(x, y), world.forest:at(x, y),
        biome.cover or biome.name)
    end
  end
  export.write(table.concat(rows, "\n"))
end }]]

-- Gives the edits one at a time, as the editor does, and compares with a world that has seen none of them.
local STEPWISE = [[
local fmap, noise = require "fmap", require "fmap.noise"
local function text_of(value)
  if getmetatable(value) == "grid" then
    return (value * 0.5 + 0.5):bytes() .. (value / 64):bytes()
  end
  local parts = {}
  if getmetatable(value) == "line" then
    for index, x, y in value:each() do
      parts[index] = x .. "," .. y
    end
  end
  for key, item in pairs(type(value) == "table" and value or {}) do
    parts[#parts + 1] = key .. "=" .. text_of(item)
  end
  return parts[1] and table.concat(parts, " ") or type(value) == "table" and "{}" or tostring(value)
end
return fmap.exporter { name = "stepwise", run = function(export)
  local retouch, world, edits = require "retouch", export.world, fmap.read_json("edits.json").edited.edits
  local function after(count, base)
    local misfits = {}
    return { retouch(base or world, table.move(edits, 1, count, 1, {}), noise.random(1), misfits), misfits }
  end
  local before = text_of(world)
  for count = 1, #edits do
    after(count)
    after(math.max(count - count % 3, 1))
  end
  local warm, again = after(#edits), after(#edits)
  local cold = after(#edits, fmap.merged(world, { page = world.page:copy() }))
  local renamed = retouch(world, { { id = world.places[1].id, name = "Aldermoor" } }, noise.random(1), {})
  export.write(fmap.json {
    is_same = text_of(warm) == text_of(cold), is_untouched = text_of(world) == before,
    is_steady = warm[1].land == again[1].land and warm[1].elevation == again[1].elevation,
    only = next(renamed, (next(renamed))) == nil and next(renamed),
  })
end }]]

local OFFERS = [[
local fmap = require "fmap"
return fmap.exporter { name = "offers", run = function(export)
  export.write(fmap.json(require("retouch.offers").of(export.world)))
end }]]

local WELLS = [[
local fmap = require "fmap"
local wells = fmap.feature { name = "wells", names = { "{word} Well" } }
local add = fmap.pass { name = "wells", gives = { wells }, run = function()
  return { wells = { { id = "old-well", x = 300, y = 200, label = { 300, 215 } } } }
end }
return fmap.map { extends = "tolkien", passes = { { add, after = "roads" } } }]]

local function with_id(list, id)
  for _, feature in ipairs(list) do
    if feature.id == id then
      return feature
    end
  end
end

local function apart(a, b)
  return math.sqrt((a.x - b.x) ^ 2 + (a.y - b.y) ^ 2)
end

local function from_coast(world, x, y)
  local least = math.huge
  for _, list in ipairs { world.land, world.lakes } do
    for _, area in ipairs(list) do
      for _, ring in ipairs(area.rings) do
        least = math.min(least, (found.ring(ring):nearest(x, y)))
      end
    end
  end
  return found.is_within(world.land, x, y) and not found.is_within(world.lakes, x, y) and least or -least
end

-- The spot of the samples' lattice that scores best.
local function best_spot(world, score)
  local best, most = nil, -math.huge
  for y = 85, world.height - 80, 30 do
    for x = 85, world.width - 80, 30 do
      local value = score(x, y)
      if value > most then
        best, most = { x = x, y = y }, value
      end
    end
  end
  return best
end

describe("edits", function()
  local folder

  local function made(arguments, name)
    local result = folder:fmap(("%s -o %s.json -o %s.samples"):format(arguments, name, name))
    local world = folder:json(name .. ".json")
    world.samples, world.err = {}, result.err
    for x, y, height, trees, cover in folder:read(name .. ".samples"):gmatch "(%d+) (%d+) (%S+) (%S+) ([^\n]+)" do
      world.samples[x .. " " .. y] =
        { x = tonumber(x), y = tonumber(y), height = tonumber(height), trees = tonumber(trees), cover = cover }
    end
    return world
  end

  local function edited(name, edits)
    folder:write("e.json", dkjson.encode { edited = { edits = edits } })
    return made(name .. ".json --edits e.json", "out")
  end

  local function at(world, spot)
    return world.samples[("%d %d"):format(spot.x, spot.y)]
  end

  local function assert_same_ground(before, after, spots, reach)
    local function is_far(x, y)
      for _, spot in ipairs(spots) do
        if apart(spot, { x = x, y = y }) < reach then
          return false
        end
      end
      return true
    end
    for key, sample in pairs(before.samples) do
      local other = after.samples[key]
      if other.height ~= sample.height or other.trees ~= sample.trees or other.cover ~= sample.cover then
        assert(not is_far(sample.x, sample.y), "the ground changed at " .. key)
      end
    end
    for _, area in ipairs(before.land) do
      local kept = {}
      for _, ring in ipairs((with_id(after.land, area.id) or { rings = {} }).rings) do
        for _, point in ipairs(ring) do
          kept[point[1] .. " " .. point[2]] = true
        end
      end
      for _, point in ipairs(area.rings[1]) do
        assert(kept[point[1] .. " " .. point[2]] or not is_far(point[1], point[2]), "the coast changed")
      end
    end
    for _, place in ipairs(before.places) do
      if is_far(place.x, place.y) then
        assert.same(place, with_id(after.places, place.id))
      end
    end
  end

  local worlds = {}
  setup(function()
    folder = Folder.new()
    folder:write("export/samples.lua", SAMPLES)
    folder:write("export/stepwise.lua", STEPWISE)
    folder:write("export/offers.lua", OFFERS)
    folder:write("wells.lua", WELLS)
    folder:write("export.json", azgaar.text(azgaar.new()))
    worlds.generated = made("wells.lua --seed 7 --size 1200x900", "generated")
    worlds.zoomed = made("generated.json --zoom 300,200,360,270", "zoomed")
    worlds.imported = made("export.json --seed 1 --size 1200x900", "imported")
  end)
  teardown(function()
    folder:remove()
  end)

  for _, name in ipairs { "generated", "zoomed", "imported" } do
    describe("on a world that is " .. name, function()
      local world, inland, offshore
      setup(function()
        world = worlds[name]
        inland = best_spot(world, function(x, y)
          return from_coast(world, x, y)
        end)
        offshore = best_spot(world, function(x, y)
          return -from_coast(world, x, y)
        end)
      end)

      local function dab(brush, spot, radius)
        return { id = brush .. spot.x, brush = brush, radius = radius, points = { { spot.x, spot.y } } }
      end

      it("paint sea and land there alone, and the eraser takes them back", function()
        local strokes = { dab("sea", inland, 20), dab("land", offshore, 8) }
        local after = edited(name, strokes)
        assert.is_false(found.is_within(after.land, inland.x, inland.y))
        assert.is_true(found.is_within(after.land, offshore.x, offshore.y))
        assert.is_true(at(after, inland).height < 0 and at(after, offshore).height > 0)
        assert.same({ "sea", "grass" }, { at(after, inland).cover, at(after, offshore).cover })
        assert.near(-20, from_coast(after, inland.x, inland.y), 8)
        assert_same_ground(world, after, { inland, offshore }, 45)
        strokes[3], strokes[4] = dab("eraser", inland, 20), dab("eraser", offshore, 8)
        after = edited(name, strokes)
        for _, list in ipairs { "land", "rivers", "roads", "places", "realms", "samples" } do
          assert.same(world[list], after[list], list)
        end
      end)

      it("paint each kind of country, over water too for mountains and hills", function()
        local strokes, spots = { dab("mountains", offshore, 24) }, { offshore }
        for index, brush in ipairs { "hills", "forest", "marsh", "desert", "plains" } do
          spots[index + 1] = best_spot(world, function(x, y)
            local room = from_coast(world, x, y)
            for _, other in ipairs(spots) do
              room = math.min(room, apart(other, { x = x, y = y }) - 30)
            end
            return room
          end)
          strokes[#strokes + 1] = dab(brush == "plains" and "mountains" or "plains", spots[index + 1], 16)
          strokes[#strokes + 1] = dab(brush, spots[index + 1], 16)
        end
        local after = edited(name, strokes)
        local peak, hill, wood, marsh, desert, plain = table.unpack(spots)
        assert.is_true(found.is_within(after.land, peak.x, peak.y) and at(after, peak).height > 0.4)
        assert.near(0.28, at(after, hill).height, 0.05)
        assert.equal(1, at(after, wood).trees)
        assert.same({ "marsh", "desert" }, { at(after, marsh).cover, at(after, desert).cover })
        assert.is_true(at(after, plain).cover == "grass" and at(after, plain).height < 0.215)
        assert_same_ground(world, after, spots, 50)
      end)

      it("draw a river that ends in water whichever way it was drawn, a road and a journey", function()
        local points = { { inland.x, inland.y }, { offshore.x, offshore.y } }
        local from, to = world.places[1], world.places[2]
        for _, place in ipairs(world.places) do
          to = place ~= from and apart(place, from) < apart(to, from) and place or to
        end
        local after = edited(name, {
          { id = "river", kind = "river", points = { points[2], points[1] } },
          { id = "road", kind = "road", points = { { from.x + 5, from.y }, { to.x, to.y + 5 } } },
          { id = "journey", kind = "journey", points = points, name = "The long walk" },
        })
        local river, road = with_id(after.rivers, "river"), with_id(after.roads, "road")
        local source, mouth = river.points[1], river.points[#river.points]
        assert.is_string(river.name)
        assert.is_true(mouth[3] <= source[3] and mouth[4] > source[4])
        assert.is_true(line.new(points):nearest(source[1], source[2]) < 5)
        for _, problem in ipairs(rules.broken(after, { symbols = {}, labels = {} })) do
          assert(not problem:find "river" or name == "imported", problem)
        end
        assert.same({ from.id, to.id, { from.x, from.y } }, {
          road.from,
          road.to,
          math.abs(road.points[1][1] - from.x) < 0.01 and { from.x, from.y },
        })
        assert.is_true(with_id(after.journeys, "journey").km > 0)
        assert.same(world.land, after.land)
        for _, old in ipairs(world.rivers) do
          assert.same(old, with_id(after.rivers, old.id))
        end
      end)

      it("make a realm of a loop, and of what a short line cuts off", function()
        local loop = {}
        for index, x, y in line.ellipse(inland.x, inland.y, 30):resample(8):each() do
          loop[index] = { x, y }
        end
        local after = edited(name, { { id = "loop", kind = "border", points = loop, name = "Roundel" } })
        for _, realm in ipairs(after.realms) do
          assert.equal(realm.id == "loop", found.is_within({ realm }, inland.x, inland.y))
        end
        assert.equal("Roundel", with_id(after.realms, "loop").name)
        after = edited(name, {
          { id = "cut", kind = "border", points = { { inland.x - 6, inland.y }, { inland.x + 6, inland.y } } },
        })
        local realm = with_id(after.realms, "cut")
        assert.is_string(realm.name)
        assert.not_equal(
          found.is_within({ realm }, inland.x, inland.y - 7),
          found.is_within({ realm }, inland.x, inland.y + 7)
        )
        for _, place in ipairs(after.places) do
          assert.equal(found.is_within({ realm }, place.x, place.y), place.realm == "cut")
        end
      end)

      it("survive 200 at random, and the saved world draws the same", function()
        folder:write("e.json", dkjson.encode { edited = { edits = random_edits(world, 5, 200) } })
        folder:fmap(name .. ".json --edits e.json --size 400x300 -o out.json -o first.png")
        folder:fmap "out.json --size 400x300 -o second.png"
        assert(folder:read "first.png" == folder:read "second.png", "the pictures differ")
        assert.is_true(#folder:json("out.json").edited.misfits < 80)
      end)
    end)
  end

  it("give the same whatever was asked before, and leave the world as it was", function()
    folder:write("export/edits.json", dkjson.encode { edited = { edits = random_edits(worlds.generated, 9, 70) } })
    folder:fmap "generated.json --trust -o out.stepwise"
    assert.same({ is_same = true, is_untouched = true, is_steady = true, only = "places" }, folder:json "out.stepwise")
  end)

  it("give the neighbour what a line cuts off between two points of its border", function()
    local world = worlds.generated
    local spot = best_spot(world, function(x, y)
      local is_across = found.is_within({ world.realms[1] }, x - 20, y)
        and not found.is_within({ world.realms[1] }, x + 20, y)
      return is_across and from_coast(world, x, y) or -1
    end)
    local x, y = spot.x, spot.y
    local points = { { x - 50, y - 25 }, { x, y - 25 }, { x + 50, y - 15 }, { x + 50, y + 15 }, { x, y + 25 } }
    points[6] = { x - 50, y + 25 }
    local after = edited("generated", { { id = "bulge", kind = "border", points = points } })
    assert.equal(#world.realms, #after.realms)
    for index, realm in ipairs(after.realms) do
      assert.equal(index == 1, found.is_within({ realm }, x + 35, y))
    end
  end)

  it("take a place's fields and roads along, and leave none by a secret one", function()
    local world = worlds.generated
    local city = world.places[1]
    local function fields_near(of, spot)
      local count = 0
      for _, sample in pairs(of.samples) do
        count = count + (sample.cover == "fields" and apart(sample, spot) < 50 and 1 or 0)
      end
      return count
    end
    local function roads_at(of, spot)
      local count = 0
      for _, road in ipairs(of.roads) do
        count = count + (found.line(road.points):nearest(spot.x, spot.y) < 3 and 1 or 0)
      end
      return count
    end
    assert.is_true(fields_near(world, city) > 5 and roads_at(world, city) > 0)
    local after = edited("generated", { { id = city.id, secret = true } })
    assert.same({ 0, 0 }, { fields_near(after, city), roads_at(after, city) })
    for _, route in ipairs(after.sea_routes) do
      assert.is_true(route.from ~= city.id and route.to ~= city.id)
    end
    local spot = { x = city.x // 1 + 34, y = city.y // 1 - 48 }
    after = edited("generated", { { id = city.id, x = spot.x, y = spot.y } })
    assert.is_true(fields_near(after, spot) > 5)
    assert.same({ 0, roads_at(world, city) }, { roads_at(after, city), roads_at(after, spot) })
    assert.equal(spot.x, with_id(after.realms, city.realm).x)
    assert_same_ground(world, after, { city, spot }, 150)
  end)

  it("add, change and delete features of any kind", function()
    local world = worlds.generated
    local river, region, realm, lake = world.rivers[1], world.regions[1], world.realms[2], world.lakes[1]
    local after = edited("generated", {
      { id = "new-well", kind = "well", x = 320, y = 180 },
      { id = "old-well", shift = { 10, 20 }, lettering = { angle = 30 } },
      { id = "words", kind = "label", x = 600, y = 500, name = "Here be reefs" },
      { id = "lost", kind = "town", x = 420, y = 380, secret = true },
      { id = "compass", ornament = "compass", deleted = true },
      { id = world.places[2].id, name = "" },
      { id = river.id, deleted = true },
      { id = region.id, deleted = true },
      { id = realm.id, deleted = true },
      { id = lake.id, deleted = true },
    })
    assert.same({}, after.edited.misfits)
    assert.matches(" Well$", with_id(after.wells, "new-well").name)
    local well = with_id(after.wells, "old-well")
    assert.same({ 310, 220, { 310, 235 }, { angle = 30 } }, { well.x, well.y, well.label, well.lettering, well.given })
    assert.is_true(with_id(after.regions, "words").given and with_id(after.places, "lost").secret)
    assert.same({ { id = "compass", ornament = "compass", deleted = true } }, after.placed_ornaments)
    assert.is_nil(after.places[2].name or with_id(after.regions, region.id).name)
    assert.is_nil(with_id(after.rivers, river.id) or with_id(after.realms, realm.id) or with_id(after.lakes, lake.id))
    for _, list in ipairs { after.places, after.provinces } do
      for _, feature in ipairs(list) do
        assert.not_equal(realm.id, feature.realm)
      end
    end
    for _, problem in ipairs(rules.broken(after, { symbols = {}, labels = {} })) do
      assert(not problem:find "river", problem)
    end
  end)

  it("break a river at a new lake, and run it on over new land", function()
    local river = worlds.generated.rivers[1]
    local middle, mouth = river.points[#river.points // 2], river.points[#river.points]
    local after = edited("generated", {
      { id = "mere", kind = "lake", x = middle[1], y = middle[2] },
      { id = "spit", brush = "land", radius = 14, points = { { mouth[1], mouth[2] } } },
    })
    local ends = {}
    for _, reach in ipairs(after.rivers) do
      ends[#ends + 1] = reach.name == river.name and reach.ends or nil
    end
    assert.same({ "lake", "sea" }, ends)
    assert.is_true(found.is_within(after.land, mouth[1], mouth[2]))
    assert.is_nil(with_id(after.lakes, "mere").terminal)
    for _, problem in ipairs(rules.broken(after, { symbols = {}, labels = {} })) do
      assert(not problem:find "river", problem)
    end
  end)

  it("name what drowns, and drop the name of an island that is gone", function()
    local world, strokes = worlds.generated, {}
    local town, island = world.places[3], nil
    for _, region in ipairs(world.regions) do
      island = region.kind == "island" and region or island
    end
    for index, spot in ipairs { town, island } do
      strokes[index] = { id = "sea" .. index, brush = "sea", radius = 60, points = { { spot.x, spot.y } } }
    end
    local after = edited("generated", strokes)
    assert.is_nil(with_id(after.places, town.id) or with_id(after.regions, island.id))
    assert.is_truthy(after.err:find(town.name, 1, true))
  end)

  it("move a sea's name off a new island", function()
    local sea = found.all(worlds.generated.regions, "kind", "sea")[1]
    local after = edited("generated", { { id = "isle", brush = "land", radius = 18, points = { { sea.x, sea.y } } } })
    assert.near(50, apart(sea, with_id(after.regions, sea.id)), 30)
  end)

  it("that cannot be honoured are named, and block no other", function()
    local world = worlds.generated
    local town, other = world.places[1], world.places[2]
    local after = edited("generated", {
      { id = town.id, x = 500, y = 600, name = "Aldermoor" },
      { id = other.id, x = -50, y = 20 },
      { id = "gone", name = "Nowhere" },
      { id = "lava", brush = "lava", radius = 9, points = { { 1, 1 } } },
      { id = "thing", kind = "dragon", x = 5, y = 5 },
      { id = "wet", kind = "river", points = { { 500, 600 }, { 520, 610 } } },
    })
    assert.same({
      { id = town.id, why = '"Aldermoor" cannot stand at 500, 600: that is not dry land' },
      { id = other.id, why = ('"%s" cannot stand at -50, 20: that is off the page'):format(other.name) },
      { id = "gone", why = '"Nowhere" is not on this map' },
      { id = "lava", why = 'there is no brush called "lava"' },
      { id = "thing", why = 'the dragon cannot be added: this map has no kind called "dragon"' },
      { id = "wet", why = "the river has no dry land to run over" },
    }, after.edited.misfits)
    assert.equal(6, select(2, after.err:gsub("an edit is left out: ", "")))
    assert.same({ "Aldermoor", town.x }, { after.places[1].name, after.places[1].x })
    assert.same({ world.roads, world.rivers, other }, { after.roads, after.rivers, after.places[2] })
  end)

  it("are offered only where they would show", function()
    folder:fmap "generated.json -o out.offers"
    local offers = folder:json "out.offers"
    assert.equal(15, #offers.tools)
    assert.same({ kind = "well", form = "point" }, offers.kinds[#offers.kinds])
    folder:shell(("cp '%s/spec/compat/0.1/lawn.json' ."):format(Folder.ROOT))
    folder:write("e.json", '{"edited":{"edits":[{"id":"a","brush":"sea","radius":9,"points":[[9,9]]}]}}')
    local result = folder:fmap "lawn.json --edits e.json -o out.offers"
    assert.same({ "journey" }, folder:json("out.offers").tools)
    assert.matches("a stroke of sea needs ground", result.err)
  end)
end)
