local Folder = require "spec.support.folder"
local docs = require "spec.support.docs"
local png = require("spec.support.tiles").png
local raster = require "fmap.raster"
local rules = require "spec.support.rules"

local WIDE = tonumber(os.getenv "SEEDS" or "")
local SCRIPTS = { "tolkien", "mistborn", "narnia", "hex_wfc", "polygon_island", "voronoi_tiles" }
local PRESETS = { "tolkien", "mistborn", "narnia" }

describe("a style", function()
  local folder
  local function picture(arguments)
    folder:fmap(arguments .. " -o a.png")
    return raster.decode(folder:read "a.png")
  end
  local function difference(a, b)
    return (a.red - b.red):abs():mean() + (a.blue - b.blue):abs():mean()
  end
  setup(function()
    folder = Folder.new()
    folder:add_tiny_map()
    folder:fmap "tolkien --seed 15 --size 240x180 -o world.json"
  end)
  teardown(function()
    folder:remove()
  end)

  for number, script in ipairs(SCRIPTS) do
    for seed = 1, WIDE or 1 do
      for _, style in ipairs(WIDE and PRESETS or { PRESETS[math.max(2, (number - 1) % 3 + 1)] }) do
        it(("obeys the rules: %s in %s, seed %d"):format(script, style, seed), function()
          folder:fmap(("%s --style %s --seed %d -o w.json --report r.json"):format(script, style, seed))
          local report = folder:json "r.json"
          assert.same({}, rules.broken(folder:json "w.json", report))
          assert.same({}, report.warnings)
          assert.is_true(
            #report.labels >= 24 and #report.dropped < 0.1 * #report.labels,
            table.concat(report.dropped, ", ")
          )
        end)
      end
    end
  end

  it("puts no ornament over a label, a town or a coast", function()
    for _, script in ipairs(PRESETS) do
      local drawn = script .. " --seed 3 --size 400x300 --report r.json -o w.json --style "
      folder:write(
        "solid.lua",
        ([[local fmap = require "fmap"
local function block(w, h) return function(pen) pen.canvas:fill({ -w, -h, w, -h, w, h, -w, h }, "#f0f") end end
local ship = { width = 400, height = 300, draw = function(pen) pen:at({ y = -130 }, block(200, 170)) end }
return fmap.style { extends = "%s", layers = { ageing = false, cartouche = { draw = block(232, 82) },
  compass = { draw = block(138, 150) }, sea_life = { cast = { { scale = 0.2, ship } } } } }]]):format(script)
      )
      local covered = picture(drawn .. "solid.lua")
      covered = (covered.blue - covered.green):above(0.6)
      assert.is_true(covered:mean() > 0.015)
      local world, spots = folder:json "w.json", {}
      for _, label in ipairs(folder:json("r.json").labels) do
        table.move(label.glyphs, 1, label.kind == "title" and 0 or #label.glyphs, #spots + 1, spots)
      end
      for _, area in ipairs(world.land) do
        table.move(area.rings[1], 1, #area.rings[1], #spots + 1, spots)
      end
      for _, place in ipairs(world.places) do
        spots[#spots + 1] = { place.x, place.y }
      end
      for _, spot in ipairs(spots) do
        assert(covered:at(spot[1] * 0.4, spot[2] * 0.4) < 0.9, script)
      end
    end
  end)

  it("of each preset draws every cover differently", function()
    folder:write(
      "one.lua",
      [[local fmap, line = require "fmap", require "fmap.line"
return fmap.map { params = { cover = { default = "none" } }, passes = function(p)
  return { fmap.pass { name = "flat", gives = { "land", "biome", "biomes", "forest" }, run = function(world)
    return { land = { { rings = { line.box(0, 0, 1000, 100) } } }, biome = world.page + 1,
      biomes = { { name = "a", cover = p.cover } }, forest = world.page + (p.cover == "jungle" and 1 or 0) }
  end } }
end }]]
    )
    for _, style in ipairs(PRESETS) do
      local seen = {}
      for cover in ("none desert marsh tundra ice jungle fields ash"):gmatch "%a+" do
        local drawn = picture(("one.lua --seed 1 --size 300x30 --style %s --set cover=%s"):format(style, cover))
        assert.is_nil(seen[drawn.green:mean()], style .. " " .. cover)
        seen[drawn.green:mean()] = true
      end
    end
  end)

  for index, example in ipairs(docs.blocks("docs/styles.md", "lua")) do
    it("from the manual runs, and changes the picture: example " .. index, function()
      folder:write("trees/a.png", png { ".g.", "ggg", ".k." })
      folder:write("paper.png", png { "wr", "rw" })
      folder:write("edge.png", png { "kkk", "kwk", "kkk" })
      folder:write("example.lua", example)
      assert.is_true(difference(picture "world.json", picture "world.json --style example.lua") > 0.001)
    end)
  end

  it("with filters gives the same pixels in a crop and on any number of threads", function()
    local drawn = "tiny.lua --seed 1 --size 700x525 --style sketchbook "
    local whole, part = picture(drawn .. "--threads 1"), picture(drawn .. "--threads 3 --crop 480,490,90,35")
    assert.equal(0, (whole.red:resample { cols = 90, rows = 35, x = 480, y = 490 } - part.red):abs():peak())
  end)

  it("shows no seam between a filter's tiles", function()
    folder:write(
      "soft.lua",
      [[local fmap = require "fmap"
return fmap.style { extends = "flat", layers = { fmap.filter { name = "soft", reach = 24, run = function(picture)
  return picture.each(function(channel) return channel:blur(7) end)
end } } }]]
    )
    local drawn = "tiny.lua --seed 1 --set side=480 --size 1000x750 --style "
    assert.near(0, (picture(drawn .. "flat").red:blur(7) - picture(drawn .. "soft").red):abs():peak(), 0.008)
  end)

  it("hides what is behind a sprite, and keeps others out of its zone", function()
    folder:write("ring/a.png", png { ".kkkk.", "k....k", "k....k", "k....k", "k....k", "k....k" })
    folder:write(
      "own.lua",
      [[local fmap, layers = require "fmap", require "layers"
local rule = { kind = "hut", gap = 9, size = 60, sprites = require("lib.sprites").folder "ring" }
return fmap.style { extends = "flat", palette = { paper = "#0f0" }, layers = { layers.assets { rules = { rule } } } }]]
    )
    local drawn = picture "tiny.lua --seed 1 --size 500x375 --style own --report r.json"
    assert.is_true((drawn.green - drawn.red):above(0.9):mean() > 0.03)
    local few = #folder:json("r.json").symbols
    folder:write("ring/a.zone.png", png { "kkkkkk", "kkkkkk", "kkkkkk", "kkkkkk", "kkkkkk", "kkkkkk" })
    picture "tiny.lua --seed 1 --size 500x375 --style own --report r.json"
    assert.is_true(#folder:json("r.json").symbols > 2 * few)
  end)

  it("uses a font file", function()
    folder:shell "cp $(fc-match -f '%{file}' Essays1743) own.ttf"
    local style = 'return require("fmap").style { extends = "tolkien", fonts = { title = "%s" } }'
    folder:write("a.lua", style:format "own.ttf")
    folder:write("b.lua", style:format "Essays1743")
    assert.equal(0, difference(picture "world.json --style a.lua", picture "world.json --style b.lua"))
  end)

  it("with a fault names the user's file and line", function()
    folder:write("bad/a.png", "not a picture")
    for text, problem in pairs {
      ["layers = { forest = false }"] = 'did you mean "forests"',
      ['palette = { inc = "#000" }'] = 'did you mean "ink"',
      ['palette = { ink = "black" }'] = "bad colour",
      ['fonts = { body = "gone.ttf" }'] = "no such file",
      ['layers = { require("lib.sprites").folder "bad" }'] = "a.png",
      ['layers = { require("fmap").filter { name = "f", run = function() end } }'] = "must return red",
      ['layers = { require("layers").assets { rules = { { gap = 5, drew = 1 } } } }'] = 'did you mean "draw"',
    } do
      folder:write("odd.lua", 'return require("fmap").style {\nextends = "tolkien",\n' .. text .. "\n}")
      folder:refuses("world.json --style odd.lua -o a.png", 1, "odd.lua:3:", problem)
    end
  end)

  it("and a script start from `fmap new`", function()
    folder:fmap "new style mine"
    folder:fmap "new script own_map"
    assert.is_true(picture("own_map --seed 1 --size 120x90 --style mine").blue:mean() > 0.5)
    folder:refuses("new style mine", 1, "already exists")
    folder:refuses("new stile x", 2, '"style"')
  end)

  it("is drawn again on each save, also after an error", function()
    local result = folder:shell [[cp flat.lua live.lua
      "$FMAP" tiny.lua --style live.lua --size 40x30 -o live.png --watch >out.txt 2>err.txt & watcher=$!
      await() { for try in $(seq 400); do eval "$1" && return; sleep 0.05; done; echo "never: $1"; }
      await '[ -s out.txt ]'; cp live.png first.png
      echo 'return {' > live.lua; await 'grep -q live.lua:2 err.txt'
      sed s/123456/ff0000/ flat.lua > live.lua; await '! cmp -s live.png first.png'
      kill $watcher]]
    assert.equal("", result.out)
  end)
end)
