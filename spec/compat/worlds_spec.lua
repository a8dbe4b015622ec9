-- What users saved with a release opens whole.
local Folder = require "spec.support.folder"
local releases = require "spec.compat.releases"

local FEATURES = { "land", "lakes", "rivers", "places", "roads", "canals", "bridges", "realms", "regions" }

-- Everything in the old value is in the new one, which may hold more.
local function assert_kept(old, new, path)
  if type(old) == "table" and type(new) == "table" then
    for key, item in pairs(old) do
      assert_kept(item, new[key], path .. "." .. key)
    end
  elseif old ~= new then
    assert.equal(old, new, path)
  end
end

-- The file has a river's elevations and widths in its points, and Lua has them beside it.
local function split_points(river)
  river.levels, river.widths = {}, {}
  for index, point in ipairs(river.points) do
    river.points[index], river.levels[index], river.widths[index] = { point[1], point[2] }, point[3], point[4]
  end
end

for _, release in ipairs(releases) do
  describe("a world saved by release " .. release.name, function()
    for _, name in ipairs(release:list(".", "%.json$")) do
      it("is whole when saved again, and as an exporter sees it: " .. name, function()
        local folder <close> = release:folder()
        folder:fmap(name .. " -o again.json -o seen.facts")
        local old, seen = folder:json(name), folder:json "seen.facts"
        old.version, old.recipe.fmap = nil, nil
        assert_kept(old, folder:json "again.json", name)
        for _, river in ipairs(old.rivers) do
          split_points(river)
        end
        for _, list in ipairs(FEATURES) do
          assert.equal(#old[list], #seen[list], list)
          assert_kept(old[list], seen[list], "world." .. list)
        end
      end)
    end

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
    local text = '{ "format": "fmap-world", "version": 99, "all else": "may have changed" }'
    folder:write("a.json", text)
    folder:refuses("a.json -o a.json", 1, "a.json: this world is in format version 99: it needs a newer fmap")
    assert.equal(text, folder:read "a.json")
  end)
end)
