-- Each folder here holds what users had with one release. Never edit those files: add a folder for a new release.
local Folder = require "spec.support.folder"
local lfs = require "lfs"

-- Everything in the old value is in the new one, which may hold more.
local function assert_kept(old, new, path)
  if type(old) ~= "table" or type(new) ~= "table" then
    return assert.equal(old, new, path)
  end
  for key, item in pairs(old) do
    assert_kept(item, new[key], path .. "." .. key)
  end
end

for release in lfs.dir "spec/compat" do
  local _ = release:find "^%d"
    and describe("what was made with release " .. release, function()
      local folder
      setup(function()
        folder = Folder.new()
        folder:shell(("cp -r '%s/spec/compat/%s/.' ."):format(Folder.ROOT, release))
      end)
      teardown(function()
        folder:remove()
      end)

      for command in io.lines(("spec/compat/%s/commands.txt"):format(release)) do
        it("runs: fmap " .. command, function()
          folder:fmap(command)
          for name in command:gmatch "%-o (%S+)" do
            assert.is_true(#folder:read((name:gsub("{seed}", "2"))) > 50, name)
          end
        end)
      end

      for name in lfs.dir("spec/compat/" .. release) do
        local _ = name:find "%.json$"
          and it("opens " .. name .. " whole", function()
            folder:fmap(name .. " -o again.json")
            local old = folder:json(name)
            old.version, old.recipe.fmap = nil, nil
            assert_kept(old, folder:json "again.json", name)
          end)
      end

      it("has its edits drawn", function()
        local drawn = {}
        folder:fmap "edited.json -o drawn.geojson --report drawn.json"
        for _, label in ipairs(folder:json("drawn.json").labels) do
          drawn[label.text] = label.glyphs[#label.glyphs // 2]
        end
        assert.is_truthy(drawn["Élan & <Sons>"] and drawn["New Tower"])
        assert.near(140, drawn["Here be reefs"][1], 12)
        assert.near(600, drawn["Here be reefs"][2], 12)
      end)

      it("finds every public name that it had", function()
        local now = folder:shell(("cd '%s' && \"$FMAP\" spec/compat/surface.lua --trust"):format(Folder.ROOT))
        for name in folder:read("surface.txt"):gmatch "[^\n]+" do
          assert(("\n" .. now.out):find("\n" .. name .. "\n", 1, true), name .. " is gone\n" .. now.err)
        end
      end)
    end)
end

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

describe("a world from a newer format version", function()
  it("asks for a newer fmap, and is left as it was", function()
    local folder <close> = Folder.new()
    local text = '{ "format": "fmap-world", "version": 2, "all else": "may have changed" }'
    folder:write("a.json", text)
    folder:refuses("a.json -o a.json", 1, "a.json: this world is in format version 2: it needs a newer fmap")
    assert.equal(text, folder:read "a.json")
  end)
end)
