local Folder = require "spec.support.folder"
local raster = require "fmap.raster"

local GARAMOND = "EB Garamond 08"

local function shaped(words, font, changes)
  local options = { font = font, size = 24 }
  for key, value in pairs(changes or {}) do
    options[key] = value
  end
  return raster.text(words, options)
end

local function ink(...)
  local canvas = raster.canvas(200, 50)
  canvas:text(shaped(...), { 0, 25, 200, 25 }, "#000")
  return 1 - canvas:pixels({ width = 200, height = 50 }).red
end

local function alike(a, b)
  return a:equals(b):mean() == 1
end

local function letter_count(text)
  return #text:boxes { 0, 0, 9, 0 }
end

describe("lettering", function()
  it("knows a family by any of its names, in any case and spacing", function()
    for _, family in ipairs { "EB Garamond", "ebgaramond08", "TeX Gyre Pagella", "文泉驿微米黑", "monospace" } do
      assert.is_true(raster.has_font(family), family)
    end
    assert.is_false(raster.has_font "EB Gara")
  end)

  it("tells the fonts of a collection apart", function()
    assert.is_true(shaped("iiii", "WenQuanYi Micro Hei Mono").width > 1.5 * shaped("iiii", "WenQuanYi Micro Hei").width)
  end)

  it("falls back on the shipped fonts, whatever else is installed", function()
    assert.is_true(alike(ink("Восток", "Essays1743"), ink("Восток", "DejaVu Serif")))
    assert.is_true(alike(ink("בית", GARAMOND), ink("בית", "DejaVu Sans")))
    assert.is_true(alike(ink("Vale", "No Such Face"), ink("Vale", "serif")))
    assert.is_false(alike(ink("Vale", GARAMOND), ink("Vale", "serif")))
  end)

  it("orders mixed directions, and joins Arabic", function()
    local forced = "\u{202d}12 \u{5d1}\u{5d0}\u{202c}"
    assert.is_true(alike(ink("\u{5d0}\u{5d1} 12", "DejaVu Sans"), ink(forced, "DejaVu Sans")))
    assert.is_true(shaped("ببب", GARAMOND).width < 0.7 * shaped("ب\u{200c}ب\u{200c}ب", GARAMOND).width)
  end)

  it("thickens and slants a family that has no bold or italic", function()
    assert.near(24 / 24, shaped("H", GARAMOND, { bold = true }).width - shaped("H", GARAMOND).width, 0.1)
    assert.is_true(ink("Ho", GARAMOND, { bold = true }):mean() > 1.3 * ink("Ho", GARAMOND):mean())
    assert.near(
      0.2 * 0.73 * 24,
      shaped("I", "sans-serif", { italic = true }).width - shaped("I", "sans-serif").width,
      0.1
    )
  end)

  it("parts a ligature among spaced letters", function()
    assert.equal(1, letter_count(shaped("fi", "DejaVu Serif")))
    assert.equal(2, letter_count(shaped("fi", "DejaVu Serif", { tracking = 0.1 })))
  end)

  it("draws nothing for invisible characters, and names stray controls", function()
    assert.is_true(
      alike(ink("a\u{200b}b\u{ad}c\u{fe0f}", GARAMOND, { tracking = 0.2 }), ink("abc", GARAMOND, { tracking = 0.2 }))
    )
    assert.is_true(alike(ink("a\tb\nc\127d", GARAMOND), ink("a b c d", GARAMOND)))
    assert.equal("\127", select(2, shaped("a\u{200b}\tb\127", GARAMOND)))
  end)
end)

describe("font files", function()
  it("are packed with an index of their letters", function()
    local folder <close> = Folder.new()
    assert.equal(0, folder:shell(("'%s/packaging/fonts' ."):format(Folder.ROOT)).status)
    local index = folder:read "index.txt"
    assert.matches("\nDejaVuSans%.ttf 20%-7e [^\n]* 5d0%-5ea ", index)
    for file in index:gmatch "(%S+) [^\n]+" do
      assert.is_true(#folder:read(file) > 10000, file)
    end
  end)

  it("in another format, or cut off, are refused by name", function()
    local folder <close> = Folder.new()
    folder:add_tiny_map()
    folder:shell "head -c 20000 $(fc-match -f '%{file}' Berenika) >cut.ttf; (printf wOFF; tail -c +5 cut.ttf) >web.ttf"
    for _, file in ipairs { "cut.ttf", "web.ttf" } do
      folder:write("own.lua", ('return require("fmap").style { extends = "flat", fonts = { body = %q } }'):format(file))
      folder:refuses("tiny.lua --style own.lua", 1, file, "TrueType or OpenType")
    end
  end)
end)
