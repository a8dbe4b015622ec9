-- Checks that need files which only release 0.1 has.
local Folder = require "spec.support.folder"
local contents = require "spec.compat.contents"
local expect = require "spec.compat.expect"
local release = require("spec.compat.releases")[1]

describe("what was made with release 0.1", function()
  it("has a case for each line of commands.txt", function()
    local commands = {}
    for command in io.lines(release.path .. "/commands.txt") do
      commands[#commands + 1] = { command }
    end
    expect.check(commands, dofile(release.path .. "/cases/commands.lua"), "cases/commands.lua")
  end)

  it("is drawn again by --watch when its style is saved", function()
    local folder <close> = release:folder()
    folder:shell [[drawn() { for try in $(seq 600); do grep -qs "$1" a.svg && break; sleep 0.1; done; }
      "$FMAP" hexes.json --style versts.lua --watch -o a.svg > log & watcher=$!
      drawn Versts; sed -i s/Versts/Furlongs/ versts.lua; drawn Furlongs; kill $watcher; wait]]
    expect.check({ "Furlongs" }, contents(folder, "a.svg").texts, "a.svg")
  end)

  it("has its edits drawn", function()
    local folder <close>, drawn = release:folder(), {}
    folder:fmap "edited.json -o drawn.geojson --report drawn.json"
    for _, label in ipairs(folder:json("drawn.json").labels) do
      drawn[label.text] = label.glyphs[#label.glyphs // 2]
    end
    assert.is_truthy(drawn["Élan & <Sons>"] and drawn["New Tower"])
    assert.near(140, drawn["Here be reefs"][1], 12)
    assert.near(600, drawn["Here be reefs"][2], 12)
  end)
end)

describe("a saved world with one value spoilt", function()
  it("is drawn, or else refused by its name", function()
    local dkjson, random, refused = require "dkjson", require("fmap.noise").random(1), 0
    local folder <close> = Folder.new()
    folder:shell(("cp '%s/spec/compat/0.1/lawn.json' ."):format(Folder.ROOT))
    for _ = 1, 25 do
      local world = folder:json "lawn.json"
      local holder = random:pick { world.tiling, world.tiling.tiles[1], world.tiling.cells.grid }
      local key = random:pick { "cells", "tiles", "picture", "cols", "data", "name" }
      holder[key] = random:pick { -1, "x", {}, true }
      folder:write("a.json", dkjson.encode(world))
      local result = folder:run "a.json --size 40x30 -o a.png -o a.csv"
      assert(result.status == 0 or result.status == 1 and result.err:find "^fmap: a.json: ", result.err)
      refused = refused + result.status
    end
    assert.is_true(refused > 3)
  end)
end)
