-- Industrial gothic settlements, standing on (0, 0) and about 70 high: spires, chimneys and saw-toothed mills.
local line = require "fmap.line"
local Pen = require "lib.pen"
local buildings = require "symbols.buildings"
local forms = require "symbols.forms"
local waterside = require "symbols.waterside"

local works = {}

local LIT, SHADED = { weight = 0.8 }, { weight = 0.8, tone = 0.85 }

local function lancet(pen, x, y, width, height)
  local left, right, spring = x - width / 2, x + width / 2, y - height * 0.7
  pen:fill { left, y, left, spring, x, y - height, right, spring, right, y }
end

local function spire(pen, x, y, width, height)
  local half, eaves = width / 2, y - height * 0.52
  height = height * pen.random(0.92, 1.08)
  pen:solid(line.box(x - half, eaves, width, y - eaves), { weight = 0.8, tone = { 0, 0, 1.2 } })
  lancet(pen, x - half * 0.2, eaves + 11, math.min(width * 0.3, 2.6), 8)
  for side = -1, 1, 2 do
    local corner = x + side * half
    pen:fill { corner - 1.2, eaves + 1, x + side * (half + 0.4), eaves - width * 1.2, corner + 1.2, eaves + 1 }
  end
  local knee = eaves - height * 0.17
  pen:fill { x - half, eaves, x - half * 0.3, knee, x, y - height, x + half * 0.3, knee, x + half, eaves }
  pen:stroke({ x - half * 0.45, eaves - 1, x - half * 0.08, eaves - height * 0.2 }, 0.6, Pen.FLICK, "paper")
end

local function chimney(pen, x, y, height)
  for billow = 3, 1, -1 do
    local puff = forms
      .puff(pen.random, 5)
      :move { x = x + billow * billow * 1.5, y = y - height - billow * 3.6, scale = 2.2 + billow * 1.2 }
    pen:solid(puff, { weight = 0.55, tone = { 0, 0.7 }, angle = -0.6 })
  end
  pen:fill { x - 2.3, y, x - 1.4, y - height, x + 1.4, y - height, x + 2.3, y }
  pen:fill(line.box(x - 2.2, y - height - 1, 4.4, 2))
end

