-- Islands. A tile is named by the level at its corners, clockwise from the top left: 0 sea, 1 meadow, 2 upland.
local grid, line, noise = require "fmap.grid", require "fmap.line", require "fmap.noise"
local shapes = dofile "docs/art/shapes.lua"

local SIZE, MARGIN, INK = shapes.SIZE, 8, "#3b3a32"
local LEAVES = { "#23532f", "#357a3e", "#5aa04b" }

-- Along an edge the height depends only on that edge's corners, so tiles join without a seam.
local function heights(corners, random)
  local layout = grid.new { cols = SIZE + 2 * MARGIN, rows = SIZE + 2 * MARGIN }
  local xs, ys = layout:coordinates()
  local u, v = xs:step(MARGIN, MARGIN + SIZE), ys:step(MARGIN, MARGIN + SIZE)
  local level = (corners[1] * (1 - u) + corners[2] * u) * (1 - v) + (corners[4] * (1 - u) + corners[3] * u) * v
  local slope, inner = (level - (level + 0.5):floor()):abs():step(0, 0.2), u * (1 - u) * v * (1 - v) * 16
  local shared = noise.field { cols = SIZE, rows = SIZE, size = 20, octaves = 2, tileable = true, seed = 4 }
  shared = shared:pick(xs - (xs / SIZE):floor() * SIZE, ys - (ys / SIZE):floor() * SIZE)
  return level + (shared * 0.11 + noise.field { like = layout, size = 34, seed = random } * inner * 0.3) * slope
end

local function draw_ground(canvas, field)
  local function band(level, color, drop, ink)
    canvas:push { x = -MARGIN, y = drop - MARGIN }
    canvas:fill(field:contours(level), color)
    canvas:stroke(ink and field:contours(level) or {}, { color = ink or color, width = 1.1 })
    canvas:pop()
  end
  canvas:fill(shapes.PAGE, "#2f7fb0")
  band(0.08, "#3892bd", 0)
  band(0.2, "#52b1cb", 0)
  band(0.33, "#86d5d6", 0)
  band(0.44, "#f2fbf4", 0.5)
  band(0.49, "#d7b476", 1)
  band(0.5, "#f3dca0", 0)
  band(0.7, "#6ea548", 1.5)
  band(0.7, "#9bcb62", 0)
  band(1.42, "#7fb254", 6)
  band(1.46, "#7b6248", 4.5, "#54432f")
  band(1.46, "#9c7f5c", 2)
  band(1.46, "#5f9c48", -1, "#3f7238")
end

local function tree(canvas, x, y, radius)
  canvas:fill(line.ellipse(x + 2, y + 1, radius, radius * 0.45), "#1c3b2244")
  canvas:stroke({ x, y, x, y - radius }, { color = "#5b412b", width = 2.2 })
  shapes.crown(canvas, x, y - radius * 1.25, radius, LEAVES, 0.3)
end

local function palm(canvas, x, y)
  canvas:fill(line.ellipse(x + 3, y + 1, 6, 2), "#1c3b2233")
  canvas:stroke(
    line.curve { x, y, x + 0.5, y - 7, x + 3, y - 13 },
    { color = "#7a5634", width = 2.4, pressure = { 1, 0.6 } }
  )
  for _, tip in ipairs { { -9, 3 }, { -7, -4 }, { 1, -7 }, { 8, -3 }, { 9, 4 } } do
    local frond =
      line.curve { x + 3, y - 13, x + 3 + tip[1] * 0.55, y - 15.5 + tip[2] * 0.4, x + 3 + tip[1], y - 13 + tip[2] }
    canvas:stroke(frond, { color = LEAVES[2], width = 3.2, pressure = { 0.5, 1, 0.1 } })
  end
end

local function hut(canvas, x, y)
  canvas:fill(line.ellipse(x + 2, y, 11, 3), "#1c3b2233")
  shapes.solid(canvas, line.box(x - 7, y - 8, 14, 8), "#f6edd6", INK, 1)
  shapes.solid(canvas, { x - 9, y - 7, x - 6, y - 15, x + 6, y - 15, x + 9, y - 7 }, "#cf5a3a", INK, 1)
  canvas:fill(line.box(x - 2, y - 5, 3.5, 5), INK)
end

local function waves(canvas, random)
  for row = 1, 2 do
    local frame = { x = random(8, 36), y = row * 22 + random(-8, 6) }
    canvas:stroke(
      line.curve("0,0 4,2 8,0! 12,2 16,0"):move(frame),
      { color = "#7cc0dc", width = 1.5, pressure = { 0.4, 1, 0.4 } }
    )
  end
end

local function wood(canvas, random)
  for _, spot in ipairs { { 20, 23 }, { 44, 25 }, { 31, 39 }, { 14, 52 }, { 50, 49 }, { 33, 59 } } do
    tree(canvas, spot[1] + random(-2, 2), spot[2], random(8, 9.5))
  end
end

