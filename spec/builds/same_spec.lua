-- The native command and the WebAssembly one, given the same words.
local Folder = require "spec.support.folder"
local azgaar = require "spec.support.azgaar_export"
local npm = require "spec.support.npm"

if Folder.SANITISED then
  return
end

describe("on every build", function()
  local installed, native, portable
  setup(function()
    installed = npm.install()
  end)
  teardown(function()
    installed:remove()
  end)
  before_each(function()
    native, portable = Folder.new(), npm.folder(installed)
    native:add_tiny_map()
  end)
  after_each(function()
    native:remove()
    portable:remove()
  end)

  -- Each starts with the files of the native folder, and must print and leave the same.
  local function assert_same(status, ...)
    assert.equal(0, native:shell(("cp -a . '%s'"):format(portable.path)).status)
    local result
    for _, arguments in ipairs { ... } do
      result = native:run(arguments)
      assert.equal(status, result.status, result.err)
      assert.same(result, portable:run(arguments))
    end
    assert.equal("", native:shell(("diff -rq . '%s'"):format(portable.path)).out)
    return result
  end

  local SEEDS = tonumber(os.getenv "SEEDS") or 1
  for index, script in ipairs { "tolkien", "mistborn", "narnia", "polygon_island", "hex_wfc", "endless" } do
    it(script .. " gives the same world and picture", function()
      assert_same(
        0,
        ("%s --seeds %d..%d --size 400x300 -o {seed}.json -o {seed}.png"):format(script, index, index + SEEDS - 1)
      )
    end)
  end

  it("a description, its zoom and every export are the same", function()
    local exports = ("svg pdf geojson csv tmx glb r16 height.png jpg html"):gsub("%S+", "-o a.%0")
    assert_same(
      0,
      "new world mine",
      "tolkien --seed 2 --set landmarks=mine.lua --size 400x300 -o world.json",
      "world.json --zoom 300,200,300,225 -o a.json " .. exports
    )
  end)

  it("tiles, their animation and their Tiled map are the same", function()
    assert_same(0, "tiles --seed 3 -o a.png -o a.gif -o a.tmx", "tiles --seed 4 --set tileset=a.tmx -o b.csv")
  end)

  it("an import is the same, also one that is long enough for the quick JSON reader", function()
    native:write("theirs.json", azgaar.text(azgaar.new { columns = 20 }) .. (" "):rep(1 << 19))
    assert_same(0, "theirs.json --seed 1 -o a.json")
  end)

  it("every kind of picture is read alike", function()
    native:write(
      "read.lua",
      [[
local raster = require "fmap.raster"
for name in ("a.png a.jpg a.webp lzw.tif zip.tif zstd.tif jpeg.tif"):gmatch "%S+" do
  local red = assert(raster.decode(io.open(name):read "a")).red
  print(name, ("%a %a"):format(red:quantile(0.3), red:at(20, 9)))
end]]
    )
    local made = native:shell [[set -e; convert -seed 1 -size 64x48 plasma: -depth 8 a.png; convert a.png a.jpg
      convert a.png a.webp; for way in lzw zip zstd jpeg; do convert a.png -compress $way $way.tif; done]]
    assert.equal(0, made.status, made.err)
    assert.matches("jpeg.tif\t0x", assert_same(0, "read.lua --seed 1").out)
  end)

  it("mathematics gives the same bits", function()
    native:write(
      "sums.lua",
      [[
local random = require("fmap.noise").random(1)
for _, name in ipairs { "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "log2", "log10", "^" } do
  local sum = 0
  for _ = 1, 20000 do
    local x, y = random(0, 1), random(-40, 40)
    local base, is_narrow = tonumber(name:match "%d+"), name:find "^a[sc]" or name == "log"
    local value = name == "^" and x ^ y or base and math.log(x, base) or name == "atan" and math.atan(x, y)
      or math[name](is_narrow and x or y)
    sum = sum * 31 + ("i8"):unpack(("d"):pack(value))
  end
  print(name, sum)
end]]
    )
    assert.matches("^sin\t%-?%d+\ncos", assert_same(0, "sums.lua --seed 1").out)
  end)

  it("shaping, right-to-left text, fallback, capitals and a user's font are the same", function()
    assert.equal(0, native:shell("cp \"$(fc-match -f '%{file}' 'Noto Sans')\" mine.ttf").status)
    native:write(
      "words.lua",
      [[
local fmap = require "fmap"
return fmap.style {
  palette = { ink = "#000" },
  fonts = { body = "EB Garamond", title = "mine.ttf" },
  layers = { fmap.layer { name = "words", paint = function(map)
    local all = { "Offing fjord", "وادي الملوك 12", "עמק הנהר", "Việt Ωμέγα", "北の山", fmap.upper "Straße ŉ" }
    for row, words in ipairs(all) do
      for col, font in ipairs { "body", "title" } do
        local text = map.text(words, { size = 50, font = font })
        map.canvas:text(text, { col * 500 - 500, row * 100, col * 500, row * 100 }, "#000")
      end
    end
  end } },
}]]
    )
    assert.equal("", assert_same(0, "tiny.lua --seed 1 --style words.lua --size 600x450 -o a.png -o a.pdf").err)
  end)

  it("lists in old encodings are read alike", function()
    native:write("latin.csv", "name,kind,x,y\r\nK\248ge,town,400,300\r\n")
    native:write("wide.csv", "\255\254" .. ("name,kind,x,y\nBr\228u,town,500,300\n"):gsub(".", "%0\0"))
    assert_same(
      0,
      "tolkien --seed 1 --set landmarks=latin.csv -o a.csv",
      "tolkien --seed 1 --set landmarks=wide.csv -o b.csv"
    )
    assert.matches("Køge", portable:read "a.csv")
  end)

  it("the help is the same", function()
    assert.matches("%-%-atlas", assert_same(0, "list", "tolkien --help").out)
  end)

  it("a wrong command line has the same message and status", function()
    assert_same(2, "tolkien --sede 1", "tolkien --size 0x0")
  end)

  it("faults, limits and the sandbox have the same messages and status", function()
    native:write("own/loop.lua", "\nwhile true do pcall(error) end")
    native:write(
      "own/greedy.lua",
      "local t = {} while true do pcall(function() t[#t + 1] = ('x'):rep(1e6) .. #t end) end"
    )
    native:write("own/deep.lua", "local function f() return ('x'):gsub('.', f) end f()")
    native:write("own/stuck.lua", "('a'):rep(99):find(('a*'):rep(30) .. 'b')")
    native:write("own/peek.lua", "print(io.open('own/link/../../tiny.lua'):read 'a')")
    native:write("own/a/b/tiny.lua", "")
    native:shell "ln -s ../own own/link"
    local loop, greedy = "own/loop.lua --seed 1 --max-seconds 1", "own/greedy.lua --seed 1 --max-memory 50"
    local stuck, unwritable = "own/stuck.lua --seed 1 --max-seconds 1", "tiny.lua --seed 1 -o tiny.lua/a.png"
    local result = assert_same(1, loop, greedy, stuck, unwritable, "own/deep.lua --seed 1", "own/peek.lua --seed 1")
    assert.matches("the sandbox forbids reading", result.err)
  end)
end)
