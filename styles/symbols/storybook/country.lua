-- Painted relief and trees, standing on (0, 0): round-shouldered peaks with caps of snow, green downs, bright crowns.
local line, noise = require "fmap.line", require "fmap.noise"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local stock = require "lib.stock"
local water = require "lib.water"

local country = {}

local function snowline(random, left, right, share)
  local from_x, from_y = left:at(left:length() * share)
  local to_x, to_y = right:at(right:length() * share * random(0.85, 1.1))
  local points, drop = {}, (to_x - from_x) * 0.2
  for step = 0, 6 do
    local tongue = step % 6 == 0 and 0 or (step % 2 == 1 and random(0.5, 1.3) or random(-0.5, 0))
    points[step + 1] = { from_x + (to_x - from_x) * step / 6, from_y + (to_y - from_y) * step / 6 + tongue * drop }
  end
  return line.curve(points, 3),
    left:slice(0, left:length() * share),
    right:slice(0, select(2, right:nearest(to_x, to_y)))
end

local function peak(pen, size, snow)
  local random = pen.random
  local height, top = size * random(1.05, 1.3), size * random(-0.14, 0.14)
  local function flank(side)
    local out, shoulder = side * size * random(1, 1.2), random(0.42, 0.58)
    return line.curve({
      { top, -height },
      { top + out * 0.13, -height * 0.91 },
      { top + out * 0.34, -height * (shoulder + 0.1) },
      { top + out * 0.56, -height * (shoulder - 0.06) },
      { top + out * 0.76, -height * 0.18 },
      { out, 0 },
    }, 3)
  end
  local left, right =
    flank(-1):wobble(size * 0.035, size * 0.2, random), flank(1):wobble(size * 0.035, size * 0.2, random)
  local ridge = line.curve({
    { top, -height },
    { top + size * 0.08, -height * 0.7 },
    { top - size * random(0, 0.14), -height * 0.45 },
    { top + size * 0.2, -height * 0.2 },
    { size * 0.1, size * 0.1 },
  }, 3)
  local body = line.join(
    left:reverse(),
    right,
    line.curve({ size, 0, size * 0.1, size * 0.1, -size, 0 }, 4):wobble(size * 0.1, size * 0.3, random)
  )
  pen:hide(body)
  pen:tint(body, "rock", random(0.55, 0.8))
  if snow then
    local hem, up, down = snowline(random, left, right, snow)
    pen:fill(line.join(up:reverse(), down, hem:reverse()), "snow")
    pen:stroke(hem, 0.6)
  end
  pen:tint(line.join(ridge:reverse(), right), "shade", 0.36)
  for _ = 1, size // 6 do -- gullies on the lit face, each with a lick of shadow
    local x, y = left:at(left:length() * random(0.3, 0.72))
    local gully =
      line.curve({ x + 1, y + 1, x + size * random(0.06, 0.14), y * 0.62, x + size * random(-0.04, 0.08), y * 0.2 }, 3)
    pen.canvas:stroke(
      gully:move { x = size * 0.04 },
      { color = pen.palette.shade, alpha = 0.2, width = size * 0.11, pressure = Pen.SWELL }
    )
    pen:stroke(gully, 0.6, Pen.FLICK)
  end
  pen:stroke(ridge, 0.8, Pen.FLICK)
  pen:stroke(line.join(left:reverse(), right), 1.15 + size / 40, { 0.1, 0.9, 1, 1.2, 0.15 })
end

---@param pen Pen
---@param size number
function country.mountain(pen, size)
  peak(pen, size, size > 17 and 0.26)
end

---@param pen Pen
---@param size number
function country.whitecap(pen, size)
  peak(pen, size, 0.4)
end

---@param pen Pen
---@param size number
function country.hill(pen, size)
  local height = size * pen.random(0.55, 0.75)
  local top =
    line.curve({ -size * 1.1, 0, -size * 0.6, -height * 0.7, 0, -height, size * 0.6, -height * 0.7, size * 1.1, 0 }, 3)
  pen:hide(top)
  pen:tint(line.join(top, { 0, size * 0.14 }), pen.random:pick { "meadow", "leaf" }, 0.8)
  pen:fill(line.join(top:slice(top:length() * 0.55), { size * 0.2, 0, size * 0.35, -height * 0.45 }), "pine", 0.3)
  pen:stroke(top, 1.1)
