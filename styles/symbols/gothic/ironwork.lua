-- Map furniture in riveted iron.
local line = require "fmap.line"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local stock = require "lib.stock"

local ironwork = {}

local TURN = 2 * math.pi

local function rivet(pen, x, y, radius)
  pen:fill(line.ellipse(x + radius * 0.22, y + radius * 0.28, radius * 1.22))
  pen:hide(line.ellipse(x, y, radius))
  pen:fill(line.join(line.ellipse(x, y, radius, radius, -0.7, 2.3), { x + radius * 0.3, y + radius * 0.3 }), "shade")
  pen:stroke(line.ellipse(x, y, radius), 0.55, Pen.EVEN)
end

local function bevelled(width, height)
  local quarter = line.join({ 0, -height }, line.ellipse(width, -height, 22, 22, math.pi, math.pi / 2), { width, 0 })
  local half = line.join(quarter, quarter:move({ mirror = true, angle = math.pi }):reverse())
  return line.join(half, half:move { angle = math.pi })
end

local function scrollwork(pen)
  for _, scroll in ipairs {
    { 100, -60, math.pi, 92, 9.5 },
    { 78, -60, 0, 88, -9.5 },
    { 146, -60, 0, 56, -9 },
    { 213, 0, -1.1, 56, 9 },
  } do
    local path = forms.tendril(scroll[1], scroll[2], scroll[3], scroll[4], scroll[5], 2.6)
    pen:stroke(path, 5 * pen.scale / pen.nib, { 0.5, 1, 0.7, 0.5, 0.9 })
  end
end

---A bevelled plate between wrought scrolls, in a box 464 by 164, centred on (0, 0).
---@param pen Pen
function ironwork.plate(pen)
  for turn = 0, 1 do
    pen:at({ angle = turn * math.pi }, scrollwork)
    pen:at({ angle = turn * math.pi, mirror = true }, scrollwork)
    pen:fill(Pen.shape("0,-88! 4,-74 11,-66! 0,-50! -11,-66! -4,-74 0,-88"):move { angle = turn * math.pi })
  end
  pen:fill(bevelled(214, 62):move { x = 3, y = 4 })
  pen:solid(bevelled(214, 62), { tone = { 0.45, 1, 0.6, 0.35, 0.9, 1.1, 0.6 }, angle = 0, weight = 1.6 })
  pen:fill(bevelled(198, 48):move { x = -1.5, y = -2 })
  pen:hide(bevelled(198, 48))
  pen:outline(bevelled(198, 48), 0.9)
  for index = 0, 11 do
    rivet(pen, -176 + index * 32, -55, 3.6)
    rivet(pen, -176 + index * 32, 55, 3.6)
  end
  for index = -1, 1 do
    rivet(pen, -206, index * 22, 3.6)
    rivet(pen, 206, index * 22, 3.6)
  end
end

local function needle(pen, length, width)
  pen:solid({ 0, 0, width, -width, length, 0 }, { weight = 0.8 })
  pen:fill { 0, 0, width, width, length, 0 }
end

