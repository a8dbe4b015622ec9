local Folder = require "spec.support.folder"
local audit = require "spec.support.azgaar_audit"
local docs = require "spec.support.docs"
local export = require "spec.support.azgaar_export"
local line = require "fmap.line"
local rules = require "spec.support.rules"
local tiles = require "spec.support.tiles"

local ADVICE = "choose Export, and then Full under JSON"
local TOWNS = { city = true, town = true, village = true }
local LEAST_AGREEMENT = { land = 0.97, heights = 0.98, biomes = 0.95, states = 0.98, provinces = 0.98 } -- else all

describe("an export of Azgaar's", function()
  local folder, document
  before_each(function()
    folder, document = Folder.new(), export.new()
  end)
  after_each(function()
    folder:remove()
  end)

  local function save()
    folder:write("export.json", export.text(document))
  end
  local function imported(options)
    save()
    local said = folder:fmap("export.json --seed 1 -o w.json " .. (options or "")).err
    return folder:json "w.json", said
  end
  local function assert_agrees(world)
    for thing, share in pairs(audit(document, world)) do
      assert(share >= (LEAST_AGREEMENT[thing] or 1), ("%s: %.3f"):format(thing, share))
    end
  end
  local function count_towns(report, within)
    local count = 0
    for _, symbol in ipairs(folder:json(report).symbols) do
      if TOWNS[symbol.kind] and (not within or within:contains(symbol.x, symbol.y)) then
        count = count + 1
      end
    end
    return count
  end

  it("keeps its ground, its borders, its names and its scale, and obeys the rules for water and labels", function()
    local world, said = imported "--size 450x300 -o a.png --report r.json"
    assert.equal("", said)
    assert_agrees(world)
    assert.same({ "Testland", "miles", 1 }, { world.title, world.scale.unit, #world.sea_routes })
    for _, problem in ipairs(rules.broken(world, folder:json "r.json")) do
      assert.matches("^a road breaks off", problem) -- as the export's own do
    end
    folder:fmap "w.json -o b.png"
    assert.equal("0", folder:shell("compare -metric AE a.png b.png null:").err)
  end)

  it("keeps more towns than a page holds, by rank, and a close-up draws more of them", function()
    document = export.new { columns = 60, towns = 600, states = 6 }
    local world = imported "--size 300x200 -o a.png --report whole.json"
    assert.equal(600, #world.places)
    for rank, place in ipairs(world.places) do
      assert.same({ rank, rank <= 6 }, { place.rank, place.kind == "city" })
      assert.is_true(rank <= 7 or place.population <= world.places[rank - 1].population)
    end
    folder:fmap "w.json --view 350,230,300,200 -o a.png --report close.json"
    local whole, close = count_towns "whole.json", count_towns "close.json"
    assert.is_true(whole > 30 and whole < 200, whole)
    assert.is_true(close > count_towns("whole.json", line.box(350, 230, 300, 200)) * 1.5, close)
  end)

  it("gives the same world in an older layout", function()
    local newest, pack, names = imported(), document.pack, {}
    for index, biome in ipairs(pack.biomes) do
      names[index] = biome.name
    end
    document.cells, document.biomes, document.pack, pack.biomes = pack, { name = names }, nil, nil
    document.settings.distanceScale = "2"
    assert.same(newest, (imported()))
  end)

  it("that states no size ends where its land runs off, and one with no routes says so", function()
    local cells = document.pack.cells
    for number = #cells, 1, -1 do
      cells[number].p[2] = math.min(cells[number].p[2] + 200, 800 - number / 1000)
    end
    document.info.width, document.info.height, document.pack.routes, document.pack.burgs = nil, nil, nil, nil
    local world, said = imported()
    assert.near(1000 * 800 / 1200, world.height, 2)
    assert.matches("it holds no routes", said)
  end)

  it("leaves out what was removed", function()
    local burg = document.pack.burgs[20]
    burg.removed = true
    assert.equal(23, #imported().places)
    assert.is_nil(folder:read("w.json"):find('"' .. burg.name .. '"', 1, true))
  end)

  it("has a river run on to a shore that its last cell misses, and names a lake that it cannot draw", function()
    local river = document.pack.rivers[1]
    table.remove(river.cells)
    document.pack.rivers = { river }
    table.insert(document.pack.features, { i = 4, type = "lake", name = "Puddle" })
    local world, said = imported()
    assert.same({ river.name, "sea" }, { world.rivers[1].name, world.rivers[1].ends })
    assert.matches("^[^\n]*lakes that are too small for the page are left out: Puddle\n$", said)
  end)

  it("is drawn by every style, and goes into every kind of file", function()
    imported "--size 150x100 -o a.geojson -o a.svg -o a.pdf -o a.html -o a.csv"
    for _, name in ipairs { "a.geojson", "a.svg", "a.html", "a.csv" } do
      assert.is_truthy(folder:read(name):find("Breton", 1, true), name)
    end
    assert.matches("Breton", folder:shell("pdftotext a.pdf -").out)
    assert.matches('"kind": ?"province"', folder:read "a.geojson")
    for style in folder:fmap("list").out:gmatch "\nstyle +(%S+)" do
      assert.equal("", folder:fmap("w.json -o a.png --style " .. style).err)
    end
  end)

  it("has provinces and sea routes that can be hidden", function()
    imported "--size 450x300 --style atlas -o all.png"
    for _, layer in ipairs { "provinces", "sea_routes" } do
      folder:fmap("w.json -o less.png --hide " .. layer)
      assert.is_true(tonumber(folder:shell("compare -metric AE all.png less.png null:").err) > 50, layer)
    end
  end)

  it("of the wrong kind, or cut off, gets a message that says what to export", function()
    local info, pack, whole = document.info, document.pack, export.text(document)
    for name, case in pairs {
      ["minimal.json"] = { export.text { info = info, settings = {}, pack = { burgs = {} } }, "Minimal" },
      ["pack.json"] = { export.text { info = info, cells = pack }, "Pack Cells" },
      ["grid.json"] = { export.text { info = info, cells = { cells = {}, cellsX = 9 } }, "Grid Cells" },
      ["saved.map"] = { "1.97.04|File can be loaded", ".map" },
      ["cut.json"] = { whole:sub(1, #whole // 2), "cut off" },
    } do
      folder:write(name, case[1])
      folder:refuses(name, 1, name, case[2], ADVICE)
    end
  end)

  it("with a faulty entry names it", function()
    document.pack.rivers[1].cells[2] = 99999
    save()
    folder:refuses("export.json", 1, "export.json", '"cells" of river 1', "690 cells")
  end)

  it("is drawn as the manual says", function()
    save()
    local commands = docs.blocks("docs/azgaar.md", "sh")[1]:gsub("%-%-style", "--size 300x200 %0")
    local result = folder:shell(docs.as_script(commands))
    assert(result.status == 0 and folder:read "close.png", result.err)
  end)

  it("that is real agrees with its cells", function()
    if folder:shell(("xz -dc '%s/azgaar/moia.json.xz' >moia.json"):format(tiles.DATA)).status ~= 0 then
      return pending "TEST_DATA lacks azgaar/moia.json.xz"
    end
    assert.equal("", folder:fmap("moia.json --seed 1 -o w.json").err)
    document = folder:json "moia.json"
    assert_agrees(folder:json "w.json")
  end)
end)
