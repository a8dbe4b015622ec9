local Folder = require "spec.support.folder"
local docs = require "spec.support.docs"

-- Every form and phrase of the shipped table, in a language that ends each with a mark.
local MARKED = [[
local forms = { peak = "{word} Ω" }
for kind in pairs(require "data.name_forms") do
  forms[kind] = { kind == "subtitle" and "Ω" or "{word} Ω" }
end
forms.twin = { "{word} Ω", "Ω {word}", "Ω {word} Ω" }
]]

local function marked_words()
  local lines = { MARKED, "return { forms = forms," }
  for key, text in pairs(dofile "scripts/data/words.lua") do
    if key ~= "forms" then
      lines[#lines + 1] = ("[%q] = %q,"):format(key, text:find "{word}" and "Ω {word}" or "Ω")
    end
  end
  return table.concat(lines, "\n") .. "}"
end

local function texts_of(svg)
  local texts = {}
  for text in svg:gmatch "<text.-</text>" do
    texts[#texts + 1] = text:gsub("<.->", "")
  end
  return texts
end

describe("data/words.lua", function()
  local folder = Folder.for_each_spec()

  it("works as the manual says", function()
    folder:write("data/words.lua", docs.blocks("docs/names.md", "lua", "Another language")[1])
    assert.equal("", folder:fmap("narnia --seed 1 --size 400x300 -o a.svg -o a.json").err)
    local drawn, world = "|" .. table.concat(texts_of(folder:read "a.svg"), "|") .. "|", folder:json "a.json"
    for _, words in ipairs { "|O|", "|Lieues|", "|Mer de ", "|Monts de ", "|avec ses ports et ses routes|" } do
      assert.matches(words, drawn, 1, true)
    end
    for _, river in ipairs(world.rivers) do
      assert.matches("^Rivière %S+$", river.name)
    end
  end)

  for _, options in ipairs {
    "mistborn",
    "tolkien --style atlas --set 'across=30 miles'",
    "tolkien --zoom 400,300,200,150",
  } do
    it("leaves no English on " .. options, function()
      folder:write("data/words.lua", marked_words())
      folder:fmap(options .. " --seed 2 --size 400x300 --hide border -o a.svg")
      local texts = texts_of(folder:read "a.svg")
      assert.is_true(#texts > 15)
      for _, text in ipairs(texts) do
        assert.matches("^[%d.]*$", text:find "Ω" and "" or text)
        assert.is_nil((text:gsub(" ?Ω ?", "")):match "%S %a", text)
      end
    end)
  end

  it("words an atlas's pages and index", function()
    folder:write("data/words.lua", marked_words())
    folder:fmap "tolkien --seed 2 --size 400x300 --set realms=1 --atlas -o a.pdf"
    local text = folder:shell("pdftotext -raw a.pdf -").out
    assert.matches("Ω ?2", text)
    for _, english in ipairs { "Index", "Page", "Each name", "river", "village" } do
      assert.is_nil(text:find(english, 1, true), english)
    end
  end)

  it("gives a zoom's places their form once", function()
    folder:write("data/words.lua", 'return { forms = { place = { "{word}-le-Vieux" } } }')
    folder:fmap "tolkien --seed 1 --size 400x120 --set across=300miles --zoom 300,80,400,120 -o a.json"
    local places = folder:json("a.json").places
    assert.is_true(#places > 3)
    for _, place in ipairs(places) do
      assert.is_nil(place.name:find "%-.*%-le%-Vieux", place.name)
    end
  end)

  it("is refused when it cannot be followed, and a misspelt kind is named", function()
    local command = "tolkien --seed 1 --size 300x100 -o a.json"
    for words, problem in pairs {
      ['{ forms = { lake = { "Lac {mot}" } } }'] = "{mot}",
      ["{ forms = { lake = {} } }"] = "forms.lake",
      ["{ W = 5 }"] = '"W" must be text',
    } do
      folder:write("data/words.lua", "return " .. words)
      folder:refuses(command, 1, "data/words.lua", problem)
    end
    folder:write("data/words.lua", 'return { forms = { lac = "Lac {word}" } }')
    assert.matches('"lac"', folder:run(command).err)
    folder:write("data/words.lua", 'return { Lake = "Lac", ["a part of"] = "en", bay = "Baie {word}", sea = "mer" }')
    local said = folder:run(command).err
    for _, advice in ipairs { 'lake = { "Lac {word}" }', 'part = { "en {word}" }', 'bay = { "Baie {word}" }' } do
      assert.matches(advice, said, 1, true)
    end
    assert.is_nil(said:find "mer")
  end)

  it("shows a translator the forms of every kind", function()
    local shipped = folder:shell(("cat '%s/scripts/data/words.lua'"):format(Folder.ROOT)).out
    local uncommented = shipped:gsub("%-%- (%a+ = {)", "%1")
    local forms = load(uncommented)().forms
    for kind in pairs(dofile "scripts/data/name_forms.lua") do
      assert.is_table(forms[kind], kind)
    end
    folder:write("data/words.lua", uncommented)
    assert.equal("", folder:fmap("tolkien --seed 1 --size 300x100 -o a.json").err)
  end)
end)
