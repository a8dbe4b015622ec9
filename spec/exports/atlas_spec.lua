local Folder = require "spec.support.folder"

local NAMES = { "The Zed", "Lake Ulfheim", "Ébène", "R. Affleck", "Eck", "Bay of Dunn", "Ødby" }
local SORTED = { "R. Affleck", "Bay of Dunn", "Ébène", "Eck", "Ødby", "Lake Ulfheim", "The Zed" }
local BARE = [[
local fmap, layers = require "fmap", require "layers"
return fmap.style {
  palette = { paper = "#fff", ink = "#000", accent = "#a00", sea_ink = "#00a" },
  fonts = { body = "EB Garamond 08" },
  layers = { layers.paper, layers.towns, layers.labels, layers.cartouche },
}]]

describe("an atlas", function()
  local folder, world
  local function text_of(file, options)
    return folder:shell(("pdftotext %s %s -"):format(options or "-raw", file)).out
  end
  local function index_of(file)
    return text_of(file):match "\fIndex.*"
  end
  local function save(name, changes)
    local copy = folder:json "made.json"
    changes(copy)
    folder:write(name, require("dkjson").encode(copy))
    return copy
  end

  setup(function()
    folder = Folder.new()
    folder:write("bare.lua", BARE)
    folder:fmap "tolkien --seed 8802 --size 400x300 -o made.json"
    world = save("w.json", function(saved)
      for index, name in ipairs(NAMES) do
        saved.places[index].name, saved.places[index].given = name, true
      end
      saved.realms = { saved.realms[1], saved.realms[2] }
      saved.realms[2].name, saved.realms[2].secret = "Hushland", true
      saved.places[8].name, saved.places[8].secret = "Hushwick", true
    end)
    folder:fmap "w.json --style bare.lua --atlas --hide secrets,inset --paper A5 --set title=Book -o a.pdf -o a.png"
  end)
  teardown(function()
    folder:remove()
  end)

  it("has the whole map, a page for each realm and an index, on one size of sheet", function()
    local info, sizes = folder:shell("pdfinfo -l 99 a.pdf").out, {}
    for size in info:gmatch "Page +%d+ size: +([^\n]*)" do
      sizes[#sizes + 1] = size
      assert.equal(sizes[1], size)
    end
    assert.matches("^595.* x 419", sizes[3])
    assert.matches("Title: +Book", info)
    assert.matches("^Index", text_of("a.pdf", "-raw -f 3"))
    assert.matches(world.realms[1].name .. "apart.-Book.*Page2", (text_of("a.pdf", "-raw -f 2 -l 2"):gsub("%s", "")))
    assert.matches("\n" .. world.realms[1].name .. " realm 2 %u%d", index_of "a.pdf")
  end)

  it("lists names whole and in a reader's order, with the square in which each lies", function()
    local index, last = index_of "a.pdf", 0
    for _, name in ipairs(SORTED) do
      local at = assert(index:find("\n" .. name .. " ", 1, true), name)
      assert.is_true(at > last, name)
      last = at
    end
    for number, name in ipairs(NAMES) do
      local place = world.places[number] -- with no frame, the page is 8 by 6 squares of 125
      local square = ("%c%d"):format(65 + place.x // 125, 1 + place.y // 125)
      assert.equal(square, index:match("\n" .. name:gsub("%p", "%%%0") .. " %a+ 1 (%u%d)"), name)
    end
  end)

  it("keeps secrets only when asked to, and otherwise records itself", function()
    assert.is_nil(text_of("a.pdf"):gsub("%s", ""):lower():find "hush")
    folder:fmap "w.json --style bare.lua --atlas --hide inset -o all.pdf"
    assert.matches("Hushland realm %d.*Hushwick", index_of "all.pdf")
    assert.matches("--hide inset --atlas -o atlas.pdf", folder:fmap("info all.pdf").out, 1, true)
  end)

  it("leaves other files as they would be without it", function()
    folder:fmap "w.json --style bare.lua --hide secrets --paper A5 --set title=Book -o b.png"
    assert.is_true(folder:read "a.png" == folder:read "b.png")
  end)

  it("cuts a world with no realms into a grid", function()
    save("wild.json", function(saved)
      saved.realms = {}
    end)
    folder:fmap "wild.json --style bare.lua --atlas --hide towns,labels -o wild.pdf"
    assert.matches("TheNorth%-west.*TheMiddle.*TheSouth%-east", (text_of("wild.pdf"):gsub("%s", "")))
  end)

  it("refuses what cannot be a book", function()
    folder:refuses("w.json --atlas -o a.png", 2, "--atlas needs -o NAME.pdf")
    folder:refuses("w.json --atlas --view 0,0,100,100 -o a.pdf", 2, "no --view or --crop")
    folder:refuses("w.json --atlas --crop 0,0,10,10 -o a.pdf", 2, "no --view or --crop")
    folder:refuses("w.json --atlas --hide lables -o a.pdf", 2, "labels")
  end)
end)
