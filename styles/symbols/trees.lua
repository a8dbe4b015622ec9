-- Trees, standing on (0, 0), with a crown of radius 1. A map has thousands, so they share a stock of outlines.
local line, noise = require "fmap.line", require "fmap.noise"
local Pen = require "lib.pen"
local stock = require "lib.stock"
local water = require "lib.water"

local trees = {}

local STOCK = 24
local CROWN_Y = -1.35
local TRUNK = line.new { 0, -0.8, 0.02, 0.1 }
local GROUND = { line.new { -0.35, 0.12, 1.1, 0.12 }, line.new { 0.1, 0.4, 0.95, 0.4 } }
local FULL_CROWN, TOP_ARC = { 1.25, 0.8, 0.7, 0.95, 1.4, 1.3 }, { 0.2, 0.7, 0.8, 1.2, 0.3 }

local function new_crown(random)
  local lobes, phase, points = random:pick { 6, 7, 7, 8 }, random(0, 1), {}
  for lobe = 0, lobes - 1 do
    local swell = random(0.16, 0.27)
    for step = 0, 3 do
      local angle = math.pi / 2 + (lobe + phase + step / 4) * 2 * math.pi / lobes
      local radius = 0.82 + swell * math.sin(step * math.pi / 4) ^ 0.7
      points[#points + 1] = { 1.1 * radius * math.cos(angle), CROWN_Y + 0.92 * radius * math.sin(angle) }
    end
  end
  local outline, ticks = Pen.closed(line.new(points)), {}
  for tick = 0, 3 do
    local x, y = 0.68 - 0.27 * tick + random(-0.06, 0.06), CROWN_Y - 0.1 + 0.15 * tick + random(-0.06, 0.06)
    ticks[tick + 1] = line.new { x, y, x - 0.18, y + 0.42 }
  end
  local length = outline:length()
  local lee = line.join(outline:slice(length * 0.58), { 0.25, CROWN_Y + 0.3 })
  local top = outline:slice(length * random(0.1, 0.24), length * random(0.72, 0.9))
  return {
    outline = outline,
    top = top,
    lee = lee,
    ticks = ticks,
    few_ticks = table.move(ticks, 1, random:integer(0, 3), 1, {}),
  }
end

local function new_spire(random)
  local sides = {}
  for _, side in ipairs { -1, 1 } do
    local points = { { 0, -2.9 } }
    for _, bough in ipairs {
      { 0.38, -2.02 },
      { 0.18, -2.08 },
      { 0.62, -1.2 },
      { 0.34, -1.28 },
      { 0.85, -0.4 },
      { 0, -0.45 },
    } do
      points[#points + 1] = { side * bough[1] * random(0.88, 1.12), bough[2] + random(-0.07, 0.07) }
    end
    sides[side] = line.new(points)
  end
  local left, right = sides[-1], sides[1]
  return {
    outline = line.join(left:reverse(), right),
    left = left,
    right = right,
    tip = left:slice(0, left:length() * 0.55),
  }
end

local crowns, spires = {}, {}
for index = 1, STOCK do
  crowns[index], spires[index] = new_crown(noise.random(index)), new_spire(noise.random(index))
end

-- A few strengths of a colour on the paper, so that one fill both hides and tints.
local mixes = {}
local function foliage(pen, color, least, most)
  local key = pen.palette.paper .. pen.palette[color] .. least .. most
  if not mixes[key] then
    mixes[key] = {}
    for step = 0, 5 do
      mixes[key][step + 1] = water.between(pen.palette.paper, pen.palette[color], least + (most - least) * step / 5)
    end
  end
  return pen.random:pick(mixes[key])
end

local function draw_trunk(pen)
  pen:stroke(TRUNK, 1.5, { 0.8, 0.8, 1.25 })
  pen:stroke(GROUND, 0.8)
end

---@param pen Pen
---@param tree { in_front: boolean, on_rim: boolean }
function trees.broadleaf(pen, tree)
  local crown = pen.random:pick(crowns)
  if tree.in_front then
    draw_trunk(pen)
  end
  pen.canvas:fill(crown.outline, foliage(pen, "leaf", 0.08, 0.32))
  pen:fill(crown.lee, "pine", 0.2)
  pen:stroke(tree.on_rim and crown.outline or crown.top, 1.12, tree.on_rim and FULL_CROWN or TOP_ARC)
  pen:stroke(tree.in_front and crown.ticks or crown.few_ticks, 0.72, Pen.FLICK)
end

---@param pen Pen
---@param tree { in_front: boolean, on_rim: boolean }
function trees.conifer(pen, tree)
  local spire = pen.random:pick(spires)
  if tree.in_front then
    draw_trunk(pen)
  end
  pen.canvas:fill(spire.outline, foliage(pen, "pine", 0.1, 0.28))
  pen:fill(spire.right, "pine", pen.random(0.3, 0.62))
  pen:stroke(tree.on_rim and spire.left or spire.tip, 0.85, { 1, 1, 0.5 })
  pen:stroke(spire.right, 1.2, { 0.7, 1, 0.6 })
end

local FRONDS = {}
for index, tip in ipairs { { -1.25, 0.55 }, { 1.25, 0.55 }, { -1.1, -0.3 }, { 1.1, -0.3 }, { 0.1, -0.95 } } do
  local x, y = 0.2 + tip[1], -2.3 + tip[2]
  local bend_x, bend_y = 0.2 + tip[1] * 0.55 + (index == 5 and 0.25 or 0), -2.3 + tip[2] * 0.4
  FRONDS[index] = line.curve(
    { 0.2, -2.3, bend_x, bend_y - 0.42, x, y, x, y, bend_x - (index == 5 and 0.45 or 0), bend_y + 0.05, 0.2, -2.3 },
    2
  )
end

---@param pen Pen
function trees.palm(pen)
  pen:stroke("0,0 0.02,-1.2 0.2,-2.3", 1.5, { 1.2, 0.7 })
  pen.canvas:fill(FRONDS, foliage(pen, "leaf", 0.3, 0.6))
  pen:stroke(FRONDS, 0.7, Pen.EVEN)
end

stock.admit(trees.broadleaf, trees.conifer, trees.palm)

return trees
