-- Users of the first release could give their own modules any name that it left free.
local Folder = require "spec.support.folder"

local SMALL = " --seed 1 --size 120x90"

describe("a user's module whose name a later release ships too", function()
  it("serves the user's files, while the shipped ones keep theirs", function()
    local folder <close> = Folder.new()
    folder:write(
      "layers/borders.lua",
      [[return require("fmap").layer { name = "marches", options = { width = 1 },
      paint = function() print("mine", require("lib.ids").word, require("data.words").forest[1]) end }]]
    )
    folder:write(
      "passes/census.lua",
      'return require("fmap").pass { name = "census", gives = { "heads" }, run = error }'
    )
    folder:write("lib/ids.lua", 'return { word = "one" }')
    folder:write("data/words.lua", 'return { forest = { "two" } }')
    folder:write("data/scales.lua", "return { 1, 2, 5 }")
    folder:write(
      "own.lua",
      [[local layers = require "layers"
      return require("fmap").style { extends = "tolkien", layers = { layers.borders, frontiers = layers.frontiers } }]]
    )
    local result = folder:run("tolkien --style own.lua --set across=900km -o a.svg -o a.json" .. SMALL)
    assert.equal(0, result.status, result.err)
    assert.matches("mine\tone\ttwo", result.out)
    assert.is_number(folder:json("a.json").places[1].population)
    assert.matches('label="frontiers"', folder:read "a.svg")
    for _, path in ipairs { "layers/borders", "passes/census", "lib/ids", "data/words", "data/scales" } do
      assert.matches(path .. ".lua is unlike the shipped file", result.err, 1, true)
    end
  end)

  it("replaces the shipped one if it is an edited copy", function()
    local folder <close> = Folder.new()
    for path in ("scripts/passes/census scripts/lib/ids scripts/data/scales styles/layers/borders"):gmatch "%S+" do
      local copy = path:gsub("^%a+/", "") .. ".lua"
      folder:write(copy, ("print %q "):format(copy) .. folder:shell(("cat '%s/%s.lua'"):format(Folder.ROOT, path)).out)
    end
    folder:shell 'sed -i \'s/name = "frontiers"/name = "my_frontiers"/\' layers/borders.lua'
    local result = folder:run("tolkien --set across=900km -o a.svg" .. SMALL)
    assert.equal("", result.err)
    assert.equal(4, select(2, result.out:gsub("%.lua\n", "")))
    assert.matches('label="my_frontiers"', folder:read "a.svg")
  end)
end)

describe("the list of the first release's modules", function()
  it("has each of them, and no other", function()
    local folder <close>, shipped, listed = Folder.new(), {}, {}
    local paths = folder:shell(("tar -tzf '%s/spec/compat/0.1/shipped.tar.gz' | grep -v starters"):format(Folder.ROOT))
    for path in paths.out:gmatch "%a+/(%S+)%.lua" do
      shipped[path:gsub("/init$", ""):gsub("/", ".")] = true
    end
    for prefix, names in pairs(dofile "engine/runtime/sandbox/first_modules.lua") do
      for name in names:gmatch "%S+" do
        listed[prefix == "" and name or prefix .. "." .. name] = true
      end
    end
    assert.same(shipped, listed)
  end)
end)
