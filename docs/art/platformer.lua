-- A side view: sky above, and turf on earth below. Also the sample for overlap.lua.
local line, noise = require "fmap.line", require "fmap.noise"
local shapes = dofile "docs/art/shapes.lua"

local solid, puffs = shapes.solid, shapes.puffs
local SKY, EARTH, INK, TURF = "#a5dcf2", "#96633f", "#43301f", 44
local LEAVES, CLOUD = { "#25592f", "#3f9444", "#6dbd55" }, { "#8fcbe8", "#e2f2fa", "#ffffff" }
local LEVEL = line.new { -8, TURF, 72, TURF }
local SLOPE = line.curve { -8, TURF, 0, TURF, 14, TURF - 6, 32, TURF - 32, 50, TURF - 58, 64, TURF - 64, 72, TURF - 64 }
local CLIFF = line.curve "-8,44 20,44! 27,42 30,34! 30,-10! 26,-16 32,-20! 72,-20"

local function pebbles(canvas, random, top, left)
  for _ = 1, (60 - top) // 14 do
    local x, y, radius = random(left or 6, 58), random(top, 59), random(1.5, 3.5)
    canvas:fill(line.ellipse(x, y, radius * 1.3, radius), random:pick { "#835536", "#a9764d", "#835536" })
  end
end

local function turf(canvas, surface)
  for _, coat in ipairs { { 9, 7, "#7c4f33" }, { 3, 11, "#2f7a37" }, { 2.6, 8.6, "#62b648" }, { 0, 3, "#9ddb66" } } do
    canvas:stroke(surface:move { y = coat[1] }, { color = coat[3], width = coat[2] })
  end
end

local function ground(canvas, surface)
  canvas:fill(line.join(surface, { 72, 140, -8, 140 }), EARTH)
  turf(canvas, surface)
end

local function on_turf(decorate)
  return function(canvas, random)
    decorate(canvas, random)
    ground(canvas, LEVEL)
  end
end

local function in_earth(decorate)
  return function(canvas, random)
    canvas:fill(shapes.PAGE, EARTH)
    pebbles(canvas, random, 5)
    decorate(canvas, random)
  end
end

local function tree(canvas)
  solid(canvas, "24,46! 28,32 28,-14! 36,-14! 36,32 41,46", "#8a5a36", INK)
  puffs(
    canvas,
    { { 32, -42, 17 }, { 16, -26, 13 }, { 48, -26, 13 }, { 24, -10, 12 }, { 41, -10, 12 }, { 32, -26, 14 } },
    LEAVES,
    0.22
  )
  for _, apple in ipairs { { 20, -22 }, { 39, -38 }, { 43, -12 } } do
    solid(canvas, line.ellipse(apple[1], apple[2], 2.8, 2.8), "#ee5a42", "#8c2a1e", 0.8)
  end
end

local function cottage(canvas)
  solid(canvas, line.box(42, -34, 8, 22), "#a7a39b", INK)
  solid(canvas, line.box(9, -2, 46, 48), "#fbf0d5", INK)
  solid(canvas, { 2, 4, 32, -38, 62, 4 }, "#d9573b", INK)
  solid(canvas, line.ellipse(32, -11, 5, 5), "#ffe28a", INK)
  solid(canvas, "15,46! 15,24 22,17 29,24 29,46", "#8a5a36", INK)
  solid(canvas, line.box(36, 16, 12, 13), "#ffe28a", INK)
  canvas:stroke({ line.new { 42, 16, 42, 29 }, line.new { 36, 22.5, 48, 22.5 } }, { color = INK, width = 1 })
end

local function cliff(canvas)
  canvas:fill(line.join(CLIFF, { 72, 140, -8, 140 }), EARTH)
  canvas:stroke({ 30, 46, 30, -14 }, { color = "#6b442b", width = 3 })
  turf(canvas, line.new { -8, TURF, 28, TURF })
  turf(canvas, line.new { 30, TURF - 64, 72, TURF - 64 })
end

local function pond(left)
  return function(canvas)
    canvas:fill(line.box(-4, TURF, 72, 30), EARTH)
    local water = line.curve { left, TURF, left + 5, 55, left + 20, 60, left + 20, 60, 80, 60, 80, 60, 80, TURF }
    solid(canvas, water, "#3f9bd6", "#6b442b", 1.5)
    canvas:stroke({ left, TURF + 0.5, 72, TURF + 0.5 }, { color = "#e4f6fc", width = 3 })
    turf(canvas, line.new { -30, TURF, left, TURF })
  end
end

local function ledge(left, coin)
  return function(canvas)
    solid(
      canvas,
      line.curve { left, TURF, left + 4, 57, left + 16, 61, left + 16, 61, 80, 61, 80, 61, 80, TURF },
      EARTH,
      INK
    )
    turf(canvas, line.new { left + 1, TURF - 1, 72, TURF - 1 })
    if coin then
      solid(canvas, line.ellipse(32, 20, 8, 9), "#ffd23f", "#b07a12", 1.6)
      canvas:stroke({ 32, 16, 32, 24 }, { color = "#d9a01c", width = 2.4 })
    end
  end
end

local function big_cloud(canvas)
  puffs(
    canvas,
    { { 22, 40, 11 }, { 42, 33, 16 }, { 66, 27, 20 }, { 88, 36, 14 }, { 106, 41, 10 }, { 62, 40, 12 } },
    CLOUD,
    0.16
  )