end

local FIR_SIDE = line.curve("0,-3 0.5,-1.95! 0.25,-1.9! 0.72,-1.1! 0.42,-1.05! 0.92,-0.3! 0,-0.25", 1)

local crowns, firs = {}, {}
for index = 1, 16 do
  local random = noise.random(index)
  local crown = forms.puff(random, random:integer(6, 8)):move { y = -1.4 }
  local lee = line.join(
    crown:slice(crown:length() * 0.64),
    crown:slice(0, crown:length() * 0.14),
    line.curve({ -0.5, -0.95, 0.25, -1.1, 0.6, -1.7 }, 2)
  )
  crowns[index] = { outline = crown, wet = crown:move { x = 0.1, y = 0.08 }, lee = lee }
  local side = FIR_SIDE:move { scale = random(0.92, 1.08) }
  firs[index] = { outline = line.join(side, side:move({ mirror = true }):reverse()), lee = side }
end

local mixes = setmetatable({}, { __mode = "k" })
local function pigment(pen, key)
  mixes[pen.palette] = mixes[pen.palette] or {}
  local known, strength = mixes[pen.palette], pen.random:integer(6, 9)
  known[key .. strength] = known[key .. strength] or water.between(pen.palette.paper, pen.palette[key], strength / 10)
  return known[key .. strength]
end

local LEAVES =
  { "leaf", "leaf", "leaf", "leaf", "leaf", "meadow", "meadow", "scales", "scales", "leaf", "meadow", "gold" }

---@param pen Pen
---@param tree { in_front: boolean, variety: integer? }
function country.broadleaf(pen, tree)
  local crown, variety = pen.random:pick(crowns), tree.variety or pen.random:integer(1, stock.VARIETIES)
  local leaves = variety % 24 == 0 and "roof" or LEAVES[variety % #LEAVES + 1] -- so that every stock has each colour
  if tree.in_front then
    pen:stroke({ 0, -0.8, 0, 0.1 }, 2.2, { 0.8, 0.8, 1.3 }, "wood")
  end
  pen.canvas:fill(crown.wet, pigment(pen, leaves))
  pen:fill(crown.lee, "pine", 0.42)
  pen:stroke(crown.outline, 0.8, { 1.1, 0.3, 0.8, 1.1, 1.2 })
end

---@param pen Pen
---@param tree { in_front: boolean }
function country.conifer(pen, tree)
  local fir = pen.random:pick(firs)
  if tree.in_front then
    pen:stroke({ 0, -0.5, 0, 0.25 }, 2, Pen.EVEN, "wood")
  end
  pen.canvas:fill(fir.outline, pigment(pen, "pine"))
  pen:fill(fir.lee, "shade", 0.26)
  pen:stroke(fir.outline, 0.7, Pen.EVEN)
end

local FROND = line.curve("0,0! 0.6,-0.5 1.2,-0.3 1.55,0.3! 0.95,0.1 0.45,0.12 0,0", 3)

---@param pen Pen
function country.palm(pen)
  local lean = pen.random(-0.35, 0.35)
  pen:stroke({ 0, 0.1, lean * 0.3, -1.1, lean, -2.1 }, 2.4, { 1.2, 0.7 }, "wood")
  for index, angle in ipairs { 0.55, 0.55, -0.15, -0.15, -0.95, -0.75 } do
    local mirror = index % 2 == 0
    local frond = FROND:move { x = lean, y = -2.1, angle = mirror and -angle or angle, mirror = mirror, scale = 0.9 }
    pen.canvas:fill(frond, pigment(pen, index <= 2 and "pine" or "leaf"))
    pen:stroke(frond, 0.55, { 0.3, 1, 0.8, 0.2 })
  end
end

stock.admit(country.broadleaf, country.conifer, country.palm)

return country
