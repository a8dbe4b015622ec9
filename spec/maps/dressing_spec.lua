-- What a style adds to a world: borders, ornaments and creatures.
local Folder = require "spec.support.folder"
local found = require "spec.support.found"
local line, raster = require "fmap.line", require "fmap.raster"

-- Reports each ornament and creature as a symbol.
local PROBE = [[local fmap = require "fmap"
local probe = fmap.layer { name = "probe", paint = function(map)
  for _, box in ipairs(map.layout.kept.ornaments) do
    local left, top, right, bottom = box:bounds()
    map.layout:add_symbol { kind = "ornament", x = (left + right) / 2, y = (top + bottom) / 2 }
  end
  for _, creature in ipairs(map.layout.kept.sea_life) do
    map.layout:add_symbol { kind = "sea_life", x = creature.frame.x, y = creature.frame.y }
  end
end }
return fmap.style { extends = "tolkien", layers = { probe } }]]

describe("a map's dressing", function()
  local folder
  local function report(arguments)
    folder:fmap(arguments .. " --report r.json -o a.svg")
    return folder:json "r.json"
  end
  setup(function()
    folder = Folder.new()
    folder:write("probe.lua", PROBE)
    folder:fmap "tolkien --seed 8801 --size 200x150 -o w.json"
  end)
  teardown(function()
    folder:remove()
  end)

  for style in ("tolkien mistborn narnia"):gmatch "%a+" do
    it("has borders in " .. style .. ", which either word hides", function()
      local function picture(hide)
        folder:fmap(("w.json --style %s %s -o a.png"):format(style, hide))
        return raster.decode(folder:read "a.png").green:bytes()
      end
      local bare = picture "--hide frontiers"
      assert.is_true(picture "" ~= bare)
      assert.is_true(picture "--hide borders" == bare)
    end)
  end

  it("has true blacks and clear whites in mistborn", function()
    folder:fmap "w.json --style mistborn --size 2400x1800 --crop 900,600,600,600 -o a.png"
    local tones = raster.decode(folder:read "a.png").green
    assert.is_true(tones:quantile(0.04) < 0.1)
    assert.is_true(tones:quantile(0.7) > 0.93)
  end)

  it("names a wrong mark in a border's pattern", function()
    folder:write(
      "a.lua",
      'return require("fmap").style { extends = "narnia", layers = { frontiers = { pattern = "-q" } } }'
    )
    folder:refuses("w.json --style a.lua -o a.svg", 1, "pattern", '"q"')
  end)

  it("leaves a lake that is zoomed in on bare, and keeps to the frame", function()
    local name = folder:json("w.json").lakes[1].name
    local symbols = report(("w.json --zoom '%s' --style probe.lua -o z.json"):format(name)).symbols
    local ornaments = found.all(symbols, "kind", "ornament")
    assert.equal(3, #ornaments)
    for _, spot in ipairs(ornaments) do
      assert.is_true(math.min(spot.x, 1000 - spot.x) < 170 or math.min(spot.y, 750 - spot.y) < 125)
    end
    for _, symbol in ipairs(symbols) do
      for _, lake in
        ipairs((symbol.kind == "ornament" or symbol.kind == "sea_life") and folder:json("z.json").lakes or {})
      do
        assert.is_false(line.new(lake.rings[1]):contains(symbol.x, symbol.y))
      end
    end
  end)

  it("has creatures clear of names, more on some seeds than others, and none in a shire", function()
    local counts = {}
    for index, seed in ipairs { 1, 8801, 8802 } do
      local drawn = report("narnia --style probe.lua --size 200x150 --seed " .. seed)
      local creatures = found.all(drawn.symbols, "kind", "sea_life")
      counts[index] = #creatures
      for _, creature in ipairs(creatures) do
        for _, label in ipairs(drawn.labels) do
          for _, glyph in ipairs(label.glyphs) do
            assert.is_true(found.distance(glyph, { creature.x, creature.y }) > 20, label.text)
          end
        end
      end
    end
    assert.is_true(math.min(table.unpack(counts)) < math.max(table.unpack(counts)))
    local shire = report "mistborn --style probe.lua --size 200x150 --seed 8803 --set across=20miles"
    assert.same({}, found.all(shire.symbols, "kind", "sea_life"))
  end)
end)
