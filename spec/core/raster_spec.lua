local line, noise, raster = require "fmap.line", require "fmap.noise", require "fmap.raster"

local SIZE = { width = 100, height = 100 }

local function inked_area(draw)
  local canvas = raster.canvas(100, 100)
  draw(canvas)
  return (1 - canvas:pixels(SIZE).red):mean() * 1e4
end

describe("fmap.raster", function()
  it("covers just the area of a shape, a stroke and a clip", function()
    local oval = line.ellipse(50.3, 49.1, 31, 17)
    local cases = {
      { oval:area(), "fill", oval, "#000" },
      { 30 * 10, "fill", line.box(-20, 5.5, 50, 10), "#000" },
      { 50 * 2 + math.pi, "stroke", { 10, 10, 40, 50 }, { width = 2 } },
    }
    for _, case in ipairs(cases) do
      local area = inked_area(function(canvas)
        canvas[case[2]](canvas, case[3], case[4])
      end)
      assert.near(case[1], area, 3.5)
    end
    local clipped = inked_area(function(canvas)
      canvas:clip(line.box(0, 0, 50.3, 100))
      canvas:fill(oval, "#000")
    end)
    assert.near(oval:area() / 2, clipped, 2)
  end)

  it("gives each pixel its share of an edge, at any slope and however far it reaches", function()
    for _, slope in ipairs { 0.003, 0.4, 1, -1.7, 9, -300 } do
      local canvas, reach = raster.canvas(100, 100), 3000 / math.max(math.abs(slope), 1)
      local rise = slope * reach
      canvas:fill(
        { 50.3 - reach, 47.6 - rise, 50.3 + reach, 47.6 + rise, 50.3 + reach, 4000, 50.3 - reach, 4000 },
        "#000"
      )
      local red = canvas:pixels(SIZE).red
      for col = math.abs(slope) < 10 and 0 or 45, math.abs(slope) < 10 and 99 or 55 do
        for row = 40, 55 do
          local white = 0
          for step = 0.5, 400 do
            white = white + math.max(0, math.min(47.6 + slope * (col + step / 400 - 50.3) - row, 1)) / 400
          end
          assert.near(white, red:at(col + 0.5, row + 0.5), 0.008, slope)
        end
      end
    end
  end)

  it("pastes an offcut as if it were drawn there, in a turned frame and with its paint", function()
    local fade = raster.gradient { along = { -9, 0, 9, 0 }, ramp = { { 0, "#000" }, { 1, "#fff" } } }
    local direct, pasted = raster.canvas(100, 100), raster.canvas(100, 100)
    direct:push { x = 40, y = 5, angle = 0.7, scale = 2 }
    pasted:push { x = 40, y = 5, angle = 0.7, scale = 2 }
    local offcut = pasted:offcut()
    direct:push { x = 20, y = 9 }
    for _, canvas in ipairs { direct, offcut } do
      canvas:fill(line.ellipse(0, 0, 9, 5), fade)
      canvas:stroke({ -9, 7, 9, 7 }, { width = 2 })
    end
    pasted:paste(offcut, 20, 9)
    assert.is_true(direct:pixels(SIZE).red:mean() < 0.97)
    assert.near(0, (direct:pixels(SIZE).red - pasted:pixels(SIZE).red):abs():peak(), 0.005)
  end)

  it("packs grain, flat colour and tiles without loss, and a tile costs little after its first use", function()
    local function file_size(side, tiled, size, stored)
      local canvas, field =
        raster.canvas(600, 100), noise.field { cols = side, rows = side, cell = 1, size = size, seed = 1 }
      local ramp = { { -1, "#03f" }, { 0, "#fff" }, { 0.3, "#fff" }, { 1, "#a00" } }
      canvas:fill(line.box(0, 0, 600, 100), raster.wash { field = field, tiled = tiled, ramp = ramp })
      local file = canvas:encode { width = 600, height = 100, stored = stored }
      local drawn, read = canvas:pixels { width = 600, height = 100 }, raster.decode(file)
      for _, name in ipairs { "red", "green", "blue" } do
        assert.near(0, (drawn[name] - read[name]):abs():peak(), 1e-6)
      end
      return #file
    end
    local grain = file_size(600, false, 1.7)
    assert.is_true(file_size(600, false, 1.7, true) > grain)
    assert.is_true(file_size(600, false, 90) < grain / 2)
    assert.is_true(file_size(16, true, 1.7) < grain / 10)
    assert.is_true(file_size(1, false, 1.7) < 1200)
  end)

  it("hatches darker with the tone", function()
    local function hatched(tone)
      return inked_area(function(canvas)
        canvas:hatch(line.box(10, 10, 80, 80), { gap = 4, width = 2, tone = tone })
      end)
    end
    assert.near(3200, hatched(1), 300)
    assert.near(1600, hatched(0.5), 200)
  end)

  it("blends", function()
    for blend, expected in pairs { normal = 0.2, multiply = 0.12, screen = 0.68, darken = 0.2, lighten = 0.6 } do
      local canvas = raster.canvas(100, 100)
      canvas:fill(line.box(0, 0, 100, 100), "#999")
      canvas:fill(line.box(0, 0, 100, 100), { color = "#333", blend = blend })
      assert.near(expected, canvas:pixels(SIZE).green:get(50, 50), 0.004, blend)
    end
  end)

  it("reads back the PNG that it writes", function()
    local canvas = raster.canvas(100, 100)
    canvas:fill(line.ellipse(50, 50, 40), "#c8641e")
    local picture = raster.decode(canvas:encode(SIZE))
    assert.equal(1, picture.blue:equals(canvas:pixels(SIZE).blue):mean())
    assert.near(200 / 255, picture.red:get(50, 50), 1e-6)
    assert.same({ nil, "the file is cut off" }, { raster.decode(canvas:encode(SIZE):sub(1, 200)) })
  end)

  for _, words in ipairs { "Avery Tower", "Восток", "東方之海", "بحر الشمال", "e\u{301}a\u{308}" } do
    it("keeps the ink of " .. words .. " within its letters' boxes, on a curve", function()
      local text, missing = raster.text(words, { font = "EB Garamond 08", size = 14 })
      local path = line.ellipse(50, 90, 50, 50, math.pi, 2 * math.pi)
      local function drawn(masked)
        return inked_area(function(canvas)
          canvas:text(text, path, "#000")
          for _, box in ipairs(masked and text:boxes(path) or {}) do
            canvas:fill(box, "#fff")
          end
        end)
      end
      assert.is_nil(missing)
      assert.is_true(drawn() > 10 and drawn(true) < drawn() * 0.12)
    end)
  end

  it("kerns, keeps accents with their letters, and names what no font has", function()
    local function shaped(words)
      return raster.text(words, { font = "EB Garamond 08", size = 20 })
    end
    assert.is_true(shaped("AV").width < shaped("A").width + shaped("V").width - 1)
    assert.equal(1, #shaped("e\u{301}"):boxes { 0, 0, 9, 0 })
    assert.equal("\u{10fffd}", select(2, shaped "a\u{10fffd}"))
  end)
end)
