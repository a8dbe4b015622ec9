-- `fmap FILE` picks the script for another program's file.
local Folder = require "spec.support.folder"

-- A user's script of the same name takes the shipped one's place.
local STAND_IN = [[
local fmap = require "fmap"
return fmap.map {
  extends = "tiny",
  params = { file = { default = "", file = true, help = "to import" } },
  passes = function(p)
    print("%s", #fmap.read_bytes(p.file))
    return {}
  end,
}]]

describe("fmap FILE", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:add_tiny_map()
    folder:write("azgaar.lua", STAND_IN:format "azgaar")
    folder:write("geojson.lua", STAND_IN:format "geojson")
    folder:write("far/export.json", '{"info":{"mapName":"Moia"}}')
  end)
  after_each(function()
    folder:remove()
  end)

  for _, case in ipairs {
    { "a.json", '{"info": {"mapName": "Moia"}}', "azgaar" },
    { "a.map", "1.97.04|File can be loaded", "azgaar" },
    { "a.GeoJSON", "{}", "geojson" },
    { "a.json", '{"features": [], "type" : "FeatureCollection"}', "geojson" },
    { "a.json", "\255\254" .. ('{"type":"Polygon"}'):gsub(".", "%0\0"), "geojson" },
  } do
    it(("gives %s to the script %s"):format(case[1], case[3]), function()
      folder:write(case[1], case[2])
      assert.equal(("%s\t%d\n"):format(case[3], #case[2]), folder:fmap(case[1] .. " -q --size 40x30 -o a.png").out)
    end)
  end

  it("gives a Tiled file to the script tiles", function()
    folder:fmap(Folder.ROOT .. "/tilesets/islands/islands.tsx --seed 1 --set cols=4 --set rows=3 -o a.png")
    assert.matches("^fmap tiles %-%-seed 1 .*%-%-set tileset=islands.tsx", folder:fmap("info a.png").out)
  end)

  it("takes seeds, parameters and --help, and records them", function()
    folder:fmap "far/export.json --seeds 1..2 --set side=50 --size 40x30 -o {seed}.json"
    assert.matches(
      "^fmap azgaar.lua %-%-seed 2 %-%-set file=export.json %-%-set side=50",
      folder:fmap("info 2.json").out
    )
    assert.matches("to import", folder:fmap("far/export.json --help").out)
    folder:refuses("far/export.json --set file=1.json", 2, "--set file", "far/export.json")
  end)

  it("still draws a saved world that holds the same words", function()
    folder:fmap "tiny --seed 1 --size 40x30 -o a.json"
    folder:write("a.json", (folder:read("a.json"):gsub("^{", '{"info":{"mapName":"x","type":"Point"},')))
    assert.equal("a.png\n", folder:fmap("a.json -o a.png").out)
  end)

  it("knows JSON in a pipe, or under another name", function()
    folder:fmap "tiny --seed 1 --size 40x30 -o a.json"
    folder:tool 'cat a.json | "$FMAP" /dev/stdin -o b.json && cp a.json a.json.txt && "$FMAP" a.json.txt -o c.json'
    assert.same(folder:json("a.json").land, folder:json("b.json").land)
    assert.same(folder:json("a.json").land, folder:json("c.json").land)
    assert.matches("^fmap tiny.lua %-%-seed 1", folder:tool 'cat a.json | "$FMAP" info /dev/stdin')
    assert.equal("azgaar\t27\n", folder:tool 'cat far/export.json | "$FMAP" /dev/stdin -q -o a.csv')
    assert.equal("7\n", folder:tool [[echo 'print(7)' | "$FMAP" /dev/stdin]])
  end)

  it("does not share a pipe among seeds", function()
    local result = folder:shell 'echo Ash | "$FMAP" tiny --seeds 1..2 --set names=/dev/stdin -o {seed}.csv'
    assert.equal(2, result.status)
    assert.matches("--seeds reads /dev/stdin many times", result.err, 1, true)
  end)

  it("says what to type for a picture, a table or rules", function()
    folder:fmap "tiny --seed 1 --size 40x30 -o a.png"
    folder:refuses("a.png", 1, "fmap info a.png", "fmap heightmap --set image=a.png", "fmap sketch --set image=a.png")
    folder:write("a.csv", "name,x,y\nAsh,1,2\n")
    folder:refuses("a.csv", 1, "fmap tolkien --set landmarks=a.csv")
    folder:write("lawn/rules.lua", "return { turns = true }")
    folder:refuses("lawn/rules.lua", 1, "fmap tiles --set tileset=lawn/rules.lua")
    folder:write("bare.lua", "-- Mine\n{ title = 'A' }")
    folder:refuses("bare.lua", 1, "bare.lua:2:", "write `return` before it")
  end)

  it("takes `help` for --help, unless a script has that name", function()
    assert.equal(folder:fmap("--help").out, folder:fmap("help").out)
    assert.matches("of the island", folder:fmap("help tiny").out)
    folder:write("help.lua", "print 'mine'")
    assert.equal("mine\n", folder:fmap("help").out)
  end)

  it("does not save a world over the file that it came from", function()
    folder:refuses("far/export.json -o far/export.json", 1, "made from")
  end)
end)