---A rose on a cog wheel, in a box 300 across.
---@param pen Pen
function ironwork.compass(pen)
  local cog = {}
  for tooth = 0, 31 do
    for _, corner in ipairs { { 0.2, 96 }, { 0.32, 107 }, { 0.68, 107 }, { 0.8, 96 } } do
      local angle = (tooth + corner[1]) * TURN / 32
      cog[#cog + 1] = { math.cos(angle) * corner[2], math.sin(angle) * corner[2] }
    end
  end
  pen:at({ y = 10, scale = 0.93 }, function()
    pen:fill(line.new(cog):move { x = 3, y = 4 })
    pen:solid(line.new(cog), { tone = { { 0.1, 0.5 }, { 0.6, 1.1 } }, angle = -0.7, weight = 1.2 })
    pen:solid(line.ellipse(0, 0, 76), { weight = 1.4 })
    pen:outline(line.ellipse(0, 0, 68), 0.6)
    for point = 0, 15 do
      rivet(pen, math.cos((point + 0.5) * TURN / 16) * 87, math.sin((point + 0.5) * TURN / 16) * 87, 4.2)
    end
    for _, ring in ipairs { { 8, 0.5, 62, 8 }, { 4, 0.5, 80, 11 }, { 4, 0, 128, 14 } } do
      for point = 1, ring[1] do
        pen:at({ angle = (point + ring[2]) * TURN / ring[1] }, needle, ring[3], ring[4])
      end
    end
    rivet(pen, 0, 0, 10)
    pen:write("N", 0, -148, { font = "title", size = 36, bold = true })
  end)
end

---One side of a frame of plates, above the line from (0, 0) to (length, 0).
---@param pen Pen
---@param length number
---@param band number
function ironwork.girder(pen, length, band)
  local count = math.max(1, length // 58)
  local step, top, place = length / count, -band - 2, stock.new(pen)
  for plate = 0, count - 1 do
    local x, sheen = plate * step, pen.random(0.2, 0.6)
    local face = line.box(x, top, step, band + 2)
    pen:hide(face)
    pen.canvas:shade(
      { x, top, x + step, top },
      { x, 0, x + step, 0 },
      { color = pen.palette.ink, width = 0.9, gap = 1.1, tone = { 0.85, sheen, 0.55, 0.95 } }
    )
    pen:outline(face, 1.6)
    pen:stroke({ x + 1.4, top + 1.1, x + step - 1, top + 1.1 }, 1.1, Pen.EVEN, "paper")
    for _, spot in ipairs {
      { 4.5, 0.3 },
      { 4.5, 0.72 },
      { step - 4.5, 0.3 },
      { step - 4.5, 0.72 },
      { step * 0.37, 0.5 },
      { step * 0.63, 0.5 },
    } do
      place(rivet, 1, x + spot[1], top * spot[2], rivet, 0, 0, 1.45)
    end
  end
  pen:stroke({ 0, 2, length, 2 }, 0.7, Pen.EVEN)
end

---A bolted corner plate, centred on (0, 0), in map units.
---@param pen Pen
function ironwork.boss(pen)
  local plate = line.new { -9, -14, 9, -14, 14, -9, 14, 9, 9, 14, -9, 14, -14, 9, -14, -9 }
  pen:solid(plate, { tone = { { 0.5, 0.9 }, { 0.9, 1.2 } }, angle = -0.8, weight = 2 })
  pen:solid(line.ellipse(0, 0, 8.4), { weight = 1.3 })
  local nut = {}
  for corner = 1, 6 do
    nut[corner] = { math.cos(corner * TURN / 6 + 0.3) * 6.2, math.sin(corner * TURN / 6 + 0.3) * 6.2 }
  end
  pen:solid(line.new(nut), { tone = 0.5, angle = 0.8, weight = 1.2 })
  rivet(pen, 0, 0, 2.6)
end

---A riveted bar on a plain ground, centred on (0, 0), in map units.
---@param pen Pen
---@param length number
---@param numbers string[]
---@param unit string
function ironwork.scale_bar(pen, length, numbers, unit)
  local left, division = -length / 2, length / (#numbers - 1)
  pen:solid(line.box(left - 10, -12, length + 20, 26), { weight = 1.1 })
  pen:solid(line.box(left, -1, length, 3.4), {})
  for index, number in ipairs(numbers) do
    local x = left + (index - 1) * division
    pen:fill(index % 2 == 1 and index < #numbers and line.box(x, -1, division, 3.4) or {})
    rivet(pen, x, 0.7, 1.9)
    pen:write(number, x, -6.4, { size = 7.4 })
  end
  pen:write(require("fmap").upper(unit), 0, 8.6, { size = 7, tracking = 0.3 })
end

return ironwork
