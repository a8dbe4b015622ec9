local Folder = require "spec.support.folder"
local raster = require "fmap.raster"

describe("a user's", function()
  local folder = Folder.for_each_spec(Folder.add_tiny_map)

  it("five-line style recolours the map and drops every tree", function()
    folder:write(
      "night.lua",
      [[return require("fmap").style {
  extends = "tolkien",
  palette = { ink = "#202a44", paper = "#dfe8f0" },
  layers = { forests = false },
}]]
    )
    folder:fmap "tolkien --seed 2 --size 200x150 --style night.lua -o a.png -o a.json --report r.json"
    local picture = raster.decode(folder:read "a.png")
    assert.is_true(picture.blue:mean() > picture.red:mean() - 0.05)
    assert.not_matches('"tree"', folder:read "r.json")
    folder:shell "rm night.lua"
    folder:refuses("a.json", 1, "night.lua", "--style")
  end)

  it("layer can be inserted, and paints in its place", function()
    folder:write(
      "over.lua",
      [[local fmap, line = require "fmap", require "fmap.line"
local sea = fmap.layer { name = "sea", paint = function(map) map.canvas:fill(line.box(0, 0, 1000, 750), "#f00") end }
return fmap.style { extends = "flat", layers = { { sea, before = "land" } } }]]
    )
    folder:fmap "tiny.lua --size 40x30 --style over -o a.png"
    local red = raster.decode(folder:read "a.png").red
    assert.equal(1, red:get(38, 28))
    assert.near(0x12 / 255, red:get(6, 6), 1e-6)
  end)

  it("biome table is found before the shipped one", function()
    folder:write("data/biomes/temperate.lua", 'return { { name = "moon dust" } }')
    folder:fmap "tolkien --seed 2 --size 300x100 -o a.json"
    assert.equal("moon dust", folder:json("a.json").biomes[3].name)
  end)

  it("folder never replaces the runtime's own code", function()
    folder:write("runtime/command/draw.lua", 'error "planted"')
    folder:write("argparse.lua", 'error "planted"')
    assert.equal("a.png\n", folder:fmap("tiny.lua --size 40x30 -o a.png").out)
  end)

  it("scripts and styles are listed, and their parameters explained", function()
    local listed = folder:fmap("list").out
    assert.matches("script +tiny +local +A square island", listed)
    assert.matches("style +tolkien +shipped", listed)
    assert.matches("side +of the island %(a whole number from 10 to 700; default 300", folder:fmap("tiny --help").out)
  end)

  it("missing font gives a warning with its line, and a map", function()
    folder:write("odd.lua", 'return require("fmap").style { extends = "tolkien",\nfonts = { body = "No Such Face" } }')
    assert.matches('odd.lua:2: the font "No Such Face"', folder:fmap("tiny.lua --size 40x30 --style odd").err)
  end)
end)