end

local function cave(canvas)
  canvas:fill(shapes.PAGE:move { scale = 2 }, EARTH)
  solid(canvas, "10,54! 12,30 34,12 64,8 96,14 116,32 118,54", "#3d2a20", "#6b442b", 3)
  solid(canvas, "74,53! 74,40 79,34! 97,34! 102,40 102,53", "#c9822f", INK)
  canvas:stroke({ 74, 43, 102, 43 }, { color = "#ffd23f", width = 2.5 })
  for _, gem in ipairs { { 30, 18 }, { 39, 26 }, { 47, 14 } } do
    solid(
      canvas,
      { gem[1] - 4, 53, gem[1] - 4, 57 - gem[2], gem[1], 51 - gem[2], gem[1] + 4, 57 - gem[2], gem[1] + 4, 53 },
      "#7fe0e0",
      "#2a8090"
    )
  end
end

local function slope(canvas)
  ground(canvas, SLOPE)
end

-- A drawing, and how far it is moved: a thing that is two tiles large is drawn twice.
local TILES = {
  sky = { function() end },
  cloud = {
    function(canvas)
      puffs(canvas, { { 18, 36, 9 }, { 32, 30, 13 }, { 46, 37, 8 } }, CLOUD, 0.16)
    end,
  },
  cloud_left = { big_cloud },
  cloud_right = { big_cloud, x = -64 },
  birds = {
    function(canvas)
      for _, frame in ipairs { { x = 12, y = 24 }, { x = 34, y = 38, scale = 0.8 } } do
        canvas:stroke(line.curve("0,0 5,-3 9,2! 13,-3 18,0"):move(frame), { color = "#4d7890", width = 1.6 })
      end
    end,
  },
  ledge_end = { ledge(14) },
  ledge = { ledge(-30, true) },
  turf = { on_turf(function() end) },
  turf_bush = {
    on_turf(function(canvas)
      puffs(canvas, { { 18, 39, 9 }, { 32, 33, 13 }, { 46, 39, 9 } }, LEAVES, 0.22)
    end),
  },
  turf_flowers = {
    on_turf(function(canvas)
      for index, color in ipairs { "#f26d8d", "#fff", "#ffd23f" } do
        local x, y = index * 15 + 2, 26 + index % 2 * 5
        canvas:stroke({ x, TURF, x, y }, { color = LEAVES[2], width = 1.8 })
        shapes.crown(canvas, x, y, 4.5, { "#00000033", color, color }, 0)
        canvas:fill(line.ellipse(x, y, 1.8, 1.8), "#e08a1e")
      end
    end),
  },
  turf_tree = { on_turf(tree) },
  tree_crown = { tree, y = 64 },
  turf_cottage = { on_turf(cottage) },
  cottage_roof = { cottage, y = 64 },
  slope_foot = { slope },
  slope_top = { slope, y = 64 },
  cliff_foot = { cliff },
  cliff_top = { cliff, y = 64 },
  pond_bank = { pond(16) },
  pond = { pond(-30) },
  earth = { in_earth(function() end) },
  earth_stone = {
    in_earth(function(canvas)
      solid(canvas, "16,40 20,27 34,22 47,30 46,42 30,46 16,40", "#9d968c", "#5f4630")
      canvas:stroke(line.curve "22,32 27,27 35,26", { color = "#c4beb3", width = 2 })
    end),
  },
  earth_bone = {
    in_earth(function(canvas)
      canvas:stroke({ 20, 40, 44, 26 }, { color = "#eadfc6", width = 4.5 })
      puffs(
        canvas,
        { { 17, 38, 3 }, { 20, 44, 3 }, { 44, 22, 3 }, { 47, 28, 3 } },
        { "#eadfc6", "#eadfc6", "#eadfc6" },
        0
      )
    end),
  },
  cave_left = { cave },
  cave_right = { cave, x = -64 },
}

local VINES = [[
....................
....p...............
...pyp.......w......
....p.......wyw.....
....g........w......
....g........g......
....gg.......g...p..
.....g..w...gg..pyp.
.....g.wyw..g....p..
...l.g..w...g....g..
...llg..g...gll..g..
.....g.gg...g.l.gg..
.....ggg....g..gg...
......g.....gggg....
......g.......g.....
......gll...l.g.....
......g.l...llg.....
......g.......g.....
......g.......g.....
dddddddddddddddddddd
dddddddddddddddddddd]]
local VINE_COLORS =
  { ["."] = "#d7ecf4", p = "#e8628a", w = "#8a6fd6", y = "#ffd23f", g = "#2f7a37", l = "#7cc45a", d = EARTH }

---@param sheet table
return function(sheet)
  for name, tile in pairs(TILES) do
    sheet.save("platformer/" .. name, shapes.SIZE, shapes.SIZE, function(canvas)
      canvas:fill(shapes.PAGE, SKY)
      canvas:push { x = tile.x, y = tile.y }
      tile[1](canvas, noise.random(name))
    end)
  end
  sheet.save("platformer/sample/vines", 20, 21, function(canvas)
    for position, letter in VINES:gsub("\n", ""):gmatch "()(.)" do
      canvas:fill(line.box((position - 1) % 20, (position - 1) // 20, 1, 1), VINE_COLORS[letter])
    end
  end)
end
