local Folder = require "spec.support.folder"
local found = require "spec.support.found"
local raster = require "fmap.raster"

describe("a map for a book", function()
  local folder
  setup(function()
    folder = Folder.new()
    folder:fmap "tolkien --seed 8802 --size 400x300 -o w.json"
  end)
  teardown(function()
    folder:remove()
  end)

  local function output(command)
    local result = folder:shell(command)
    assert(result.status == 0, result.err)
    return result.out
  end

  it("is black and white vectors, with no text under 6 pt, whatever layers are added", function()
    folder:write(
      "mine.lua",
      [[local layers = require "layers"
      return require("fmap").style { extends = "book", layers = { layers.tints, layers.mist, layers.legend } }]]
    )
    for _, style in ipairs { "book", "mine.lua --zoom 300,300,200,150" } do
      folder:fmap(("w.json --style %s --paper 178x133mm -o a.pdf -o a.svg"):format(style))
      local svg, colors = folder:read "a.svg", {}
      for color in svg:gmatch 'fill="(#%x+)"' do
        colors[color:sub(1, 4)] = true
      end
      assert.same({ ["#000"] = true, ["#fff"] = true }, colors)
      assert.is_nil(svg:find "opacity" or svg:find "<image" or svg:find "Gradient")
      assert.equal(2, select(2, output("pdfimages -list a.pdf"):gsub("\n", "")))
      local least = math.huge
      for size in output("pdftohtml -xml -zoom 10 -stdout a.pdf"):gmatch '<fontspec [^>]-size="(%d+)"' do
        least = math.min(least, size / 3) -- it zooms no more than that
      end
      assert.is_true(least >= 6 and least < 7, least)
    end
  end)

  it("has no line under a quarter of a point", function()
    local style = [[local fmap, line = require "fmap", require "fmap.line"
      return fmap.style { press = %s, layers = { fmap.layer { name = "a", paint = function(map)
        map.canvas:stroke({ 100, 100, 900, 100 }, { color = "#444", width = 0.3, pressure = { 0, 1, 0 } })
      end } } }]]
    for press, width in pairs { ["true"] = 0.25, ["{ line = 1 }"] = 1 } do
      folder:write("a.lua", style:format(press))
      folder:fmap "w.json --style a.lua --size 5046x3785 --dpi 720 --crop 600,480,10,50 -o a.png"
      local inked = (1 - tonumber(output "convert a.png -colorspace gray -format '%[fx:mean]' info:")) * 50 / 10
      assert.near(width * 1.02, inked, width * 0.03)
    end
  end)

  for _, style in ipairs { "tolkien", "book", "narnia" } do
    it("keeps names and places out of the gutter, and its terrain in it, in " .. style, function()
      folder:fmap(("w.json --style %s --paper A5 --gutter 20mm --report r.json -o g.json"):format(style))
      local report, world, half = folder:json "r.json", folder:json "w.json", 1000 * 20 / 197.3 / 2 - 0.1
      local is_terrain, in_gutter, places = { tree = true, hill = true, mountain = true, whitecap = true }, 0, 0
      for _, label in ipairs(report.labels) do
        for _, glyph in ipairs(label.glyphs) do
          assert.is_true(math.min(math.abs(glyph[1] - 500), math.abs(glyph[5] - 500)) > half, label.text)
        end
      end
      local is_place = found.by(world.places, "kind")
      for _, symbol in ipairs(report.symbols) do
        local is_inside = math.abs(symbol.x - 500) < half
        assert.is_false(is_inside and is_place[symbol.kind] ~= nil, symbol.kind)
        in_gutter = in_gutter + (is_inside and is_terrain[symbol.kind] and 1 or 0)
        places = places + (is_place[symbol.kind] and 1 or 0)
      end
      assert.same({ #world.places, true }, { places, in_gutter > 20 })
      assert.same(world.places, folder:json("g.json").places)
    end)
  end

  it("takes a bleed of 0, and a decimal comma in the paper's size", function()
    folder:fmap "w.json --paper 22x17.8cm --dpi 50 -o a.png"
    folder:fmap "w.json --paper 22x17,8cm --dpi 50 --bleed 0 -o b.png"
    local a, b = raster.decode(folder:read "a.png").green, raster.decode(folder:read "b.png").green
    assert.same({ 433, 350, 0 }, { b.cols, b.rows, ((a - b):abs():peak()) })
    folder:refuses("w.json --paper 22x17 -o a.png", 2, "24x36in", "22x17.8cm")
  end)

  it("runs its edge on for --bleed, and is otherwise the same", function()
    folder:fmap "w.json --size 800x600 --dpi 254 -o a.png"
    folder:fmap "w.json --size 800x600 --dpi 254 --bleed 3mm -o b.png"
    assert.equal("860x660", output "identify -format %wx%h b.png")
    assert.equal(
      "0",
      output "convert b.png -shave 30x30 +repage a.png -metric AE -compare -format '%[distortion]' info:"
    )
    folder:fmap "w.json --style mistborn --size 800x600 --dpi 254 --bleed 3mm -o b.pdf -o b.png"
    assert.matches("243.78 x 187.087", output "pdfinfo b.pdf")
    output "pdftoppm -r 254 -x 0 -y 0 -W 20 -H 600 -png -singlefile b.pdf c"
    local function shade(picture)
      return tonumber(output(("convert %s -crop 20x600+0+0 -format '%%[fx:mean]' info:"):format(picture)))
    end
    assert.near(shade "b.png", shade "c.png", 0.03)
    assert.is_true(shade "b.png" < 0.99)
    assert.matches("--bleed 3mm", folder:fmap("info b.png").out, 1, true)
  end)

  it("refuses a width that is none, or too great", function()
    folder:refuses("w.json --gutter 4 -o a.png", 2, "--gutter 4", "4% or 20mm")
    folder:refuses("w.json --gutter 90mm --paper A6 -o a.png", 2, "--gutter 90mm", "30%")
    folder:refuses("w.json --bleed 3% -o a.png", 2, "--bleed 3%", "3mm")
    folder:refuses("w.json --bleed 3mm --crop 0,0,9,9 -o a.png", 2, "--crop", "--bleed")
  end)
end)
