-- A walled town from above. Its tiles get turned, so nothing casts a shadow to one side.
local line, noise = require "fmap.line", require "fmap.noise"
local shapes = dofile "docs/art/shapes.lua"

local solid = shapes.solid
local MEADOW, YARD, ROAD, STONE, INK = "#a3c26c", "#c9bc94", "#ecdfb9", "#b9b6ac", "#4a3c30"
local LEAVES = { "#2f5a33", "#4a853f", "#69a34d" }
local ROOFS = { { "#cf6a45", "#b25235" }, { "#dd8a55", "#bf6c40" }, { "#b9553f", "#9a4232" }, { "#7f8fa0", "#667585" } }
local WAYS = {
  straight = { "32,-8 32,72" },
  bend = { "32,-8 32,4! 40,24 60,32! 72,32" },
  fork = { "32,-8 32,72", "32,32 72,32" },
  cross = { "32,-8 32,72", "-8,32 72,32" },
  stub = { "32,-8 32,30" },
}

local function way(canvas, kind, edge)
  for _, coat in ipairs { { edge, 15 }, { ROAD, 12 } } do
    for _, path in ipairs(WAYS[kind]) do
      canvas:stroke(line.curve(path), { color = coat[1], width = coat[2] })
    end
  end
end

local function roof(canvas, random, x, y, width, height, colors)
  colors = colors or ROOFS[random:pick { 1, 1, 2, 2, 3, 3, 4 }]
  local long, short = math.max(width, height) / 2, math.min(width, height) / 2
  canvas:push {
    x = x + width / 2,
    y = y + height / 2,
    angle = (height > width and math.pi / 2 or 0) + random(-0.04, 0.04),
  }
  canvas:fill(line.box(-long - 1.5, -short - 1.5, 2 * long + 3, 2 * short + 3), "#3a2c2030")
  canvas:fill(line.box(-long, -short, 2 * long, 2 * short), colors[1])
  local ridge = long - short * 0.6
  canvas:fill({ -long, short, -ridge, 0, ridge, 0, long, -short, long, short }, colors[2])
  canvas:hatch(line.box(-long, -short, 2 * long, 2 * short), { color = "#00000022", gap = 2.6, width = 0.7, angle = 0 })
  for side = -1, 1, 2 do
    canvas:stroke(
      { side * long, -short, side * ridge, 0, 0, 0, side * ridge, 0, side * long, short },
      { color = INK, width = 0.7 }
    )
  end
  canvas:stroke(line.box(-long, -short, 2 * long, 2 * short), { color = INK, width = 1 })
  canvas:pop()
end

local function roofs(canvas, random, boxes)
  for x, y, width, height in boxes:gmatch "(%d+),(%d+),(%d+),(%d+)" do
    roof(canvas, random, x + 0, y + 0, width + 0, height + 0)
  end
end

local function trees(canvas, spots)
  for x, y, radius in spots:gmatch "(%d+),(%d+),(%d+)" do
    canvas:fill(line.ellipse(x + 0, y + 0, radius + 2, radius + 2), "#24401f2a")
    shapes.crown(canvas, x + 0, y + 0, radius + 0, LEAVES, 0)
  end
end

local function tower(canvas, x, y, radius)
  canvas:fill(line.ellipse(x, y, radius + 2, radius + 2), "#3a2c2038")
  solid(canvas, line.ellipse(x, y, radius, radius), "#d8d5ca", INK)
  canvas:stroke(line.ellipse(x, y, radius - 2, radius - 2):dashes(2.2, 3.6), { color = "#7c786f", width = 2.4 })
  solid(canvas, line.ellipse(x, y, radius - 4.5, radius - 4.5), "#5f7fa6", INK, 0.9)
  for spoke = 1, 8 do
    local reach, angle = radius - 4.5, spoke * math.pi / 4
    canvas:stroke(
      { x, y, x + math.cos(angle) * reach, y + math.sin(angle) * reach },
      { color = "#3d5678", width = 0.7 }
    )
  end
end

local function rampart(canvas, path)
  path = line.new(path)
  for _, coat in ipairs { { "#3a2c2038", 20 }, { INK, 15 }, { "#d8d5ca", 13 }, { "#9d998f", 6 } } do
    canvas:stroke(path, { color = coat[1], width = coat[2] })
  end
  for along = 4, path:length(), 8 do
    local x, y, dx, dy = path:at(along)
    canvas:stroke({ x - dy * 6, y + dx * 6, x + dy * 6, y - dx * 6 }, { color = "#9d998f", width = 2 })
  end
end

local function wall(canvas)
  canvas:fill(line.box(-4, 32, 72, 40), YARD)
  rampart(canvas, { -8, 32, 72, 32 })
end

local function corner(inner, outer, boxes, spots)
  return function(canvas, random)
    canvas:fill(shapes.PAGE, outer)
    canvas:fill(line.box(32, 32, 40, 40), inner)
    rampart(canvas, { 72, 32, 32, 32, 32, 72 })
    tower(canvas, 32, 32, 15)
    roofs(canvas, random, boxes)
    trees(canvas, spots)
  end
