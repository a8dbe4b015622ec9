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

  it("does not save a world over the file that it came from", function()
    folder:refuses("far/export.json -o far/export.json", 1, "made from")
  end)
end)
