local Folder = require "spec.support.folder"

describe("names", function()
  it("are the same from a list however it was saved", function()
    local folder <close> = Folder.new()
    folder:write("clean.txt", "Åsgård\nZoë’s Rest\n")
    folder:write("marked.txt", "\239\187\191Åsgård \r\n\r\nZoë’s Rest")
    folder:shell "iconv -f UTF-8 -t UTF-16 clean.txt >wide.txt; iconv -f UTF-8 -t WINDOWS-1252 clean.txt >old.txt"
    for _, file in ipairs { "clean", "marked", "wide", "old" } do
      folder:fmap(("tolkien --seed 1 --size 300x100 --set names=%s.txt -o world.json"):format(file))
      local places = folder:json("world.json").places
      assert.same({ "Åsgård", "Zoë’s Rest" }, { places[1].name, places[2].name })
    end
  end)

  it("never repeat, and never hold a blocked word", function()
    local folder <close> = Folder.new()
    folder:write(
      "names.lua",
      [[
local namer = require("lib.namer").new(require("fmap.noise").random(1))
local language = { words = { "{a}{b}" }, parts = { a = "Mor Gon Tal Ver Bel", b = "dor an wick eth" } }
for _ = 1, 16 do print(namer:take("place", language)) end]]
    )
    local seen = { Mordor = true, Gondor = true }
    for name in folder:fmap("names.lua").out:gmatch "[^\n]+" do
      assert.is_nil(seen[name], name)
      seen[name] = true
    end
    assert.is_true(seen.Talan or seen.Verwick or seen.Beleth)
  end)

  it("do not stutter, whether made as a word or straight from parts", function()
    local folder <close> = Folder.new()
    folder:write(
      "names.lua",
      [[
for _, form in ipairs { "{word}", "{a}{b}" } do
  for seed = 1, 20 do
    local parts = { a = "Gault Tallow", b = "ault wick" }
    local language = { words = { "{a}{b}" }, parts = parts, forms = { place = { form } } }
    print(require("lib.namer").new(require("fmap.noise").random(seed)):make("place", language))
  end
end]]
    )
    local seen = {}
    for name in folder:fmap("names.lua").out:gmatch "[^\n]+" do
      seen[name] = true
    end
    assert.same({ Gaultwick = true, Tallowault = true }, seen)
  end)
end)