end

local function field(color, furrow)
  return function(canvas)
    solid(canvas, line.box(5, 5, 54, 54):jag(0.02, color), color, "#6f9448", 2)
    canvas:hatch(line.box(9, 9, 46, 46), { color = furrow, gap = 5, width = 1.6, angle = 0, wobble = 0.3 })
  end
end

local function outside(kind, boxes, spots)
  return function(canvas, random)
    for _ = 1, 5 do
      canvas:fill(line.ellipse(random(5, 59), random(5, 59), 1.2, 1.2), random:pick { "#8fb25c", "#8fb25c", "#c4d98c" })
    end
    if kind then
      way(canvas, kind, "#b9b577")
    end
    roofs(canvas, random, boxes)
    trees(canvas, spots)
  end
end

local function inside(kind, boxes, spots)
  return function(canvas, random)
    canvas:fill(shapes.PAGE, YARD)
    if kind then
      way(canvas, kind, "#ab9d78")
    end
    roofs(canvas, random, boxes)
    trees(canvas, spots)
  end
end

local TILES = {
  meadow = outside(nil, "", ""),
  meadow_tree = outside(nil, "", "22,24,10 44,45,7"),
  meadow_wood = outside(nil, "", "16,16,12 45,15,11 32,33,11 14,47,11 48,47,13"),
  meadow_wheat = field("#e6c966", "#c9a545"),
  meadow_greens = field("#a98a5c", "#5f9a48"),
  road = outside("straight", "", "11,20,7"),
  road_bend = outside("bend", "", "17,46,10"),
  road_fork = outside("fork", "", ""),
  road_farm = outside("stub", "14,32,34,17 46,12,12,17", "12,15,8"),
  houses = inside(nil, "3,3,34,17 42,3,19,30 3,25,18,36 27,42,34,19", "31,31,6"),
  houses_garden = inside(nil, "3,3,26,18 34,3,27,16 44,25,17,35", "14,36,9 28,51,9"),
  street = inside("straight", "3,3,19,27 4,34,18,27 42,3,18,17 42,23,19,20 42,46,18,15", ""),
  street_bend = inside("bend", "3,3,19,30 3,41,27,20 35,43,26,18 45,3,16,15", ""),
  street_fork = inside("fork", "3,3,19,22 4,29,18,32 42,3,19,19 42,42,19,19", ""),
  street_court = inside("stub", "3,3,19,34 42,3,19,34 6,42,52,19", ""),
  market = function(canvas, random)
    inside("cross", "", "")(canvas, random)
    canvas:fill(line.box(4, 4, 56, 56), ROAD)
    solid(canvas, line.ellipse(32, 32, 9, 9), STONE, INK)
    solid(canvas, line.ellipse(32, 32, 6, 6), "#63b4d6", INK, 0.7)
    for index, color in ipairs { "#d9473b", "#3f7fc0", "#e5b32f", "#4f9a4f" } do
      local stall = line.box(7 + index % 2 * 35, 8 + index // 3 * 36, 15, 12)
      solid(canvas, stall, "#fff", INK, 0.9)
      canvas:hatch(stall, { color = color, gap = 4.5, width = 2.2, angle = math.pi / 2 })
    end
  end,
  keep = function(canvas, random)
    inside("stub", "", "")(canvas, random)
    solid(canvas, line.box(10, 12, 44, 42), "#d8d5ca", INK)
    roof(canvas, random, 17, 20, 30, 26, { "#6f8fb6", "#56749a" })
    for index = 0, 3 do
      tower(canvas, 12 + index % 2 * 40, 13 + index // 2 * 39, 9.5)
    end
  end,
  wall = function(canvas, random)
    wall(canvas)
    roofs(canvas, random, "4,45,26,16 35,45,25,16")
  end,
  wall_tower = function(canvas)
    wall(canvas)
    tower(canvas, 32, 30, 12)
    trees(canvas, "13,52,7 50,53,7")
  end,
  wall_corner = corner(YARD, MEADOW, "", "54,54,6"),
  wall_nook = corner(MEADOW, YARD, "3,3,24,14 33,3,28,13 3,24,13,36", ""),
  gate = function(canvas, random)
    canvas:fill(line.box(-4, 32, 72, 40), YARD)
    way(canvas, "straight", "#b2a978")
    rampart(canvas, { -8, 32, 72, 32 })
    roof(canvas, random, 18, 22, 28, 20, { "#6f8fb6", "#56749a" })
    tower(canvas, 15, 30, 11)
    tower(canvas, 49, 30, 11)
  end,
}

---@param sheet table
return function(sheet)
  for name, draw in pairs(TILES) do
    sheet.save("town/" .. name, shapes.SIZE, shapes.SIZE, function(canvas)
      canvas:fill(shapes.PAGE, MEADOW)
      draw(canvas, noise.random(name))
    end)
  end
end
