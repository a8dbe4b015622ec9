local Folder = require "spec.support.folder"
local docs = require "spec.support.docs"
local found = require "spec.support.found"
local raster = require "fmap.raster"
local rules = require "spec.support.rules"

-- Points, a line and an area, declared or not. Its own layer writes the names of undeclared ones.
local MAGIC = [[
local fmap, line, Pen = require "fmap", require "fmap.line", require "lib.pen"
local function list(name)
  return DECLARED and fmap.feature { name = name, look = { color = "#ff00ff", fill = "#ff00ff", alpha = 1 } } or name
end
local magic = fmap.pass { name = "magic", needs = { "places" }, gives = { list "dungeons", list "leys", list "wards" },
  run = function(world)
    local dungeons = {}
    for index, name in ipairs { "The Maw", "Deep Vault", "Witch Stair" } do
      local town = world.places[index]
      dungeons[index] = { name = name, x = town.x + 34, y = town.y - 12, level = index, secret = index == 2 }
    end
    return { dungeons = dungeons, leys = { { name = "Long Ley", points = line.new { 100, 400, 900, 420 } } },
      wards = { { name = "Hidden Ward", secret = true, rings = { line.box(400, 500, 150, 90) } } } }
  end }
local writing = fmap.layer { name = "writing", paint = function(map)
  for _, dungeon in ipairs(map.world.dungeons) do
    Pen.new(map):write(dungeon.name, dungeon.x, dungeon.y + 9, { size = 9 }, "#7020c0")
  end
end }
local style = not DECLARED and fmap.style { extends = "tolkien", layers = { { writing, before = "labels" } } } or nil
return fmap.map { extends = "tolkien", style = style, passes = { { magic, after = "roads" } } }]]