local FEATURES = {
  sea = { 0, function() end },
  sea_waves = { 0, waves },
  sea_boat = {
    0,
    function(canvas)
      canvas:stroke(
        line.curve "8,50 20,48 32,51 44,48 56,50",
        { color = "#bfe6ee", width = 1.6, pressure = { 0.2, 1, 0.2 } }
      )
      shapes.solid(canvas, "13,40! 52,38! 47,46 42,49! 22,49! 16,46 13,40", "#8a5430", INK)
      shapes.solid(canvas, "33,10! 44,22 47,35! 33,36! 33,10", "#fffaf0", INK, 1)
      shapes.solid(canvas, "30,15! 30,36! 17,36! 25,26 30,15", "#e5604a", INK, 1)
    end,
  },
  sea_rocks = {
    0,
    function(canvas)
      canvas:fill(line.ellipse(32, 38, 22, 12), "#3892bd")
      canvas:fill(line.ellipse(32, 39, 16, 5), "#e8f7f4")
      shapes.solid(canvas, { 20, 39, 25, 25, 31, 22, 37, 39 }, "#8f8a80", INK)
      shapes.solid(canvas, { 34, 41, 38, 32, 43, 33, 46, 40 }, "#aaa498", INK)
    end,
  },
  meadow = {
    1,
    function(canvas, random)
      for _ = 1, 5 do
        local tuft = line.new({ -2, -3, 0, 0, 0.5, -4, 1, 0, 3, -3 }):move { x = random(8, 56), y = random(8, 58) }
        canvas:stroke(tuft, { color = "#74ab4c", width = 1.1 })
      end
    end,
  },
  meadow_trees = {
    1,
    function(canvas)
      tree(canvas, 42, 28, 8)
      tree(canvas, 20, 38, 9)
      tree(canvas, 40, 55, 7)
    end,
  },
  meadow_village = {
    1,
    function(canvas)
      canvas:fill(line.curve "10,38 26,26 52,28 56,46 34,58 14,52 10,38", "#d9c58c")
      hut(canvas, 40, 28)
      hut(canvas, 18, 39)
      hut(canvas, 42, 52)
    end,
  },
  upland_wood = { 2, wood },
  upland_peak = {
    2,
    function(canvas)
      shapes.solid(canvas, { 4, 56, 16, 32, 21, 30, 31, 7, 42, 27, 47, 29, 60, 56, 34, 60 }, "#b5aa98", INK)
      canvas:fill({ 31, 7, 42, 27, 47, 29, 60, 56, 34, 60, 37, 42, 30, 30 }, "#7d7568")
      shapes.solid(canvas, { 31, 7, 39, 22, 34, 20, 30, 26, 27, 20, 24, 23 }, "#fbfbf7", INK, 1)
    end,
  },
}

-- A palm or a tree, wherever the ground has room for one.
local function plant(canvas, field, random)
  local planted = { x = -100, y = -100 }
  for y = 23, 58, 7 do
    local x = random(13, 50)
    local height, apart = field:at(x + MARGIN, y + MARGIN), math.abs(x - planted.x) + y - planted.y > 26
    if apart and (height > 1.75 or height > 0.72 and height < 1.05) then
      (height > 1.5 and tree or palm)(canvas, x, y, 8)
      planted = { x = x, y = y }
    end
  end
end

local SIDES = { { 32, 0 }, { 64, 32 }, { 32, 64 }, { 0, 32 } } -- clockwise from the top
local WAYS = { -- strokes, from the widest: a colour and a width
  river = { { "#6ea548", 25 }, { "#f3dca0", 20 }, { "#86d5d6", 15 }, { "#52b1cb", 8 } },
  road = { { "#a98a55", 15 }, { "#e2c88f", 11.5 } },
}

-- Each way leaves straight across its side, so that the next tile's carries it on.
local function draw_way(canvas, strokes, ends)
  local paths = {}
  for index = 1, math.max(#ends - 1, 1) do
    local from, to, points = ends[index], ends[index + 1] or { 32, 32 }, {}
    for step = -2, ends[2] and 18 or 16 do
      local t = step / 16
      for axis = 1, 2 do
        points[#points + 1] = (1 - t) ^ 2 * from[axis] + 2 * t * (1 - t) * 32 + t ^ 2 * to[axis]
      end
    end
    paths[index] = line.new(points)
  end
  for _, stroke in ipairs(strokes) do
    canvas:stroke(paths, { color = stroke[1], width = stroke[2], pressure = not ends[2] and { 1, 1, 0.55 } or nil })
  end
end

-- What islands.tsx lays over the ground. A way is named by the sides that it crosses, clockwise from the top.
local function save_overworld(sheet)
  for name, strokes in pairs(WAYS) do
    for bits = 1, 15 do
      local ends, digits = {}, ""
      for side = 1, 4 do
        ends[#ends + 1], digits = bits >> side - 1 & 1 == 1 and SIDES[side] or nil, digits .. (bits >> side - 1 & 1)
      end
      sheet.save(("islands/overworld/%s_%s"):format(name, digits), SIZE, SIZE, function(canvas)
        draw_way(canvas, strokes, ends)
      end)
    end
  end
  sheet.save("islands/overworld/forest", SIZE, SIZE, function(canvas)
    wood(canvas, noise.random "forest")
  end)
end

---@param sheet table
return function(sheet)
  local function save(name, corners, decorate)
    sheet.save("islands/" .. name, SIZE, SIZE, function(canvas)
      local random = noise.random(name)
      local field = heights(corners, random)
      draw_ground(canvas, field)
      return decorate and decorate(canvas, random) or not decorate and plant(canvas, field, random)
    end)
  end
  save_overworld(sheet)
  for name, feature in pairs(FEATURES) do
    save(name, { feature[1], feature[1], feature[1], feature[1] }, feature[2])
  end
  for base, kind in pairs { [0] = "shore_", "cliff_" } do
    for bits = 1, 14 do
      local corners = { base + (bits & 1), base + (bits >> 1 & 1), base + (bits >> 2 & 1), base + (bits >> 3) }
      if bits ~= 5 and bits ~= 10 then
        save(kind .. table.concat(corners), corners)
      end
    end
  end
end