local function mill(pen, x, y, teeth, height)
  local left, windows = x - teeth * 3.5, {}
  for tooth = 0, teeth - 1 do
    pen:fill { left + tooth * 7, y - height, left + tooth * 7, y - height - 6, left + tooth * 7 + 7, y - height }
    windows[#windows + 1] = left + tooth * 7 + 3.5
  end
  pen:solid(line.box(left, y - height, teeth * 7, height), LIT)
  for _, middle in ipairs(windows) do
    pen:fill(line.box(middle - 1.3, y - height + 2.5, 2.6, height - 5))
  end
end

local function tenement(pen, x, y, width, height)
  local half, ridge = width * 0.3, y - height - width * 0.75
  x = x - width * 0.25
  pen:solid({ x + half, y, x + width, y - 1, x + width, y - height - 1, x + half, y - height }, SHADED)
  pen:fill { x, ridge, x + width - half, ridge - 1, x + width + 1, y - height, x + half, y - height + 1 }
  pen:solid({ x - half, y, x + half, y, x + half, y - height, x, ridge, x - half, y - height }, LIT)
  lancet(pen, x, y - 1.5, 2.2, height * 0.75)
end

local function rampart(pen, half_width, y)
  for side = -1, 1, 2 do
    pen:solid({ 0, y + 4, side * half_width, y - 3, side * half_width, y - 12, 0, y - 6 }, side > 0 and SHADED or LIT)
    spire(pen, side * half_width, y - 2, 7, 26)
  end
  pen:solid({ -7, y + 5, 7, y + 5, 7, y - 10, 0, y - 16, -7, y - 10 }, LIT)
  lancet(pen, 0, y + 5, 7, 13)
end

local function hamlet(pen)
  buildings.ground(pen, 17, 1)
  tenement(pen, 6, -3, 11, 6)
  tenement(pen, -7, 2, 11, 6)
end

local function watermill(pen)
  buildings.ground(pen, 20, 2)
  tenement(pen, -7, 0, 18, 17)
  waterside.wheel(pen, 11, -6, 8.5)
end

local function ford(pen)
  tenement(pen, 17, -5, 10, 6)
  waterside.crossing(pen)
end

local function village(pen)
  buildings.ground(pen, 24, 1)
  tenement(pen, 0, -6, 13, 8)
  tenement(pen, -14, 1, 12, 7)
  tenement(pen, 12, 2, 12, 7)
end

local function town(pen)
  buildings.ground(pen, 32, 1)
  chimney(pen, 14, -8, pen.random(24, 31))
  spire(pen, -9, -6, 9, 50)
  tenement(pen, -22, 0, 12, 10)
  mill(pen, 14, 0, 4, 10)
  tenement(pen, -7, 4, 12, 8)
end

local function city(pen)
  buildings.ground(pen, 42, 4)
  chimney(pen, 19, -10, 32)
  chimney(pen, 28, -8, 25)
  spire(pen, -21, -8, 8, 48)
  spire(pen, -4, -10, 11, 68)
  spire(pen, 8, -8, 7, 42)
  mill(pen, 21, -6, 4, 10)
  tenement(pen, -25, -6, 12, 10)
  tenement(pen, -11, -4, 12, 12)
  rampart(pen, 38, 1)
end

local function capital(pen)
  buildings.ground(pen, 68, 6)
  for _, stack in ipairs { { 44, 36 }, { 53, 28 }, { -52, 30 } } do
    chimney(pen, stack[1], -10, stack[2])
  end
  for _, tower in ipairs {
    { -36, 8, 58 },
    { 33, 8, 62 },
    { -23, 9, 80 },
    { 21, 9, 86 },
    { -11, 8, 98 },
    { 10, 8, 92 },
    { 0, 13, 122 },
  } do
    spire(pen, tower[1], -14, tower[2], tower[3])
  end
  pen:solid({ -17, -6, 17, -6, 17, -32, 0, -48, -17, -32 }, { weight = 0.9, tone = { 0, 0, 0.6 } })
  pen:solid(line.ellipse(0, -30, 6.5), { tone = 1.1, angle = 0.7 })
  mill(pen, 43, -6, 4, 11)
  mill(pen, -45, -6, 3, 11)
  for _, x in ipairs { -30, 22, -17, 10 } do
    tenement(pen, x, -4, 13, pen.random(11, 16))
  end
  rampart(pen, 62, 3)
end

local function castle(pen)
  buildings.ground(pen, 30, 2)
  spire(pen, -10, -6, 8, 52)
  spire(pen, 9, -6, 10, 66)
  pen:solid({ -16, 0, 16, 0, 16, -21, -16, -21 }, { weight = 0.85, tone = { 0, 0, 0.8 } })
  rampart(pen, 24, 1)
end

local function tower(pen)
  buildings.ground(pen, 19, 2)
  for side = -1, 1, 2 do
    pen:solid({ side * 5, 1, side * 15, 1, side * 12, -12, side * 5, -24 }, side > 0 and SHADED or LIT)
  end
  spire(pen, 0, 2, 12, 68)
  lancet(pen, 0, 2, 5, 10)
end

local function ruin(pen)
  buildings.ground(pen, 27, 1)
  pen:fill { 17, -2, 18, -31, 20, -26, 22, -29, 23, -2 }
  local gable =
    line.new { -24, 1, -24, -22, -20, -25, -10, -44, -7, -37, -3, -38, -1, -24, 5, -21, 7, -12, 16, -9, 18, -4, 26, 1 }
  pen:solid(gable, { weight = 0.9, tone = { 0, 0.1, 0.9 } })
  lancet(pen, -11, -8, 8, 22)
  pen:stroke({ -11, -8, -11, -26 }, 0.7, Pen.EVEN, "paper")
  lancet(pen, 4, 1, 5, 11)
end

works.KINDS = {
  capital = { draw = capital, width = 132, height = 132 },
  city = { draw = city, width = 86, height = 78 },
  town = { draw = town, width = 62, height = 56 },
  village = { draw = village, width = 46, height = 25 },
  hamlet = { draw = hamlet, width = 34, height = 19 },
  mill = { draw = watermill, width = 40, height = 32 },
  ford = { draw = ford, width = 46, height = 20 },
  castle = { draw = castle, width = 58, height = 72 },
  tower = { draw = tower, width = 34, height = 68 },
  ruin = { draw = ruin, width = 54, height = 46 },
}

---An iron truss seen from above, running along x, in map units.
---@param pen Pen
---@param span number
function works.bridge(pen, span)
  local reach = span / 2 + 2.4
  pen:solid(line.box(-reach, -1.5, 2 * reach, 3), { weight = 1.2 })
  pen:stroke({ -reach, 1.5, -reach / 2, -1.5, 0, 1.5, reach / 2, -1.5, reach, 1.5 }, 0.7, Pen.EVEN)
end

return works
