local Folder = require "spec.support.folder"
local grid, line, raster = require "fmap.grid", require "fmap.line", require "fmap.raster"
local lfs = require "lfs"
local rules = require "spec.support.rules"
local tiles = require "spec.support.tiles"

describe("the user's own", function()
  local folder
  local function made(arguments)
    folder:fmap(arguments .. " --seed 1 -o w.json --report r.json")
    local world, report = folder:json "w.json", folder:json "r.json"
    assert.same({}, rules.broken(world, report))
    return world, report
  end
  local function field(world, name)
    return grid.unpack(world[name].grid)
  end
  local with_data = tiles.with_data(it, pending)
  before_each(function()
    folder = Folder.new()
  end)
  after_each(function()
    folder:remove()
  end)

  with_data("heightmap keeps its coast, and gets rivers", function()
    local path = tiles.DATA .. "/heightmaps/britain.png"
    local world = made("heightmap --set image=" .. path)
    folder:shell("cp " .. path .. " a.png")
    local xs, ys = field(world, "elevation"):coordinates()
    local given = raster.decode(folder:read "a.png").red:pick(xs * 0.3, ys * 0.3):above(0.201)
    assert.is_true((given - field(world, "elevation"):above(0)):abs():mean() < 0.015)
    assert.same({ 820, true }, { world.height, #world.rivers > 15 })
  end)

  with_data("PNG is read as ImageMagick reads it, in every form", function()
    local count = 0
    for name in lfs.dir(tiles.DATA .. "/png-forms") do
      if name:find "%.png$" then
        local path = tiles.DATA .. "/png-forms/" .. name
        folder:shell(
          ("cp %s a.png; convert a.png -set colorspace sRGB -alpha set -depth 16 -endian LSB rgba:a.raw"):format(path)
        )
        local ours, theirs = assert(raster.decode(folder:read "a.png")), folder:read "a.raw"
        for index = 0, #theirs // 8 - 1, 7 do
          local red, _, _, alpha = ("<I2I2I2I2"):unpack(theirs, index * 8 + 1)
          local col, row = index % ours.red.cols, index // ours.red.cols
          assert(math.abs(ours.alpha:get(col, row) - alpha / 65535) < 0.003, name)
          assert(alpha == 0 or math.abs(ours.red:get(col, row) - red / 65535) < 0.003, name)
        end
        count = count + 1
      end
    end
    assert.is_true(count > 10)
  end)

  it("plateau, terraces and closed basin get rivers that wander and end in water", function()
    local xs, ys = grid.new({ cols = 200, rows = 150 }):coordinates()
    local radius = ((xs - 100) ^ 2 + (ys - 75) ^ 2):sqrt()
    for _, heights in ipairs {
      radius:below(70) * 0.4,
      (ys / 25):floor() * 0.02 + 0.19,
      radius:curve { 0, 0.25, 40, 0.5, 72, 0.2 },
    } do
      folder:write("a.png", raster.encode(heights))
      local world, bends = made "heightmap --set image=a.png", 0
      for _, river in ipairs(world.rivers) do
        local points = {}
        for index, point in ipairs(river.points) do
          points[index] = { point[1], point[2] }
        end
        bends = bends + line.new(points):length() / line.new({ points[1], points[#points] }):length()
      end
      assert.is_true(#world.rivers > 5 and bends / #world.rivers > 1.1, bends / #world.rivers)
    end
  end)

  it("heightmap may be all sea or all land", function()
    folder:write("a.png", tiles.png { "kkk" })
    assert.same({}, made("heightmap --set image=a.png").land)
    folder:write("a.png", tiles.png { "www" })
    assert.equal(1, #made("heightmap --set image=a.png").land)
  end)

  it("sketch keeps its shapes through soft brushes, JPEG noise and a camera's turn", function()
    folder:shell [[convert -size 400x300 xc:'#3f7fd9' -fill '#66b34a' -draw 'rectangle 60,50 340,250' -fill '#17531d' \
      -draw 'circle 130,120 165,120' -fill '#8c6239' -draw 'circle 260,170 290,170' \
      -blur 0x3 -rotate -90 -quality 35 a.jpg]]
    local exif = "Exif\0\0II*\0" .. ("<I4I2I2I2I4I4I4"):pack(8, 1, 0x112, 3, 1, 6, 0)
    folder:write("a.jpg", "\255\216\255\225" .. (">I2"):pack(#exif + 2) .. exif .. folder:read("a.jpg"):sub(3))
    local world = made "sketch --set image=a.jpg --set towns=0"
    local elevation, forest = field(world, "elevation"), field(world, "forest")
    assert.near(0.467, elevation:above(0):mean(), 0.02)
    assert.is_true(elevation:at(650, 425) > 0.4 and forest:at(325, 300) == 1)
    assert.near(0.032, forest:mean(), 0.008)
    folder:write("cut.jpg", folder:read("a.jpg"):sub(1, 900))
    folder:refuses("sketch --set image=cut.jpg -o new.png", 1, "cut.jpg", "Premature end")
    folder:write("cut.r16", "abcde")
    folder:refuses("heightmap --set image=cut.r16 -o new.png", 1, "cut.r16", "cut off")
    folder:refuses("sketch", 2, "--set image=")
    assert.is_nil(folder:read "new.png")
  end)

  local MARKS = "name,kind,x,y,x2,y2\nHome,city,120.5,600,,\nTooth,peak,500,200,,\n"
    .. "Spine,range,600,400,850,520\nMere,lake,330,420,,\n"

  for _, script in ipairs { "tolkien", "narnia", "mistborn", "hex_wfc" } do
    it("landmarks stand where they are put in " .. script, function()
      folder:write("marks.csv", MARKS)
      local world, report = made(script .. " --set landmarks=marks.csv")
      assert.same({ "Home", 120.5, 600 }, { world.places[1].name, world.places[1].x, world.places[1].y })
      assert.is_true(field(world, "elevation"):at(500, 200) > 0.8 and field(world, "elevation"):at(725, 460) > 0.45)
      assert.is_true(world.lakes[1].name == "Mere" and line.new(world.lakes[1].rings[1]):contains(330, 420))
      local labels = ""
      for _, label in ipairs(report.labels) do
        labels = labels .. label.text:lower() .. "\n"
      end
      for _, name in ipairs { "home\n", "tooth\n", "spine\n", "mere\n" } do
        assert.matches(name, labels)
      end
    end)
  end

  it("landmarks may come from a spreadsheet, and a bad one is named", function()
    local function with(text)
      folder:write("marks.csv", text)
      folder:fmap "tolkien --seed 1 --set landmarks=marks.csv -o a.r16"
      return folder:read "a.r16"
    end
    assert.is_true(
      with(MARKS)
        == with(
          "Kind;Name;X;Y;X2;Y2\r\nLake;Mere;330;420\r\nCity;Home;120,5;600\r\n"
            .. "peak;Tooth;500;200\r\nrange;Spine;600;400;850;520"
        )
    )
    folder:write("marks.csv", "name,kind,x,y\nFar,town,1200,5\n")
    folder:refuses("tolkien --set landmarks=marks.csv -o new.png", 1, 'marks.csv:2: the landmark "Far"', "off the page")
    folder:write("marks.csv", "name,kind,x,y\n\nWet,town,60,60\n")
    folder:write("a.png", tiles.png { "kkw" })
    folder:refuses("heightmap --set image=a.png --set landmarks=marks.csv -o new.png", 1, "marks.csv:3", "in the sea")
    assert.is_nil(folder:read "new.png")
  end)

  it("names come first, and then names in their manner", function()
    folder:write(
      "names.txt",
      "Москва\nТверь\nКострома\nСамара\nРостов\nСаратов\nТамбов\n"
    )
    local world, report = made "tolkien --set names=names.txt"
    assert.equal("Москва", world.places[1].name)
    for _, place in ipairs(world.places) do
      assert.not_matches("%a", place.name)
    end
    assert.same({}, report.warnings)
  end)
end)
