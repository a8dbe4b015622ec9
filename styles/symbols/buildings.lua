-- The parts that settlements are built from, in the units of a symbol about 60 high.
local line = require "fmap.line"
local Pen = require "lib.pen"

local buildings = {}

local STONE = { tint = "stone", weight = 0.75 }

local function stone(tone)
  return { tint = STONE.tint, weight = STONE.weight, tone = tone }
end

local function roof(tone, across)
  return { tint = "roof", alpha = 0.8, weight = 0.8, tone = tone, across = across }
end

---A dark, round-headed door or window whose sill is centred on (x, y).
---@param pen Pen
---@param x number
---@param y number
---@param width number
---@param height number
function buildings.opening(pen, x, y, width, height)
  local half = width / 2
  pen:fill(
    line.join({ x - half, y }, line.ellipse(x, y - height + half, half, half, math.pi, 2 * math.pi), { x + half, y })
  )
end

---A gable and a long wall under a sagging roof. It faces either way, but is always lit from the left.
---@param pen Pen
---@param x number
---@param y number
---@param width number
---@param height number
function buildings.house(pen, x, y, width, height)
  local random = pen.random
  local gable, ridge, run = width * random(0.27, 0.33), -height - width * random(0.45, 0.6), width * random(0.65, 0.95)
  local mirror = random:chance(0.33)
  pen:at({ x = x + width * (mirror and 0.4 or -0.4), y = y, mirror = mirror }, function()
    pen:solid(
      { gable, 0, gable + run, -1.6, gable + run, -1.6 - height, gable, -height },
      stone(not mirror and 0.6 or nil)
    )
    pen:solid({ -gable, 0, gable, 0, gable, -height, 0, ridge, -gable, -height }, stone(mirror and 0.6 or nil))
    local top = line.curve({ 0, ridge, run / 2, ridge + 0.1, run, ridge - 1.6 }, 2)
    pen:form(top, { gable + 1, 1 - height, gable + 1 + run, -0.6 - height }, roof())
    pen:stroke({ 0, ridge, -gable - 1, 1 - height }, 1.1, Pen.EVEN)
    buildings.opening(pen, -0.3, 0, 2.4, 4.4)
  end)
end

---A streaming flag, hoisted at (x, y).
---@param pen Pen
---@param x number
---@param y number
---@param length number
---@param height number
function buildings.pennant(pen, x, y, length, height)
  local waves, phase, upper, lower = pen.random(7, 10), pen.random(0, 2), {}, {}
  for step = 0, 10 do
    local out = step / 10
    local flutter = y + length * 0.09 * math.sin(out * waves + phase) * math.sqrt(out)
    upper[step + 1], lower[11 - step] =
      { x + out * length, flutter }, { x + out * length, flutter + height * (1 - out) ^ 0.7 }
  end
  local cloth = line.join(upper, lower)
  pen:fill(cloth, "accent")
  pen:stroke(cloth, 0.4, Pen.EVEN)
end

-- Battlements from left to right, as points to go into an outline.
local function teeth(left, left_y, right, right_y, count)
  local points, edges = {}, 2 * count - 1
  for edge = 0, edges do
    local x, y = left + (right - left) * edge / edges, left_y + (right_y - left_y) * edge / edges
    local rising = edge % 2 == 0
    points[#points + 1] = { x, rising and y or y - 2.4 }
    points[#points + 1] = { x, rising and y - 2.4 or y }
  end
  return line.new(points)
end

local function cone(pen, radius, base, height, flag)
  local function side(sign)
    return line.curve({ sign * (radius + 1.4), base, sign * radius * 0.45, base - height * 0.45, 0, base - height }, 3)
  end
  pen:form(side(-1), side(1), roof { { 0 }, { 0 }, { 0.9 } })
  pen:stroke({ 0, base - height + 1, 0, base - height - (flag and 8 or 3) }, 0.7, Pen.EVEN)
  if flag then
    buildings.pennant(pen, 0, base - height - 8, 14, 4.2)
  end
end

---A round tower with a flared foot.
---@param pen Pen
---@param x number
---@param y number
---@param width number
---@param height number
---@param cap "teeth"|"cone"|"flag"
function buildings.turret(pen, x, y, width, height, cap)
  local radius = width / 2
  height = height * pen.random(0.93, 1.07)
  pen:at({ x = x, y = y, angle = pen.random(-0.02, 0.02) }, function()
    local function side(sign)
      return line.new { sign * radius * 1.22, 0, sign * radius * 1.04, -height * 0.4, sign * radius, -height }
    end
    pen:form(side(-1), side(1), stone { { 0 }, { 0 }, { 0.25 }, { 1 } })
    for sill = height - 7, 6, -12 do
      buildings.opening(pen, -radius * 0.2, -sill, 1.9, 3.8)
    end
    if cap == "teeth" then
      local rim = radius + 1.4
      local crown = line.join(
        { 0.7 - rim, -height },
        teeth(-rim, -height - 2.6, rim, -height - 2.6, width > 9 and 3 or 2),
        { rim - 0.7, -height }
      )
      pen:solid(crown, stone { 0, 0, 0.8 })
    else
      cone(pen, radius, -height, width * pen.random(1.25, 1.6), cap == "flag")
    end
  end)
end

---A battlemented wall between two feet.
---@param pen Pen
---@param feet number[] x1, y1, x2, y2
---@param height number
---@param tone number?
function buildings.wall(pen, feet, height, tone)
  local left, left_y, right, right_y = table.unpack(feet)
  local count = math.max(2, math.floor((right - left) / 6))
  pen:solid(
    line.join({ left, left_y }, teeth(left, left_y - height, right, right_y - height, count), { right, right_y }),
    stone(tone)
  )
end

---A few level strokes for a building to stand on.
---@param pen Pen
---@param half_width number
---@param y number
function buildings.ground(pen, half_width, y)
  local strokes = {}
  for row = 0, 6 do
    local x = pen.random(-half_width, half_width * 0.55) * (1 - row * 0.08)
    strokes[row + 1] = line.new { x, y + row // 2 * 2.2, x + half_width * 0.55, y + row // 2 * 2.2 }
  end
  pen:stroke(strokes, 0.7)
end

return buildings
