-- Signs for the lie of the land, about (0, 0), in map units. A site's `size` is its half-width.
local line = require "fmap.line"
local Pen = require "lib.pen"

local ground = {}

local function stipple(pen, count, spot, color)
  local dots = {}
  for dot = 1, count do
    local x, y = spot(pen.random)
    dots[dot] = line.new { x, y, x + 0.1, y }
  end
  pen:stroke(dots, 0.9, Pen.EVEN, color)
end

---A rock face between the coastline and a foot in the sea.
---@param pen Pen
---@param site { top: Line, foot: Line }
function ground.cliff(pen, site)
  local random, clefts, cracks, base = pen.random, {}, {}, {}
  local foot = #site.foot == #site.top and site.foot or site.foot:resample(site.foot:length() / (#site.top - 1))
  for index, x, y in site.top:each() do
    local foot_x, foot_y = foot:get(math.min(index, #foot))
    local is_cleft = index % 3 == 0 or random:chance(0.15)
    local depth, reach = random(0.98, 1.12), random(0.4, 0.8)
    if is_cleft then
      depth, reach = 0.84, 0.84
    end
    local dx, dy = foot_x - x, foot_y - y
    base[2 * index - 1], base[2 * index] = x + dx * depth, y + dy * depth
    table.insert(is_cleft and clefts or cracks, line.new { x, y, x + dx * reach, y + dy * reach })
  end
  local face = line.join(site.top, line.new(base):reverse())
  pen:hide(face)
  if pen.depth == 0 then -- against a ruled sea it stands out better bare
    pen:tint(face, "sand", 0.25)
  end
  pen:tint(face, "rock", 0.7)
  pen:stroke(clefts, 1.35, { 1, 0.8, 0.6 })
  pen:stroke(cracks, 1, Pen.FLICK)
  pen:stroke(base, 0.95, Pen.EVEN)
  pen:stroke(site.top, 1.9, Pen.EVEN)
end

---A crescent of sand, with its slip face in shade.
---@param pen Pen
---@param site { size: number }?
function ground.dune(pen, site)
  local size = site and site.size or pen.random(6.5, 9.5)
  local height, peak = size * pen.random(0.3, 0.4), size * pen.random(0.05, 0.3)
  local back = line.curve({ -size, 0.6, -size * 0.4, -height * 0.55, peak, -height }, 4)
  local lee = line.curve({ peak, -height, peak + size * 0.35, -height * 0.5, size, 0.3 }, 4)
  local brink = line.curve({ peak, -height, peak - size * 0.12, -height * 0.45, peak + size * 0.2, height * 0.35 }, 4)
  pen:tint(line.join(lee, brink:reverse()), "sand", 0.45)
  pen:stroke(line.join(back, lee), 1, Pen.SWELL, "shade")
  pen:stroke(brink, 0.85, Pen.FLICK, "shade")
  stipple(pen, size * 1.3 // 1, function(random)
    local down = random()
    return peak + size * (0.1 + down * random(0, 0.65)), height * (down * 1.1 - 0.65)
  end, "shade")
end

---A dune on a strand of loose sand.
---@param pen Pen
---@param site { size: number }
function ground.shore_dune(pen, site)
  ground.dune(pen, site)
  stipple(pen, 9, function(random)
    return random(-1, 0.6) * site.size, random(0.8, 2.6)
  end, "shade")
end

---A long, low swell of turf, and often a second behind it.
---@param pen Pen
---@param site { size: number }
function ground.down(pen, site)
  local size, random, flicks = site.size, pen.random, {}
  local height, peak = size * random(0.24, 0.32), size * random(-0.3, 0.05)
  local brow = line.curve({
    { -size, 1 },
    { peak - size * 0.38, 1 - height * 0.72 },
    { peak, 1 - height },
    { peak + size * 0.48, 1 - height * 0.62 },
    { size, 1.3 },
  }, 4)
  local length = brow:length()
  local slope = line.join(brow, { size * 0.2, 2.6 })
  if pen.depth > 0 then -- engraved ground would swallow so slight a line
    pen:hide(slope)
  else
    pen:tint(slope, "leaf", 0.1 + pen.wash / 2)
  end
  pen:stroke(brow, 1.15)
  for along = length * 0.5, length * 0.88, 1.35 do
    local x, y = brow:at(along)
    flicks[#flicks + 1] = line.new { x, y + 0.7, x - 0.9, y + 0.9 + (1.6 - y) * 0.5 }
  end
  pen:stroke(flicks, 0.75, Pen.FLICK, "shade")
  if random:chance(0.45) then
    local x, y = brow:at(length * 0.62)
    pen:stroke(line.curve({ x, y - 0.5, (x + size) / 2, y - height * 0.55, size, y - height * 0.15 }, 4), 0.9)
  end
end

local function ledge(pen)
  local lip, cracks = line.curve "0,0 2,-0.5 3.6,0.1! 5,-0.1 7,1.2", {}
  for _, x, y in lip:slice(0.6, 6.6):resample(1.15):each() do
    cracks[#cracks + 1] = line.new { x, y, x + 0.2, y + (5.8 - x * 0.65) * pen.random(0.75, 1) }
  end
  pen:tint(line.join(lip, { 3.5, 3.6, 0, 5.4 }), "rock", 0.7)
  pen:stroke(lip, 1.7, Pen.FLICK)
  pen:stroke(cracks, 1.1, Pen.FLICK)
end

---A sheet of water over a ledge, and the foam below it.
---@param pen Pen
---@param site { span: number, heading: number }
function ground.falls(pen, site)
  local half, lean, streaks, foam = site.span / 2 + 1.2, math.cos(site.heading) * 2.2, {}, {}
  for side = -1, 1, 2 do
    pen:at({ x = side * half - lean, y = -3.4, mirror = side < 0 }, ledge)
  end
  local sheet = line.new { -half - lean, -3.4, half - lean, -3.4, half + lean + 0.4, 3, -half + lean - 0.4, 3 }
  pen:hide(sheet)
  pen:tint(sheet, "snow", 0.8)
  for x = -half, half + 0.01, half / math.ceil(half / 1.3) do
    streaks[#streaks + 1] = line.curve({ x - lean, -3.8, x + lean * 0.3, -1.2, x * 1.15 + lean, 2.4 }, 3)
  end
  pen:stroke(streaks, 1.05, { 1, 1, 0.4 }, "sea_ink")
  for x = -half - 0.6, half + 0.7, (half + 0.6) / 1.5 do
    local y = pen.random(3, 3.7)
    pen:hide(line.ellipse(x + lean, y, 1.25))
    pen:tint(line.ellipse(x + lean, y, 1.1), "snow", 0.8)
    foam[#foam + 1] = line.ellipse(x + lean, y, 1.25, 1.25, -0.5, math.pi + 0.5)
  end
  pen:stroke(foam, 0.9, Pen.SWELL, "sea_ink")
end

---A bank of sand along x, dotted as on a chart.
---@param pen Pen
---@param site { size: number }
function ground.shoal(pen, site)
  local size, bow, knots = site.size, pen.random(1, 2.6), {}
  local function on_bank(angle, share)
    local along = math.cos(angle) * share
    return along * size, math.sin(angle) * share * 3 + bow * (along * along - 0.4)
  end
  for knot = 1, 9 do
    knots[knot] = { on_bank(knot * 2 * math.pi / 9, pen.random(0.7, 1.1)) }
  end
  local bank = line.curve(line.join(knots, { knots[1] }), 3)
  if pen.depth > 0 then -- a ruled sea would swallow the dots
    pen:hide(bank)
  else
    pen:tint(bank, "paper", 0.7)
    pen:tint(bank, "sand", 0.2 + pen.wash / 2)
  end
  pen:stroke(bank:dashes(0.1, 1.3), 1.05, Pen.EVEN, "sea_ink")
  stipple(pen, size * 4 // 1, function(random)
    return on_bank(random(0, 2 * math.pi), random(0.1, 1.3))
  end, "sea_ink")
end

return ground
