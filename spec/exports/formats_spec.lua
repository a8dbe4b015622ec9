-- Opens each export with the tool that its users would.
local Folder = require "spec.support.folder"
local docs = require "spec.support.docs"
local grid, raster = require "fmap.grid", require "fmap.raster"
local read_csv = require("spec.support.tiles").read_csv

local HEXES = "hex_wfc --set cols=9 --set rows=7 --style plain --size 494x330"
local TITLE = [[</text><script>A & "B" =1+1 %s]]

describe("an export", function()
  local folder, world
  local function picture(name)
    return assert(raster.decode(folder:read(name)))
  end
  local function difference(first, second)
    local a, b = picture(first), picture(second)
    assert.same({ a.red.cols, a.red.rows }, { b.red.cols, b.red.rows })
    return ((a.green - b.green) * b.alpha):blur(1.5):abs():mean()
  end
  setup(function()
    folder = Folder.new()
    folder:add_tiny_map()
    folder:write("names.txt", "=1+1\n<b>&\n")
    folder:fmap(
      ("tolkien --seed 15 --size 900x300 --set names=names.txt --set 'title=%s' -o w.json -o w.png"):format(TITLE)
    )
    world = folder:json "w.json"
  end)
  teardown(function()
    folder:remove()
  end)

  for _, style in ipairs { "tolkien", "narnia", "sketchbook" } do
    it("as SVG and PDF looks like the PNG in the style " .. style, function()
      folder:fmap("w.json -o a.png -o a.svg -o a.pdf --style " .. style)
      folder:tool "rsvg-convert a.svg -o svg.png"
      folder:tool "pdftoppm -scale-to-x 1800 -scale-to-y 600 -png -singlefile a.pdf pdf; mogrify -scale 50% pdf.png"
      assert.is_true(difference("a.png", "svg.png") < 0.012, difference("a.png", "svg.png"))
      assert.is_true(difference("a.png", "pdf.png") < 0.035, difference("a.png", "pdf.png"))
      assert.is_true(difference("a.png", "w.png") > 0.04 or style == "tolkien")
    end)
  end

  for name, drawing in pairs {
    ["a gradient"] = [[map.canvas:fill(require("fmap.line").box(0, 0, 1000, 300), require("fmap.raster").gradient {
      along = { 0, 50, 0, 250 }, ramp = { { 0, "#000000" }, { 1, "#ffffff" } } })]],
    ["spaced capitals in a bold that the font lacks"] = [[map.canvas:text(
      map.text("HILL", { size = 120, tracking = 0.5, bold = true }), { 400, 160, 600, 160 }, "#000000")]],
  } do
    it("as SVG shows in Inkscape " .. name, function()
      local style = [[local fmap = require "fmap"
        return fmap.style { palette = {}, fonts = { body = "EB Garamond 08" },
          layers = { fmap.layer { name = "a", paint = function(map) %s end } } }]]
      folder:write("one.lua", style:format(drawing))
      folder:fmap "w.json --style one.lua -o a.png -o a.svg"
      folder:tool "inkscape a.svg --export-background=white -o inkscape.png"
      assert.is_true(difference("a.png", "inkscape.png") < 0.012, difference("a.png", "inkscape.png"))
    end)
  end

  it("as SVG has named layers and live text, and as PDF embedded fonts on the right sheet", function()
    folder:fmap "w.json -o a.svg -o a.pdf --paper A3 --report r.json"
    local layers = folder:tool [[xmllint --huge --xpath '//@*[local-name()="label"]' a.svg]]
    assert.matches('"paper".*"mountains".*"labels".*"border"', layers)
    local text = folder:tool [[xmllint --huge --xpath 'string(/*)' a.svg]]
    for _, label in ipairs(folder:json("r.json").labels) do
      assert.matches(label.text, text, 1, true)
    end
    assert.equal("0\n", folder:tool [[xmllint --huge --xpath 'count(//*[local-name()="script"])' a.svg]])
    assert.matches("A3", folder:tool "pdfinfo a.pdf")
    assert.matches("TrueType +Identity%-H +yes", folder:tool "pdffonts a.pdf")
    assert.matches("Leagues", (folder:tool("pdftotext a.pdf -"):gsub("%s", "")))
    assert.equal(folder:fmap("info a.svg").out, folder:fmap("info a.pdf").out)
  end)

  it("for paper has its size and resolution, also in strips", function()
    folder:fmap "tiny.lua --seed 1 --paper A4-portrait --dpi 50 -o a.png -o a.jpg"
    assert.matches("413 x 585.*50 dpi", folder:tool "pngcheck -v a.png")
    assert.equal("50", folder:tool "identify -format %x a.jpg")
    assert.matches("--paper A4-portrait --dpi 50", folder:fmap("info a.png").out, 1, true)
    folder:fmap "tiny.lua --seed 1 --size 4400x3300 -o a.png"
    folder:fmap "tiny.lua --seed 1 --size 4400x3300 --crop 0,900,1600,700 -o b.png"
    folder:tool "pngcheck a.png && convert a.png -crop 1600x700+0+900 +repage c.png"
    assert.equal(0, difference("b.png", "c.png"))
    folder:refuses("tiny.lua --paper B9", 2, "--paper B9")
  end)

  it("as a close-up has its own frame, and the names of that part", function()
    local town = world.places[1]
    local left, top = math.max(0, math.min(town.x - 200, 600)), math.max(0, math.min(town.y - 66, 199))
    folder:fmap(("w.json --view %d,%d,400,133 -o a.png --report r.json"):format(left // 1, top // 1))
    local names = {}
    for _, label in ipairs(folder:json("r.json").labels) do
      names[label.kind == "title" and "title" or label.text] = true
      assert.is_true(label.glyphs[1][1] > left and label.glyphs[1][1] < left + 400)
    end
    assert.is_true(names.title and names[town.name])
    folder:refuses("w.json --view 900,0,400,100", 2, "leaves the page")
  end)

  for _, source in ipairs { "tiles --set tileset=town", HEXES } do
    it("as TMX is drawn by Tiled as by fmap: " .. source, function()
      folder:fmap(source .. " --seed 1 --set 'title=<&>' -o a.png -o a.tmx")
      folder:tool "xmllint --noout a.tmx && QT_QPA_PLATFORM=offscreen tmxrasterizer a.tmx tiled.png"
      assert.is_true(difference("a.png", "tiled.png") < 0.004, difference("a.png", "tiled.png"))
    end)
  end

  it("as GeoJSON is valid, with y up and outer rings anticlockwise", function()
    folder:fmap "w.json -o a.geojson"
    local found =
      folder:tool [[ogrinfo -q -dialect sqlite -sql "select count(*) n from a where type = 'place'" a.geojson]]
    assert.matches("= " .. #world.places, found)
    for _, feature in ipairs(folder:json("a.geojson").features) do
      if feature.properties.name == "=1+1" then
        assert.near((world.height / 2 - world.places[1].y) / 50, feature.geometry.coordinates[2], 1e-5)
      elseif feature.geometry.type == "Polygon" then
        local ring = feature.geometry.coordinates[1]
        assert.same(ring[1], ring[#ring])
        assert.is_true(require("fmap.line").new(ring):area() > 0)
      end
    end
  end)

  it("as heights agrees with the coast, and comes back in", function()
    folder:fmap "w.json -o a.height.png -o a.r16 -o a.biomes.png"
    assert.matches("16%-bit grayscale", folder:tool "pngcheck a.height.png")
    local heights, raw =
      picture("a.height.png").red, grid.from_bytes { cols = 1025, rows = 1025, data = folder:read "a.r16" }
    for _, place in ipairs(world.places) do
      assert.is_true(heights:at(place.x * 0.9, place.y * 0.9) > 0.2)
      assert.near(heights:at(place.x * 0.9, place.y * 0.9), raw:at(place.x * 1.025, 1025 - place.y * 3.075), 0.003)
    end
    local colors = tonumber(folder:tool "identify -format %k a.biomes.png")
    assert.is_true(colors > 4 and colors <= #world.biomes)
    for _, file in ipairs { "a.height.png", "a.r16" } do
      folder:fmap("heightmap --seed 1 --size 900x300 -o b.height.png --set image=" .. file)
      assert.is_true((picture("b.height.png").red:above(0.2) - heights:above(0.2)):abs():mean() < 0.02, file)
    end
  end)

  it("as a grid has whole pixels to a cell, and a key in which no name is a formula", function()
    folder:fmap "w.json --grid hex:30 -o a.csv -o a.png"
    local cells = read_csv(folder:read "a.csv")
    assert.near(30, (cells.at[0][1].x - cells.at[0][0].x) * 0.9, 0.01)
    assert.near(30, cells.at[1][0].x * 0.9, 0.01)
    assert.matches(",'=1+1", folder:read "a.csv", 1, true)
    assert.matches(",sea,%-0%.%d+,", folder:read "a.csv")
    folder:fmap "tiny.lua --seed 1 --size 400x300 --grid square:40 -o b.png"
    local green = picture("b.png").green
    assert.is_true(green:get(320, 230) < 1 and green:get(330, 230) == 1)
  end)

  it("for players betrays no hidden place", function()
    local secret
    for _, place in ipairs(world.places) do
      secret = place.secret and place or secret
    end
    folder:fmap "w.json --hide secrets -o a.svg -o a.html -o a.geojson -o a.csv -o a.tmx"
    for _, name in ipairs { "a.svg", "a.html", "a.geojson", "a.csv", "a.tmx" } do
      assert.not_matches(secret.name, folder:read(name), 1, true)
      assert.matches(world.places[3].name, folder:read(name), 1, true)
    end
    folder:fmap "w.json --hide secrets -o players.json"
    for options, is_shown in pairs { ["--style narnia"] = false, ["--hide roads"] = false, ["--hide ''"] = true } do
      folder:fmap("players.json -o b.geojson " .. options)
      assert.equal(is_shown, folder:read("b.geojson"):find(secret.name, 1, true) ~= nil, options)
    end
    for _, towns in ipairs { 0, 22 } do
      local bare = "tolkien --seed 15 --size 300x100 --hide towns,roads,labels,borders --set title=A"
      folder:fmap(("%s --set towns=%d -o t%d.png"):format(bare, towns, towns))
    end
    assert.equal(0, difference("t0.png", "t22.png"))
  end)

  it("for many seeds is the same as one by one, with a contact sheet", function()
    assert.equal(
      "s4.png\ns5.png\ns6.png\nall.png\n",
      folder:fmap("tiny.lua --seeds 4..6 --size 40x30 -o 's{seed}.png' --contact-sheet all.png").out
    )
    folder:fmap "tiny.lua --seed 5 --size 40x30 -o a.png"
    assert.equal(folder:read "a.png", folder:read "s5.png")
    assert.equal(2 * 488 + 8, picture("all.png").red.cols)
    folder:refuses("tiny.lua --seeds 1..2 -o same.png", 2, "{seed}")
    folder:refuses("tiny.lua --seeds 1..2 --set side=1", 2, "seed 1", "side")
  end)

  it("in parts from GNU parallel joins with no seam, as the manual says", function()
    local script = docs
      .blocks("docs/exports.md", "sh", "Many machines")[1]
      :gsub("16000x12000", "800x600")
      :gsub("8000", "400")
      :gsub("6000", "300")
    folder:tool('mkdir -p bin; ln -sf "$FMAP" bin/fmap; PATH=$PWD/bin:$PATH; set -e\n' .. script)
    folder:fmap "tolkien --seed 7 --size 800x600 -o a.png"
    assert.equal(0, (picture("a.png").red - picture("poster.png").red):abs():peak())
  end)

  it("can be the user's own, and an unknown one writes nothing", function()
    folder:shell(("cp -r '%s/spec/compat/0.1/export' ."):format(Folder.ROOT))
    folder:fmap "w.json -o a.txt"
    assert.matches(world.places[3].name, folder:read "a.txt", 1, true)
    folder:refuses("w.json -o new.png -o a.xyz", 1, 'unknown extension ".xyz"')
    assert.is_nil(folder:read "new.png")
  end)
end)
