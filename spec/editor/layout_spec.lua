-- What a style does with the editor's edits: pinned labels, moved ornaments, and nothing else disturbed.
local Folder = require "spec.support.folder"
local dkjson = require "dkjson"

-- Prints each label's pose and each ornament.
local PROBE = [[local fmap = require "fmap"
local probe = fmap.layer { name = "probe", paint = function(map)
  local labels = {}
  for _, label in ipairs(map.layout.labels) do
    labels[#labels + 1] = label.id and { id = label.id, text = label.text, pose = label.pose() }
  end
  print(fmap.json { poses = labels, ornaments = map.layout.ornaments })
end }
return fmap.style { extends = "%s", layers = { probe } }]]

-- Draws again and again in one sandbox, as the editor does. A copy of a world shares no measurement with it.
local REDRAW = [[local fmap, noise = require "fmap", require "fmap.noise"
local press, stable, styles = require "runtime.output.press", require "runtime.stable", require "runtime.sandbox.style"
local function pixels(world, name)
  local style = styles.shelf:resolve(name)
  local canvas = press.run(world, style, style.layers, noise.random(1), {})
  return canvas:pixels({ width = 300, height = 225 }).green:bytes()
end
local redraw = fmap.layer { name = "redraw", paint = function(map)
  local world, first = map.world, {}
  local names = { "tolkien", "narnia", "mistborn", "atlas", "book" }
  for _, name in ipairs(names) do
    first[name] = pixels(world, name)
  end
  for _, name in ipairs(names) do
    print(name, pixels(world, name) == first[name] and "same" or "differs")
  end
  local changes = { land = { world.land[1] }, lakes = {}, elevation = world.elevation * 0.8, forest = world.page }
  changes.biomes = stable.merged(world.biomes, { [#world.biomes] = { name = "fen", cover = "marsh" } })
  for key, value in pairs(changes) do
    local changed = stable.merged(world, { [key] = value })
    print(key, pixels(changed, "tolkien") == pixels(stable.copied(changed), "tolkien") and "same" or "differs")
  end
end }
return fmap.style { layers = { redraw } }]]

local function middle(box)
  return (box[1] + box[3]) / 2, (box[2] + box[4]) / 2
end

local function pin_at(id, pose)
  local lettering =
    { angle = pose.angle, bend = pose.bend, size = pose.size, tracking = pose.tracking, rows = pose.rows }
  return { id = id, label = { pose.x, pose.y }, lettering = lettering }
end

local function farthest_corner(glyphs, others)
  local most = 0
  assert.equal(#glyphs, #others)
  for letter, corners in ipairs(glyphs) do
    for index, value in ipairs(corners) do
      most = math.max(most, math.abs(value - others[letter][index]))
    end
  end
  return most
end

describe("an edited map's layout", function()
  local folder, world, plain

  local function drawn(style, edits, more)
    folder:write("probe.lua", PROBE:format(style))
    folder:write("e.json", dkjson.encode { edited = { edits = edits or {} } })
    local arguments = "%s --style probe.lua %s --report r.json -o a.png"
    local result = folder:fmap(arguments:format(more or "w.json", edits and "--edits e.json" or ""))
    local report, probed = folder:json "r.json", dkjson.decode((result.out .. result.err):match "%b{}")
    local map = { poses = {}, glyphs = {}, boxes = {}, report = report }
    for _, label in ipairs(probed.poses) do
      map.poses[label.id] = label.pose
      for _, reported in ipairs(report.labels) do
        if reported.text == label.text and reported.kind ~= "title" then
          map.glyphs[label.id], label.pose.kind = reported.glyphs, reported.kind
        end
      end
    end
    for _, ornament in ipairs(probed.ornaments) do
      assert.is_nil(map.boxes[ornament.ornament])
      map.boxes[ornament.ornament] = ornament.box
    end
    return map
  end

  setup(function()
    folder = Folder.new()
    folder:fmap "tolkien --seed 3 --size 400x300 -o w.json"
    world, plain = folder:json "w.json", drawn "tolkien"
  end)
  teardown(function()
    folder:remove()
  end)

  for style in ("tolkien book"):gmatch "%a+" do
    it("looks the same in " .. style .. " when every label is pinned at its own pose", function()
      local before, edits = drawn(style), {}
      for id, pose in pairs(before.poses) do
        edits[#edits + 1] = pin_at(id, pose)
      end
      local after = drawn(style, edits)
      assert.is_true(#edits > 30)
      for id, glyphs in pairs(before.glyphs) do
        local kind = before.poses[id].kind
        local slip = farthest_corner(glyphs, after.glyphs[id])
        assert(slip < ((kind == "river" or kind == "range") and 3 or 1), ("%s slips by %g"):format(kind, slip))
      end
    end)
  end

  it("turns, bends and resizes a given name as it does an invented one", function()
    local realm = world.realms[1]
    local wanted = { x = 480, y = 360, angle = -35, bend = 80, size = 1.5, tracking = 0.2, rows = 1 }
    local invented = drawn("tolkien", { pin_at(realm.id, wanted) })
    for key, value in pairs(wanted) do
      assert.near(value, invented.poses[realm.id][key], 0.3)
    end
    local renamed = pin_at(realm.id, wanted)
    renamed.name = realm.name
    assert.same(invented.glyphs[realm.id], drawn("tolkien", { renamed }).glyphs[realm.id])
  end)

  it("keeps a pinned label inside the frame and out of the gutter", function()
    local first, second = world.realms[1].id, world.realms[2].id
    local edits = { pin_at(first, { x = 510, y = 300, angle = 30 }), pin_at(second, { x = 5, y = 5, bend = 60 }) }
    local map = drawn("tolkien", edits, "w.json --gutter 5%")
    for _, corners in ipairs(map.glyphs[first]) do
      assert.is_true(corners[1] > 525)
    end
    for _, corners in ipairs(map.glyphs[second]) do
      assert.is_true(math.min(table.unpack(corners)) > 30.9)
    end
  end)

  it("keeps a pin in a close-up that shows it", function()
    local id = world.realms[1].id
    local x, y = plain.poses[id].x, plain.poses[id].y
    local view = ("w.json --view %.0f,%.0f,400,300"):format(math.max(x - 200, 0), math.max(y - 150, 0))
    assert.near(40, drawn("tolkien", { pin_at(id, { x = x, y = y, angle = 40 }) }, view).poses[id].angle, 0.1)
  end)

  it("letters what is pinned or renamed, though its kind is usually bare", function()
    local river, road, bridge = world.rivers[#world.rivers], world.roads[1], world.bridges[1]
    assert.is_nil(plain.poses[river.id])
    local edits = { { id = river.id, name = "Rill" }, { id = road.id, name = "Old Way" } }
    edits[3] = { id = bridge.id, name = "Span", label = { 300, 300 } }
    local map = drawn("tolkien", edits)
    assert.truthy(map.poses[river.id] and map.poses[road.id])
    assert.near(300, map.poses[bridge.id].x, 0.01)
  end)

  it("ignores a `lettering` that holds other data", function()
    local saved = folder:json "w.json"
    local town = saved.places[1]
    town.label, town.lettering = { 400, 300 }, { angle = 45, script = "runes" }
    folder:write("runes.json", dkjson.encode(saved))
    assert.equal(0, drawn("tolkien", nil, "runes.json").poses[town.id].angle)
  end)

  for style in ("narnia hexcrawl diorama"):gmatch "%a+" do
    it("moves or removes each ornament of " .. style .. " alone", function()
      local before = drawn(style)
      assert.truthy(before.boxes.cartouche)
      local lesser = before.boxes.ship and "ship" or before.boxes.legend and "legend" or "inset"
      for _, name in ipairs { "cartouche", lesser } do
        local removed = drawn(style, { { id = "o", ornament = name, deleted = true } }).boxes
        assert.is_nil(removed[name])
        removed[name] = assert(before.boxes[name])
        assert.same(before.boxes, removed)
      end
      local edits =
        { { id = "o", ornament = "cartouche", x = 500, y = 375 }, { id = "p", ornament = "no", deleted = true } }
      local moved, home = drawn(style, edits).boxes, before.boxes.cartouche
      assert.near(500, (middle(moved.cartouche)), 0.01)
      assert.near(home[3] - home[1], moved.cartouche[3] - moved.cartouche[1], 0.01)
      moved.cartouche = home
      assert.same(before.boxes, moved)
    end)
  end

  it("is drawn the same in a warm sandbox as in a new one", function()
    folder:write("redraw.lua", REDRAW)
    local result = folder:fmap "w.json --style redraw.lua --trust -o a.png"
    local said = result.out .. result.err
    assert(select(2, said:gsub("same", "")) == 10, said)
  end)

  it("makes the compass give way to a title that is moved on to it", function()
    local x, y = middle(plain.boxes.compass)
    local boxes = drawn("tolkien", { { id = "o", ornament = "cartouche", x = x, y = y } }).boxes
    local title, rose = boxes.cartouche, boxes.compass
    assert.is_true(rose[1] > title[3] or rose[3] < title[1] or rose[2] > title[4] or rose[4] < title[2])
  end)

  it("leaves far labels, ornaments and symbols as they were when a town is moved and renamed", function()
    local town = world.places[2]
    local after = drawn("tolkien", { { id = town.id, name = "Upper Middlewick", x = town.x + 3, y = town.y } })
    local function far(list)
      local kept = {}
      for key, item in pairs(list) do
        if (item.x - town.x) ^ 2 + (item.y - town.y) ^ 2 > 150 ^ 2 then
          kept[("%s %s %s"):format(item.kind, item.x, item.y)] = type(key) == "string" and item or true
        end
      end
      return assert(next(kept)) and kept
    end
    assert.are_not.same(plain.poses[town.id], after.poses[town.id])
    assert.same(plain.boxes, after.boxes)
    assert.same(far(plain.poses), far(after.poses))
    assert.same(far(plain.report.symbols), far(after.report.symbols))
  end)
end)
