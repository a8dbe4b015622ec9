-- What other programs need of an export, what players must not find in one, and the limits on its size.
local Folder = require "spec.support.folder"
local docs = require "spec.support.docs"
local grid, raster = require "fmap.grid", require "fmap.raster"

local SEED = "herons-at-the-ford"

describe("exactly", function()
  local folder
  local function picture(name)
    return assert(raster.decode(folder:read(name)))
  end
  local function samples(name, cols, rows)
    assert.equal(2 * cols * rows, #folder:read(name))
    return grid.from_bytes { cols = cols, rows = rows, data = folder:read(name) }
  end
  local function assert_warns(arguments, words)
    assert.matches(words, folder:fmap(arguments).err, 1, true)
  end
  setup(function()
    folder = Folder.new()
    folder:add_tiny_map()
    folder:fmap("tolkien --size 400x300 -o w.json --seed " .. SEED)
  end)
  teardown(function()
    folder:remove()
  end)

  it("gives each game engine its rows in its order, in the world's shape", function()
    folder:tool(docs.as_script(docs.blocks("docs/exports.md", "sh", "Game engines")[1]))
    local heights, unity = picture("land.height.png").red, samples("land.raw", 1025, 1025)
    assert.equal(0, (samples("land.godot.r16", 1024, 768) - heights):abs():peak())
    local xs, ys = heights:coordinates()
    assert.is_true((unity:pick(xs * (1025 / 1024), (768 - ys) * (1025 / 1024)) - heights):abs():mean() < 0.002)
    assert.is_true(heights:peak() > 0.6)
    assert.equal(0, unity:resample({ cols = 1025, rows = 250, y = 770 }):peak())
  end)

  it("reads a square for Godot back the right way up", function()
    folder:fmap "tiny.lua --seed 1 --size 100x100 -o a.godot.r16"
    folder:fmap "heightmap --seed 1 --set image=a.godot.r16 --set towns=0 --size 100x100 -o b.godot.r16"
    local heights = samples("b.godot.r16", 100, 100)
    assert.is_true(heights:get(18, 18) > 0.2 and heights:get(18, 82) < 0.2)
  end)

  it("cuts heights and biomes as --crop cuts the picture", function()
    folder:fmap "w.json -o a.height.png -o a.biomes.png"
    assert_warns("w.json --crop 101,53,200,90 -o b.height.png -o b.biomes.png -o b.r16", "whole world")
    for _, kind in ipairs { ".height.png", ".biomes.png" } do
      local part, whole = picture("b" .. kind).green, picture("a" .. kind).green
      local xs, ys = part:coordinates()
      assert.same({ 200, 90 }, { part.cols, part.rows })
      assert.is_true((whole:pick(xs + 101, ys + 53) - part):abs():peak() < 2e-5, kind)
    end
  end)

  it("gives heights and biomes one size, also past their limit", function()
    local both = "tiny.lua --seed 1 --size 20000x2000 -o a.height.png -o a.biomes.png --crop 0,0,"
    assert.equal("", folder:fmap(both .. "6000,20").err)
    assert.equal("6000x20 6000x20 ", folder:tool "identify -ping -format '%wx%h ' a.height.png a.biomes.png")
    assert_warns(both .. "16384,40", "8192x20, not 16384x40")
    assert.equal("8192x20 8192x20 ", folder:tool "identify -ping -format '%wx%h ' a.height.png a.biomes.png")
  end)

  it("warns when a web page, an SVG or a GIF is smaller than was asked", function()
    folder:write(
      "soft.lua",
      [[return require("fmap").style { extends = "flat", layers = { require("filters").burn } }]]
    )
    assert_warns("tiny.lua --seed 1 --size 5000x500 -o a.html", "4800x480, not 5000x500")
    assert_warns("tiny.lua --seed 1 --size 2500x250 --style soft.lua -o a.svg", "2400x240")
    assert.equal("", folder:fmap("tiny.lua --seed 1 --size 2400x240 --style soft.lua -o a.svg -o a.html").err)
    local strip = "tiles --seed 1 --set tileset=town --set rows=30 --set cols=300 --size 300x30"
    assert_warns(strip .. " -o a.gif", "1024 pixels a side")
    assert_warns(strip .. " -o a.svg", "4096 pixels a side")
  end)

  it("warns when tiles are shrunk for want of a --size", function()
    local strip = "tiles --seed 1 --set cols=200 --set rows=1 "
    assert_warns(strip .. "-o a.png", "8000x40, not 12800x64")
    assert.equal(8000, picture("a.png").red.cols)
    for _, rest in ipairs { "-o a.csv", "--size 100x10 -o a.png", "--paper A6 --dpi 9 -o a.png" } do
      assert.equal("", folder:fmap(strip .. rest).err)
    end
  end)

  it("has a cell's number as text in the key, and the grid under the frame and the title", function()
    folder:fmap "w.json --grid hex:20 -o a.csv -o a.svg"
    assert.matches("\n1,10,[^\n]*,01%.10,[^\n]*,#01%.10\n", folder:read "a.csv")
    assert.matches('label="labels".*label="grid".*label="cartouche".*label="border"', folder:read "a.svg")
  end)

  it("writes the widest JPEG that libjpeg reads, and no wider", function()
    local wide = "tiny.lua --seed 1 --size 65520x6552 -o a.jpg --crop 0,0,"
    folder:refuses(wide .. "65501,2", 1, "65500")
    folder:fmap(wide .. "65500,2")
    assert.equal("65500 2\n", folder:tool "djpeg a.jpg >a.ppm && sed -n 2p a.ppm")
  end)

  it("lets Tiled find a sheet with a colon in its name", function()
    folder:fmap "tiles --seed 1 --set tileset=town -o a:b.tmx -o ab.tmx"
    folder:tool "export QT_QPA_PLATFORM=offscreen; tmxrasterizer ./a:b.tmx a.png && tmxrasterizer ab.tmx b.png"
    assert.equal(folder:read "b.png", folder:read "a.png")
  end)

  it("leaves the seed out of every file for players", function()
    local hex = SEED:gsub(".", function(letter)
      return ("%02x"):format(letter:byte())
    end)
    local function has_seed(name)
      return (folder:read(name):find(SEED, 1, true) or folder:read(name):find(hex, 1, true)) ~= nil
    end
    local endings = "png jpg svg pdf html tmx geojson csv glb height.png biomes.png"
    folder:fmap "w.json -o a.png -o a.svg"
    assert.is_true(has_seed "a.png" and has_seed "a.svg")
    folder:fmap("w.json --hide secrets -o p.json --report p.report " .. endings:gsub("%S+", "-o p.%0"))
    folder:fmap "p.json --zoom 300,200,400,300 --hide roads -o p.zoom.png -o p.zoom.svg"
    folder:fmap "p.json --atlas --style atlas --hide roads -o p.atlas.pdf"
    folder:fmap("tiles --set tileset=town --hide secrets -o p.gif --seed " .. SEED)
    for ending in (endings .. " tiles.png report zoom.png zoom.svg atlas.pdf gif"):gmatch "%S+" do
      assert.is_false(has_seed("p." .. ending), ending)
    end
    for ending in ("png jpg svg pdf html zoom.png atlas.pdf gif"):gmatch "%S+" do
      folder:refuses("info p." .. ending, 1, "--hide secrets")
    end
    assert.matches(SEED, folder:fmap("info p.json").out, 1, true)
    assert_warns("tiny.lua --seed 5 --size 40x30 --hide secrets", "tiny-5.png has its seed in its name")
  end)

  it("keeps whole towns out from under the frame of a narrow page", function()
    for seed, script in ipairs { "tolkien", "mistborn", "narnia" } do
      folder:fmap(("%s --seed %d --size 4000x400 -o a.json"):format(script, seed))
      local world = folder:json "a.json"
      assert.is_true(#world.places > 15)
      for _, place in ipairs(world.places) do
        local room = math.min(place.x - 4, 996 - place.x, place.y - 18, world.height - place.y)
        assert.is_true(room > world.page_margin, script .. " " .. place.name)
      end
    end
  end)

  it("names a word in a saved world that styles do not know", function()
    local saved = folder:read "w.json"
    folder:write("a.json", (saved:gsub('"ends":"sea"', '"ends":"Sea"'):gsub('"kind":"city"', '"kind":"City"')))
    local said = folder:fmap("a.json -o a.geojson").err
    assert.matches('a.json: the world\'s rivers.%d+.ends: unknown word "Sea" %(did you mean "sea"', said)
    assert.matches('places.%d+.kind: unknown word "City"', said)
    folder:write("a.json", (saved:gsub('"kind":"city"', '"kind":"fort"')))
    assert.equal("", folder:fmap("a.json -o a.geojson").err)
  end)
end)
