-- What readers find in a PDF, and the page that they draw.
local Folder = require "spec.support.folder"
local raster = require "fmap.raster"

local READERS = { "pdftotext %s -", "pdftotext -raw %s -", "mutool draw -q -F txt -o - %s" }
local LEFTWARD = { "مدينة السلام", "עיר שלום הגדולה" }
local NAMES = {
  "北京 古城",
  "𐌰𐌱𐌲 Keep",
  "Officefjord Baffle",
  "Éloïse-sur-Öst",
  [[(a\b) <c> %d]],
  table.unpack(LEFTWARD),
}
local TITLE = "The Long Lost Lands of the Evening Star"

describe("a PDF", function()
  local folder
  local function tool(command)
    local result = folder:shell(command)
    assert(result.status == 0, command .. "\n" .. result.out .. result.err)
    return result.out
  end
  local function count(text, words)
    return select(2, text:gsub(words:gsub("%p", "%%%0"), ""))
  end
  local function draw(painting, options)
    local style = [[local fmap, line, raster = require "fmap", require "fmap.line", require "fmap.raster"
      local noise = require "fmap.noise"
      return fmap.style { palette = {}, fonts = { body = "EB Garamond 08" },
        layers = { fmap.layer { name = "a", paint = function(map) local canvas = map.canvas %s end } } }]]
    folder:write("one.lua", style:format(painting))
    local result = folder:fmap("tiny.lua --seed 1 --style one.lua -o a.pdf " .. (options or "--size 800x600"))
    tool "qpdf --check a.pdf"
    return result
  end
  local function difference(first, second)
    local a, b = assert(raster.decode(folder:read(first))), assert(raster.decode(folder:read(second)))
    return ((a.green - b.green):blur(1.5):abs() + (a.red - b.red):blur(1.5):abs()):mean() / 2
  end
  setup(function()
    folder = Folder.new()
    folder:add_tiny_map()
  end)
  teardown(function()
    folder:remove()
  end)

  for _, source in ipairs { "tolkien", "mistborn", "narnia", "tolkien --style sketchbook" } do
    it("has every label whole: " .. source, function()
      folder:fmap(("%s --seed 1 --size 400x300 --set 'title=%s' -o a.pdf --report r.json"):format(source, TITLE))
      tool "qpdf --check a.pdf"
      local labels = folder:json("r.json").labels
      assert.is_true(#labels > 20)
      for _, reader in ipairs(READERS) do
        local text = tool(reader:format "a.pdf")
        assert.equal(1, count(text, TITLE), reader)
        for _, label in ipairs(labels) do
          assert.is_true(count(text:upper(), label.text:upper()) > 0, reader .. ": " .. label.text)
        end
      end
    end)
  end

  it("has a name in any script once, however it is turned, spaced or haloed", function()
    local painting = {}
    for index, name in ipairs(NAMES) do
      painting[index] = ([[do local text = map.text(%q, { size = 14, tracking = 0.4 })
        local path = line.new({ -90, 9, 0, 0, 90, 9 }):move { x = %d, y = 350, angle = %f }
        canvas:halo(text, path, { width = 3 }) canvas:text(text, path, { weight = 0.3 }) end]]):format(
        name,
        index * 120,
        index * 0.45 - 1.8
      )
    end
    draw(table.concat(painting, "\n"))
    for _, reader in ipairs(READERS) do
      local text = tool(reader:format "a.pdf")
      -- Debian's MuPDF gives any file's letters from left to right.
      for index = 1, reader:find "mutool" and #NAMES - #LEFTWARD or #NAMES do
        assert.equal(1, count(text, NAMES[index]), reader .. ": " .. NAMES[index])
      end
    end
  end)

  it("keeps a name apart from one among its letters, and each where it is drawn", function()
    draw [[canvas:text(map.text("FAR REACH", { size = 12, tracking = 3 }), { 499, 300, 501, 300 })
      for x = 400, 480, 20 do canvas:text(map.text("Ox", { size = 12 }), { x, 300, x + 1, 300 }) end
      canvas:text(map.text("Corner", { size = 20 }), { 799, 600, 801, 600 })]]
    for _, reader in ipairs(READERS) do
      assert.equal(1, count(tool(reader:format "a.pdf"), "FAR REACH"), reader)
    end
    local pattern = 'xMin="([%d.]+)" yMin="([%d.]+)" xMax="([%d.]+)" yMax="([%d.]+)">Corner'
    local left, top, right, bottom = tool("pdftotext -bbox a.pdf -"):match(pattern)
    local units = 1000 / 288 -- to a point
    assert.near(800, (left + right) / 2 * units, 1)
    assert.near(600, (top + bottom) / 2 * units, 3)
    assert.near(raster.text("Corner", { font = "EB Garamond 08", size = 20 }).width, (right - left) * units, 1)
  end)

  for name, painting in pairs {
    ["gradients that fade, within clips"] = [[canvas:fill(line.box(-50, -50, 1100, 400), "#20c040")
      canvas:clip(line.box(100, 100, 800, 500)) canvas:clip { -100, 0, 1000, 200, 300, 750 }
      canvas:fill(line.box(0, 0, 1000, 750), { alpha = 0.8, blend = "multiply",
        color = raster.gradient { along = { 200, 100, 700, 500 },
        ramp = { { 0, "#ff000000" }, { 0.5, "#ff0000" }, { 0.7, "#000080" }, { 1, "#00008040" } } } })]],
    ["each blend"] = [[canvas:fill(line.box(0, 0, 1000, 750), "#a08060")
      for index, blend in ipairs { "multiply", "screen", "burn", "darken", "lighten" } do
        canvas:fill(line.box(index * 150, 0, 140, 750), { color = "#50c090", alpha = 0.8, blend = blend })
      end]],
    ["a turned texture that is partly clear"] = [[
      local field = noise.field { cols = 64, rows = 48, size = 20, tileable = true }
      local picture = { red = field:abs(), green = field * 0, blue = field * 0, alpha = field:above(0) }
      canvas:fill(line.box(50, 50, 900, 650), { alpha = 0.7,
        color = raster.texture { picture = picture, tiled = true, angle = 0.4, scale = 4 } })]],
    ["thickened letters in a mirrored frame"] = [[
      canvas:push { x = 500, y = 400, scale = 3, angle = 0.3, mirror = true }
      canvas:text(map.text("Hill", { size = 120 }), { -1, 0, 1, 0 }, { weight = 14 })]],
  } do
    it("looks like the PNG with " .. name, function()
      draw(painting, "--size 800x600 -o a.png")
      tool "pdftoppm -r 200 -png -singlefile a.pdf poppler && mutool draw -q -r 200 -o mupdf.png a.pdf"
      assert.is_true(raster.decode(folder:read "a.png").green:mean() < 0.97)
      local most = name:find "texture" and 0.015 or 0.008 -- viewers set a pattern on whole pixels
      for _, drawn in ipairs { "poppler.png", "mupdf.png" } do
        assert.is_true(difference("a.png", drawn) < most, drawn .. ": " .. difference("a.png", drawn))
      end
    end)
  end

  local FILTERED = [[canvas:fill({ 0, 0, 1000, 20, 300, 700 }, "#402000")
    canvas:text(map.text("Under", { size = 20 }), { 499, 50, 501, 50 })
    canvas:filter(function(picture) return picture end)]]

  it("has all the pixels that were asked for under a filter, and the words there", function()
    draw(FILTERED, "--size 5000x500 -o a.png")
    tool "pdfimages -png a.pdf under"
    assert.equal(0, difference("a.png", "under-000.png"))
    assert.matches("Under", tool "pdftotext a.pdf -")
    draw(FILTERED, "--size 800x600 --crop 100,300,400,200 -o a.png")
    tool "mutool draw -q -r 200 -o mupdf.png a.pdf"
    assert.is_true(difference("a.png", "mupdf.png") < 0.004)
    assert.not_matches("Under", tool "pdftotext a.pdf -")
  end)

  it("measures a sheet over 200 inches in larger units", function()
    draw([[canvas:fill(line.box(0, 0, 500, 500), "#000")]], "--size 3000x1500 --dpi 10")
    assert.matches("10800 x 5400 pts", tool "pdfinfo a.pdf")
    tool "mutool draw -q -r 1 -o mupdf.png a.pdf"
    local green = raster.decode(folder:read "mupdf.png").green
    assert.same({ 300, 150 }, { green.cols, green.rows })
    assert.near(0.5, green:mean(), 0.01)
  end)

  it("says where its bleed is trimmed", function()
    draw("", "--paper 4x3in --dpi 100 --bleed 0.25in")
    local boxes = tool("pdfinfo -box a.pdf"):gsub(" +", " ")
    assert.matches("BleedBox: 0.00 0.00 324.00 252.00\nTrimBox: 18.00 18.00 306.00 234.00", boxes)
  end)

  it("warns of a picture that it must reduce", function()
    local painting = [[local field = noise.field { cols = 5000, rows = 8 }
      local picture = { red = field, green = field, blue = field, alpha = field * 0 + 1 }
      canvas:fill(line.box(0, 0, 1000, 10), raster.texture { picture = picture, scale = 0.2 })]]
    assert.matches("4096 pixels a side at most", draw(painting).err)
  end)

  it("has the same bytes each time, and no date", function()
    draw(FILTERED)
    local first = folder:read "a.pdf"
    draw(FILTERED, "--size 800x600 --threads 1")
    assert.is_true(first == folder:read "a.pdf")
    assert.not_matches("Date", tool "pdfinfo a.pdf")
  end)
end)
