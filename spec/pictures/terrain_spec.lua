local Folder = require "spec.support.folder"
local grid, line, raster = require "fmap.grid", require "fmap.line", require "fmap.raster"
local noise = require "fmap.noise"
local rules = require "spec.support.rules"

local SEA, LAND, ROCK = "#2858d8", "#5abe50", "#805830"
local SHEET = line.box(0, 0, 1000, 750)
local COAST = line.curve "150,380 260,170 480,210 720,130 860,330 700,420 760,600 450,640 230,560 150,380"
local ISLET, POND = line.ellipse(900, 620, 40, 32), line.ellipse(330, 400, 45, 34)

-- Only the pass that reads a sketch, with its marks as plain lists.
local READER = [[local fmap, passes = require "fmap", require "passes"
return fmap.map { params = { image = { default = "", file = true } }, passes = function(p)
  return { passes.terrain_from_picture { image = p.image }, fmap.pass {
    name = "found", needs = { "terrain", "painted_marks" }, gives = { "dry", "found" },
    run = function(world) return { dry = world.terrain:above(1), found = world.painted_marks } end,
  } }
end }]]

describe("the ground of", function()
  local folder = Folder.for_each_spec()

  local function draw(background, paint)
    local canvas = raster.canvas(1000, 750)
    canvas:fill(SHEET, background)
    paint(canvas)
    folder:write("a.png", canvas:encode { width = 1200, height = 900 })
  end
  local function made(arguments)
    folder:fmap(arguments .. " --seed 1 --size 400x300 -o w.json --report r.json")
    local world, report = folder:json "w.json", folder:json "r.json"
    assert.same({}, rules.broken(world, report))
    return world, grid.unpack(world.elevation.grid), report.warnings
  end
  local function read(name)
    folder:write("reader.lua", READER)
    local said = folder:fmap("reader.lua --seed 1 -o w.json --set image=" .. (name or "a.png")).err
    local world, marks = folder:json "w.json", { river = {}, lake = {} }
    for _, mark in ipairs(world.found) do
      table.insert(marks[mark.kind], line.new(mark.points or mark.rings[1]))
    end
    return grid.unpack(world.dry.grid), marks, said
  end
  local function assert_land(dry, ...)
    local wanted = grid.new { like = dry }
    for _, ring in ipairs { ... } do
      wanted:fill(ring)
    end
    local wrong = (dry - wanted):abs()
    assert.is_true(wrong:mean() < 0.008, wrong:mean())
    local _, parts = dry:components()
    assert.equal(select("#", ...), #parts)
  end
  local function heights(formula)
    local xs, ys = grid.new({ cols = 200, rows = 150, cell = 5 }):coordinates()
    return formula(((xs - 500) ^ 2 + (ys - 375) ^ 2):sqrt(), xs, ys)
  end
  local function write_asc(values, header)
    local words = { "ncols 200 nrows 150", header }
    for index = 0, 200 * 150 - 1 do
      words[#words + 1] = ("%.1f"):format(values:get(index % 200, index // 200))
    end
    folder:write("a.asc", table.concat(words, "\n"))
  end
  local function has_lake_at(world, x, y)
    for _, lake in ipairs(world.lakes) do
      if line.new(lake.rings[1]):contains(x, y) then
        return true
      end
    end
    return false
  end
  local function cone(radius)
    return radius:curve { 0, 1900, 120, 500, 300, 0 }
  end

  describe("a heightmap", function()
    it("stays low within a ring of mountains, and drains through its lowest saddle", function()
      folder:write(
        "a.png",
        raster.encode(heights(function(radius, xs)
          return radius:curve { 150, 0.28, 190, 0.9, 230, 0.28, 330, 0.28, 340, 0 } * (1 - xs:step(640, 690) * 0.2)
        end))
      )
      local _, elevation = made "heightmap --set image=a.png"
      local ring = line.ellipse(500, 375, 190):resample(4)
      assert.is_true(elevation:at(500, 375) < 0.15 and select(2, elevation:along(ring)) > 0.4)
      local gaps = ring:where(0.15 - elevation, 0)
      assert.is_true(gaps[1]:get(1) > 640)
    end)

    it("in metres has its sea at 0, unless that is set", function()
      local metres = heights(cone)
      folder:write("a.png", raster.encode(metres / 65535))
      local wrapped = heights(function(radius)
        return cone(radius):mix(65536 - radius, radius:above(300))
      end)
      folder:write("signed.png", raster.encode(wrapped / 65535))
      write_asc(metres, "cellsize 1")
      for arguments, radius in pairs {
        ["a.png"] = 300,
        ["signed.png"] = 300,
        ["a.asc"] = 300,
        ["a.asc --set sea_level=500"] = 120,
        ["a.png --set sea_level=0.00763"] = 120,
      } do
        local _, elevation, warnings = made("heightmap --set image=" .. arguments)
        assert.near(radius, math.sqrt(elevation:above(0):mean() * 750000 / math.pi), 4, arguments)
        assert.same({ true, {} }, { elevation:at(500, 375) > 0.5, warnings })
      end
    end)

    it("that the sea drowns gets a warning, with a level that works", function()
      folder:write("deep.png", raster.encode(heights(cone) / 15000))
      folder:shell "convert deep.png -depth 8 -define png:bit-depth=8 a.png"
      local _, _, warnings = made "heightmap --set image=a.png"
      local cure = warnings[1]:match "^a.png has no land: its heights run from 0 to 0.12.* try (.*)"
      assert.equal(1, #made("heightmap --set image=a.png " .. cure).land)
    end)

    it("of real ground gives the scale, mends its voids, and finds its level lakes", function()
      write_asc(
        heights(function(radius, xs, ys)
          local void, lake = xs:distance_to({ 560, 375 }):below(25), xs:distance_to({ 330, 375 }):below(30)
          return (cone(radius) + ys * 0.01):mix(200, lake):mix(-9999, radius:above(300):max(void))
        end),
        "xllcorner 400000 yllcorner 5000000 cellsize 450"
      )
      local world, elevation = made "heightmap --set image=a.asc"
      assert.same({ km_per_unit = 0.09, unit = "km" }, world.scale)
      assert.same({ 1, 1 }, { #world.land, #world.land[1].rings })
      assert.near(elevation:at(440, 375), elevation:at(560, 375), 0.15)
      assert.is_true(has_lake_at(world, 330, 375) and elevation:at(100, 100) < 0)
      assert.equal(0.3, made("heightmap --set image=a.asc --set across=300km").scale.km_per_unit)
    end)

    it("has a lake for a pond, and a sea for a wide one", function()
      for radius, is_lake in pairs { [45] = true, [150] = false } do
        folder:write(
          "a.png",
          raster.encode(heights(function(from_middle)
            return from_middle:curve { radius - 5, 0.1, radius + 5, 0.3, 320, 0.3, 340, 0.1 }
          end))
        )
        local world = made "heightmap --set image=a.png"
        assert.same({ is_lake, is_lake and 1 or 2 }, { has_lake_at(world, 500, 375), #world.land[1].rings })
      end
    end)
  end)

  describe("a painting", function()
    local function valley(canvas)
      canvas:fill(line.ellipse(500, 375, 430, 330), LAND)
      canvas:stroke(line.ellipse(500, 375, 270, 215), { color = ROCK, width = 75 })
    end

    it("stays low within a ring of mountains", function()
      draw(SEA, valley)
      local _, elevation = made "sketch --set image=a.png"
      assert.is_true(elevation:at(500, 375) < 0.2, elevation:at(500, 375))
      assert.is_true(select(2, elevation:along(line.ellipse(500, 375, 270, 215))) > 0.5)
    end)

    it("has a lake for a pond", function()
      draw(SEA, function(canvas)
        valley(canvas)
        canvas:fill(line.ellipse(500, 375, 55), SEA)
      end)
      local world, elevation = made "sketch --set image=a.png"
      assert.same({ true, 1 }, { has_lake_at(world, 500, 375), #world.land[1].rings })
      assert.is_true(elevation:at(400, 375) < 0.2)
    end)

    it("says when it has more lakes than are taken", function()
      draw(LAND, function(canvas)
        for index = 0, 69 do
          canvas:fill(line.ellipse(95 + index % 10 * 90, 90 + index // 10 * 95, 9 + index / 10), SEA)
        end
      end)
      local said = folder:fmap("sketch --set image=a.png --seed 1 -o w.json").err
      assert.matches("more than 60 lakes", said)
      assert.near(58, #folder:json("w.json").lakes, 4)
    end)

    local TRUNK, BRANCH = line.curve "520,260 480,380 520,500 450,650", line.curve "680,340 600,400 505,450"
    for _, width in ipairs { 1.2, 5, 11 } do
      it(("has rivers for blue lines %g wide, also where they fork or a road crosses"):format(width), function()
        draw(SEA, function(canvas)
          canvas:fill(COAST, LAND)
          canvas:stroke({ TRUNK, BRANCH }, { color = SEA, width = width })
          canvas:stroke({ 400, 560, 600, 540 }, { color = "#000", width = 2 })
        end)
        local dry, marks = read()
        assert_land(dry, COAST)
        assert.equal(2, #marks.river)
        assert.is_true(marks.river[1]:nearest(marks.river[2]:get(#marks.river[2])) < 1)
        local found = dry:distance_to(marks.river)
        assert.is_true(select(3, found:along(TRUNK:slice(0, TRUNK:length() - 25))) < 10)
        assert.is_true(select(3, found:along(BRANCH)) < 10)
        local world, laid = made "sketch --set image=a.png", {}
        for index, river in ipairs(world.rivers) do
          laid[index] = {}
          for at, point in ipairs(river.points) do
            laid[index][at] = { point[1], point[2] }
          end
          laid[index] = line.new(laid[index])
        end
        local _, off_trunk = dry:distance_to(laid):along(TRUNK)
        local _, off_branch = dry:distance_to(laid):along(BRANCH)
        assert.is_true(off_trunk < 6 and off_branch < 6, off_trunk .. " " .. off_branch)
      end)
    end

    it("has a river that runs into a lake and out again", function()
      draw(SEA, function(canvas)
        canvas:fill(COAST, LAND)
        canvas:fill(POND, SEA)
        canvas:stroke(line.curve "560,300 440,340 330,400 340,500 300,640", { color = SEA, width = 3 })
      end)
      local world, shore, ends = made "sketch --set image=a.png", nil, {}
      for _, lake in ipairs(world.lakes) do
        shore = shore or line.new(lake.rings[1]):contains(330, 400) and line.new(lake.rings[1])
      end
      for _, river in ipairs(world.rivers) do
        local first, last = river.points[1], river.points[#river.points]
        if first[1] > 540 and shore:nearest(last[1], last[2]) < 0.1 then
          ends.inflow = river.ends
        elseif last[2] > 580 and shore:nearest(first[1], first[2]) < 0.1 then
          ends.outflow = river.ends
        end
      end
      assert.same({ inflow = "lake", outflow = "sea" }, ends)
    end)

    it("keeps a strait, and takes a white crack for no river", function()
      draw(SEA, function(canvas)
        canvas:fill(COAST, LAND)
        canvas:stroke({ 480, 150, 450, 700 }, { color = SEA, width = 12 })
        canvas:stroke({ 600, 300, 650, 550 }, { color = "#fff", width = 2 })
      end)
      local dry, marks = read()
      assert.same({ 0, {} }, { dry:at(466, 400), marks.river })
    end)

    for _, paper in ipairs { "#d7d2cb", "#c8c8c8", "#f4ecd0" } do
      it("has the sea on paper of " .. paper, function()
        draw(paper, function(canvas)
          canvas:fill(COAST, LAND)
        end)
        assert_land(read(), COAST)
      end)
    end

    for _, paint in ipairs { "#808080", "#c3c3c3", "#efe4b0" } do
      it("has land for a background in the table's " .. paint, function()
        draw(paint, function(canvas)
          canvas:fill(COAST, LAND)
        end)
        assert.equal(1, read():mean())
      end)
    end

    it("has no more land for a grid that is ruled over it", function()
      draw("#fff", function(canvas)
        canvas:fill(COAST, LAND)
        for at = 100, 900, 100 do
          canvas:stroke({ line.new { at, 0, at, 750 }, line.new { 0, at, 1000, at } }, { color = "#000", width = 1.5 })
        end
      end)
      assert_land(read(), COAST)
    end)
  end)

  describe("a drawing", function()
    local function outline(canvas, pen)
      local length = COAST:length()
      canvas:stroke({ COAST:slice(12, length * 0.4), COAST:slice(length * 0.4 + 30), ISLET, POND }, pen)
      canvas:text(raster.text("OLD GONDOR", { size = 55 }), { 0, 60, 500, 60 }, pen.color)
      canvas:text(raster.text("Goodbrook", { size = 26 }), { 450, 350, 650, 350 }, "#222")
    end
    local function photograph(tint)
      local picture = raster.decode(folder:read "a.png")
      local xs, ys = picture.red:coordinates()
      local lamp = 1 - xs:distance_to { 400, 300 } / 2600
      local shadow = 1 - (xs + ys * 0.4):step(950, 975) * 0.25
      local desk = (ys - xs * 0.02):below(14):max((xs + ys * 0.02):above(1185))
      for index, name in ipairs { "red", "green", "blue" } do
        local grain = noise.field { like = xs, size = 2, octaves = 1, seed = index } * 0.05
        local wood = select(index, raster.color "#503018")
        picture[name] = (picture[name] * lamp * shadow * select(index, raster.color(tint)) + grain):mix(wood, desk)
      end
      folder:write("a.png", raster.encode(picture))
    end

    it("is an island with mountains, woods and rivers", function()
      draw("#fff", function(canvas)
        canvas:stroke(COAST, { color = "#000", width = 8 })
      end)
      local world, elevation = made "sketch --set image=a.png"
      assert.near(math.abs(COAST:area()) / 750000, elevation:above(0):mean(), 0.015)
      assert.is_true(elevation:peak() > 0.5 and grid.unpack(world.forest.grid):mean() > 0.02 and #world.rivers > 3)
    end)

    for _, case in ipairs {
      { "pen under a lamp", { color = "#222", width = 2.5 }, "#e6d7b8" },
      { "pencil in the shade", { color = "#aaa", width = 1.5 }, "#d8dce4" },
      { "blue ink", { color = "#2a3a9a", width = 2 }, "#f0ece4" },
    } do
      it("is found in a photograph of " .. case[1] .. ", with gaps and writing", function()
        draw("#fff", function(canvas)
          outline(canvas, case[2])
        end)
        photograph(case[3])
        local dry, marks = read()
        assert_land(dry, COAST, ISLET)
        assert.same({ 1, 0 }, { #marks.lake, #marks.river })
        assert.near(POND:area(), marks.lake[1]:area(), 500)
      end)
    end

    it("may have a frame, a box for its title, a border between realms and a blue river", function()
      draw("#fff", function(canvas)
        local others = { line.box(20, 20, 960, 710), line.box(50, 640, 170, 60), line.new { 480, 210, 450, 640 } }
        canvas:stroke({ COAST, table.unpack(others) }, { color = "#000", width = 2 })
        canvas:stroke(line.curve "560,300 640,340 730,280 860,330", { color = SEA, width = 2 })
      end)
      local dry, marks = read()
      assert_land(dry, COAST)
      assert.same({ 0, 1 }, { #marks.lake, #marks.river })
    end)

    it("whose coast leaves the page has the sea on the larger side, or where there is blue", function()
      for _, has_blue in ipairs { false, true } do
        draw("#fff", function(canvas)
          canvas:stroke(line.curve "650,0 700,300 620,500 680,740", { color = "#000", width = 2 })
          canvas:fill(line.box(800, 200, 150, 300), has_blue and SEA or "#fff")
        end)
        local dry = read()
        assert.same(has_blue and { 1, 0 } or { 0, 1 }, { dry:at(200, 300), dry:at(950, 700) })
      end
    end)

    it("that encloses nothing gets a warning", function()
      draw("#fff", function(canvas)
        canvas:stroke(COAST:slice(0, 700), { color = "#888", width = 7 })
      end)
      local dry, _, said = read()
      assert.equal(0, dry:peak())
      assert.matches("a.png shows no land", said)
    end)
  end)
end)
