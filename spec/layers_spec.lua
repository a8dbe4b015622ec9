local Folder = require "spec.support.folder"
local found = require "spec.support.found"
local lfs = require "lfs"

describe("the shipped layers", function()
  local folder
  local function style(parent, layers)
    local text = 'local layers = require "layers"\nreturn require("fmap").style { extends = "%s", layers = { %s } }'
    folder:write("a.lua", text:format(parent, layers))
    return "w.json --style a.lua "
  end
  local function report(...)
    folder:fmap(style(...) .. "--report r.json -o a.svg")
    return folder:json "r.json", found.words(folder:read "a.svg")
  end
  local function height_of(label)
    return found.distance(label.glyphs[1], { label.glyphs[1][7], label.glyphs[1][8] })
  end
  setup(function()
    folder = Folder.new()
    folder:fmap "tolkien --seed 15 --size 200x150 -o w.json"
  end)
  teardown(function()
    folder:remove()
  end)

  -- Layers that share a name go in different rounds.
  local rounds, uses = {}, {}
  for file in lfs.dir "styles/layers" do
    local source <close> = file:find "%.lua$" and io.open("styles/layers/" .. file) or nil
    local name = source and source:read("a"):match '\n  name = "([%w_]+)"'
    if name then
      uses[name] = (uses[name] or 0) + 1
      rounds[uses[name]] = (rounds[uses[name]] or "") .. ("layers.%s, "):format(file:match "^[^.]*")
    end
  end
  local parents = Folder.SANITISED and "plain" or "tolkien mistborn narnia atlas sketchbook plain diorama"
  for parent in parents:gmatch "%a+" do
    it("all work in " .. parent, function()
      assert.is_true(#rounds > 1)
      for _, layers in ipairs(rounds) do
        assert.matches("a.png", folder:fmap(style(parent, layers) .. "-o a.png").out)
      end
    end)
  end

  it("take one key of a table of options, and name a wrong one", function()
    local labels, name = found.by(report("tolkien", "").labels, "text"), nil
    for _, realm in ipairs(folder:json("w.json").realms) do
      name = labels[realm.name:upper()] and realm.name:upper() or name
    end
    local usual = labels[name]
    local small = found.by(report("tolkien", "labels = { realm = { size = 8 } }").labels, "text")[name]
    assert.is_true(height_of(small) < 0.6 * height_of(usual))
    local drawn = report("tolkien", "towns = { symbols = { city = { draw = function() end, width = 9, height = 9 } } }")
    assert.is_truthy(found.by(drawn.symbols, "kind").village)
    folder:refuses(style("tolkien", "labels = { realm = { sise = 8 } }"), 1, "a.lua:2:", 'did you mean "size"')
  end)

  it("put in the legend only what was drawn", function()
    local _, words = report("tolkien", "layers.legend")
    for _, entry in ipairs { "Mountains", "Forest", "City", "Road", "Frontier" } do
      assert.matches("|" .. entry .. "|", words, 1, true)
    end
    assert.is_nil(words:find "|Grassland|" or words:find "|Canal|")
    _, words = report("tolkien", "layers.legend, frontiers = false, forests = false")
    assert.is_nil(words:find "|Frontier|" or words:find "|Forest|")
  end)

  it("put an ornament where they are told", function()
    local function title_spot(at)
      return found.all(report("tolkien", "cartouche = { at = " .. at .. " }").labels, "kind", "title")[1].glyphs[3]
    end
    assert.is_true(found.distance(title_spot "{ 300, 650 }", { 300, 630 }) < 40)
    assert.is_true(found.distance(title_spot '"southwest"', { 0, 750 }) < 260)
    local city = folder:json("w.json").places[1]
    local warnings = report("tolkien", ("compass = { at = { %f, %f } }"):format(city.x, city.y)).warnings
    assert.matches('the compass covers "' .. city.name, table.concat(warnings), 1, true)
  end)

  it("are timed apart from the passes of the same name", function()
    folder:fmap "tolkien --seed 15 --size 200x150 -o a.png --report r.json"
    local seconds = folder:json("r.json").seconds
    assert.is_truthy(seconds["rivers (pass)"] and seconds["rivers (layer)"] and not seconds.rivers)
  end)
end)