for _, declared in ipairs { true, false } do
  describe(declared and "a declared list" or "an undeclared list", function()
    local folder, world
    local function run(options)
      folder:fmap("magic.lua --seed 15 --size 400x300 -o a.geojson -o a.html -o a.json --report r.json " .. options)
      local names = {}
      for _, feature in ipairs(folder:json("a.geojson").features) do
        names[feature.properties.name or ""] = feature
      end
      return names, folder:read "a.html", folder:json "r.json"
    end
    setup(function()
      folder = Folder.new()
      folder:write("magic.lua", ("local DECLARED = %s\n%s"):format(declared, MAGIC))
      run ""
      world = folder:json "a.json"
    end)
    teardown(function()
      folder:remove()
    end)

    it("has ids, is exported and found, and its names touch no other", function()
      local names, page, report = run ""
      for name, shape in pairs { ["The Maw"] = "Point", ["Long Ley"] = "LineString", ["Hidden Ward"] = "Polygon" } do
        assert.equal(shape, names[name].geometry.type)
        assert.matches('<option value="' .. name, page, 1, true)
      end
      assert.equal(world.dungeons[2].id, names["Deep Vault"].id)
      assert.same(
        { type = "dungeon", kind = "dungeon", name = "Deep Vault", level = 2, secret = true },
        names["Deep Vault"].properties
      )
      assert.equal(3, #found.all(report.labels, "kind", "dungeon"))
      assert.same({}, rules.broken(world, report))
    end)

    it("keeps its secrets, and can be hidden", function()
      local names, page, report = run "--hide secrets,leys"
      assert.is_truthy(names["The Maw"])
      for _, name in ipairs { "Deep Vault", "Hidden Ward", "Long Ley" } do
        assert.is_nil(names[name] or page:find(name, 1, true) or found.by(report.labels, "text")[name], name)
      end
    end)

    it("is cut by a view", function()
      local maw = world.dungeons[1]
      local names, _, report = run(("--view %d,%d,120,90"):format(maw.x // 1 - 60, maw.y // 1 - 45))
      assert.near(0, names["The Maw"].geometry.coordinates[1], 0.3)
      assert.is_truthy(found.by(report.labels, "text")["The Maw"])
      assert.is_nil(names["Witch Stair"])
    end)

    for style in
      (declared and "tolkien mistborn narnia atlas sketchbook plain endless diorama diagram" or ""):gmatch "%a+"
    do
      it("is drawn from a saved world in " .. style, function()
        local function magenta(options)
          folder:fmap(("w.json --style %s -o a.png %s"):format(style, options))
          local picture = raster.decode(folder:read "a.png")
          return (picture.red:min(picture.blue) - picture.green):above(0.35):mean()
        end
        folder:write("w.json", require("dkjson").encode(world))
        assert.is_true(magenta "" > 0.001)
        assert.equal(0, magenta "--hide dungeons,leys,wards")
      end)
    end
  end)
end

describe("a declaration", function()
  local folder = Folder.for_each_spec()

  it("names and labels the manual's wells, also after the names pass, and takes a landmark", function()
    folder:write("passes/wells.lua", docs.blocks("docs/extending.md", "lua")[1])
    folder:write("a.lua", 'return require("fmap").map { extends = "tolkien", passes = { require("passes").wells } }')
    folder:write("marks.csv", "name,kind,x,y\nMy Well,well,500,300\n")
    folder:fmap "a.lua --seed 15 --style atlas --size 400x300 --set landmarks=marks.csv -o w.json -o a.svg"
    local wells, words = folder:json("w.json").wells, found.words(folder:read "a.svg")
    assert.is_true(#wells > 6)
    assert.same({ 500, 300 }, found.spot(found.by(wells, "name")["My Well"]))
    for _, well in ipairs(wells) do
      assert.is_truthy(well.name:find " Well$" or well.name:find "^Spring of ", well.name)
      assert.matches(well.name, words, 1, true)
    end
    assert.matches("|Well|", words, 1, true)
  end)

  local function write_pass(name, items)
    local script = [[local fmap, line = require "fmap", require "fmap.line"
      return fmap.map { extends = "tolkien", passes = { fmap.pass { name = "mine",
        gives = { fmap.feature { name = "%s" } }, run = function() return { %s = { %s } } end } } }]]
    folder:write("a.lua", script:format(name, name, items))
    return "a.lua --seed 15 --size 200x150 "
  end

  it("is drawn although a shipped layer has its name, and its holes may run either way", function()
    local items = "{ x = 500, y = 300 }, { rings = { line.box(100, 100, 90, 90), line.box(120, 120, 9, 9) } }"
    folder:fmap(write_pass("marshes", items) .. "-o a.geojson --report r.json")
    assert.equal(1, #found.all(folder:json("r.json").symbols, "kind", "marsh"))
    local area = table.remove(folder:json("a.geojson").features).geometry
    assert.same({ "Polygon", 2 }, { area.type, #area.coordinates })
  end)

  for _, case in ipairs {
    { "bridges", "{ x = 500, y = 300 }", "replaces the %d+ bridges" },
    { "wells", "{ x = 1400, y = 300 }", "is off the page" },
    { "wells", "{ x = 500, y = 300, secert = true }", 'did you mean "secret"' },
  } do
    it("warns: " .. case[3], function()
      assert.matches(case[3], folder:fmap(write_pass(case[1], case[2]) .. "-o a.png").err)
    end)
  end

  it("names the pass that gave an item with no position", function()
    folder:refuses(write_pass("wells", "{ 400, 300 }"), 1, "a.lua:2:", 'item 1 of the wells from pass "mine"')
  end)

  for _, case in ipairs {
    { "looks = {}", 'did you mean "look"' },
    { 'look = { shape = "cirlce" }', 'did you mean "circle"' },
    { "label = { italics = true }", 'did you mean "italic"' },
    { 'names = { "{wrod} Well" }', "only {word}" },
    { 'look = { fill = "red" }', 'unknown palette key "red"' },
    { 'label = { font = "Arial" }', 'unknown font key "Arial"' },
    { "look = { draw = print }", "cannot hold `draw`" },
  } do
    it("is refused with " .. case[1], function()
      folder:write("a.lua", ('\nrequire("fmap").feature { name = "wells", %s }'):format(case[1]))
      folder:refuses("a.lua", 1, "a.lua:2:", case[2])
    end)
  end
end)
