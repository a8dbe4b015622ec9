-- Painted map furniture: a banner, a sunburst and a flowering border.
local line = require "fmap.line"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local stock = require "lib.stock"

local heraldry = {}

local TURN = 2 * math.pi

local function flower(pen, tint)
  for petal = 1, 5 do
    pen:at({ angle = petal * TURN / 5 }, Pen.solid, line.ellipse(5.4, 0, 4.8, 4), { tint = tint, weight = 0.6 })
  end
  pen:solid(line.ellipse(0, 0, 2.8), { tint = "gold", weight = 0.6 })
end

local function banner_end(pen)
  pen:solid(
    "150,6! 186,-2 212,8 236,0! 216,26! 238,50! 212,58 186,48 150,58",
    { tint = "accent", tone = { 1, 0.2, 0 }, weight = 1.3 }
  )
  pen:solid("204,38! 196,46 168,50 150,58! 146,48 160,36 184,30", { tint = "roof", tone = 1 })
  local stem = forms.tendril(6, -66, 0.02, 150, -8.5, 9)
  pen:stroke(stem, 1, Pen.EVEN, "pine")
  for sprig = 1, 7 do
    local x, y = stem:at(sprig * 13)
    pen:at({ x = x, y = y, angle = -1 + sprig % 2 * 1.25, scale = 0.72 }, forms.leaf, "leaf")
  end
end

---A ribbon folded back into swallow tails, in a box 464 by 164, centred on (0, 0).
---@param pen Pen
function heraldry.banner(pen)
  pen:at({}, banner_end)
  pen:at({ mirror = true }, banner_end)
  pen:at({ y = -69, scale = 1.2 }, flower, "accent")
  local top, bottom =
    Pen.shape "-204,-42 -110,-55 0,-59 110,-55 204,-42", Pen.shape "-204,46 -110,50 0,52 110,50 204,46"
  pen:form(
    top,
    bottom,
    { tint = "sail", tone = { 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1 }, across = true, weight = 1.4 }
  )
  pen:form(top, forms.between(top, bottom, 0.09), { tint = "gold", weight = 0.7 })
  pen:form(forms.between(top, bottom, 0.92), bottom, { tint = "gold", weight = 0.7 })
end

local function ray(pen, length, width, tint)
  local left, right = forms.tube(
    line.curve { 30, 0, length * 0.55, width * 0.45, length * 0.78, -width * 0.4, length, 0 },
    { width, width * 0.7, width * 0.35, 0 }
  )
  pen:form(left, right, { tint = tint, weight = 0.7 })
end

local function point(pen, length, tint)
  pen:solid({ 26, 0, 40, -13, length, 0 }, { tint = "gold", weight = 0.8 })
  pen:solid({ 26, 0, 40, 13, length, 0 }, { tint = tint, weight = 0.8 })
end

---A sun with a face, whose rays are the points of the compass, in a box 300 across.
---@param pen Pen
function heraldry.sunburst(pen)
  pen:at({ y = 10, scale = 0.94 }, function()
    pen:solid(line.ellipse(0, 0, 98), { tint = "gold", weight = 1.2 })
    pen:solid(line.ellipse(0, 0, 85), { tint = "whale", alpha = 0.8 })
    for index = 0, 31 do
      pen:fill(line.ellipse(91.5, 0, 2.8):move { angle = (index + 0.5) * TURN / 32 }, "accent")
    end
    for index = 0, 7 do
      pen:at({ angle = (index + 0.5) * TURN / 8 }, ray, 83, 11, "roof")
    end
    for index = 0, 7 do
      pen:at({ angle = index * TURN / 8 }, point, index % 2 == 0 and 126 or 104, index % 2 == 0 and "accent" or "sail")
    end
    pen:solid(line.ellipse(0, 0, 38), { tint = "gold", weight = 1.1 })
    for side = -1, 1, 2 do
      pen:fill(line.ellipse(side * 21, 9, 7, 5), "accent", 0.4)
      pen:stroke(line.curve { side * 6, -7, side * 14, -3, side * 22, -7 }, 1.2)
      pen:stroke(line.curve { side * 4, -15, side * 14, -20, side * 24, -15 }, 0.7)
    end
    pen:stroke({ Pen.shape "-12,17 0,23 12,17", Pen.shape "-1,-6 -4,7 3,8" }, 1)
    for letter, spot in pairs { N = { 0, -146 }, E = { 142, 0 }, S = { 0, 143 }, W = { -146, 0 } } do
      pen:write(letter, spot[1], spot[2], { font = "title", size = 34, bold = true }, "accent")
    end
  end)
end

---A striped bar between two sprigs, centred on (0, 0), in map units.
---@param pen Pen
---@param length number
---@param numbers string[]
---@param unit string
function heraldry.scale_bar(pen, length, numbers, unit)
  local left, division = -length / 2, length / (#numbers - 1)
  for index, number in ipairs(numbers) do
    local x = left + (index - 1) * division
    if index < #numbers then
      pen:solid(line.box(x, -2, division, 4.4), { tint = index % 2 == 1 and "accent" or "sail" })
    end
    pen:write(number, x, -8, { size = 7.6 })
  end
  for side = -1, 1, 2 do
    pen:at({ x = side * left, scale = 0.6, mirror = side > 0 }, forms.leaf, "leaf")
    pen:at({ x = side * left, scale = 0.42 }, flower, "gold")
  end
  pen:write(unit, 0, 9.5, { font = "title", size = 12.5, bold = true, tracking = 0.08 })
end

local SPRIGS = 12 -- after so many, the vine repeats

local function sprig(pen, wave, step)
  local side = 1 - wave % 2 * 2
  pen:at({ angle = -side * 1.15, scale = 0.36 }, forms.leaf, "scales")
  pen:at({ x = -1, angle = math.pi - side * 1.1, scale = 0.36 }, forms.leaf, "leaf")
  local tint = ({ "accent", "whale", "fin" })[wave % 3 + 1]
  pen:at({ x = step / 2, y = side * 1.6, scale = 0.42, angle = wave }, flower, tint)
end

---One side of a border: a vine in flower, above the line from (0, 0) to (length, 0).
---@param pen Pen
---@param length number
---@param band number
function heraldry.vine(pen, length, band)
  local waves, middle, stem = math.max(2, length // 19), -band / 2 - 2, {}
  local step, place = length / waves, stock.new(pen)
  pen:tint(line.box(0, -band - 4, length, band + 4), "gold", 0.3)
  for x = 0, length, 2 do
    stem[#stem + 1] = { x, middle - 2.6 * math.sin(x / step * math.pi) }
  end
  pen:stroke(line.new(stem), 1.3, Pen.EVEN, "pine")
  for wave = 1, waves - 1 do
    place(sprig, wave % SPRIGS, wave * step, middle, sprig, wave, step)
  end
  pen:stroke({ 0, 0, length, 0 }, 1.3, Pen.EVEN)
  pen:stroke({ 0, -band - 4, length, -band - 4 }, 1.6, Pen.EVEN)
end

---A blue tile with a rose, centred on (0, 0), in map units.
---@param pen Pen
function heraldry.rose(pen)
  pen:solid(line.box(-13, -13, 26, 26), { tint = "whale", weight = 1.6 })
  for corner = 0, 3 do
    pen:at({ angle = (corner + 0.5) * TURN / 4, scale = 0.74 }, forms.leaf, "leaf")
  end
  pen:at({ scale = 0.95 }, flower, "accent")
  pen:at({ scale = 0.52, angle = 0.6 }, flower, "sail")
end

return heraldry
