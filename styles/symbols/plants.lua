-- Small marks for open ground, standing on (0, 0), in map units.
local line = require "fmap.line"
local Pen = require "lib.pen"
local stock = require "lib.stock"

local plants = {}

local function blades(pen, height, weight, color)
  local count, strokes = pen.random:integer(3, 5), {}
  for blade = 1, count do
    local side = 2 * (blade - 1) / (count - 1) - 1
    local tip = height * pen.random(0.7, 1.2) * (1 - 0.4 * math.abs(side))
    strokes[blade] = line.new { side * height * 0.35, 0, side * height * 0.7, -tip }
  end
  pen:stroke(strokes, weight, Pen.FLICK, color)
end

local function specks(pen, count, width, top, bottom)
  local dots = {}
  for dot = 1, count do
    local x, y = pen.random(-width, width), pen.random(top, bottom)
    dots[dot] = line.new { x, y, x + 0.12, y }
  end
  pen:stroke(dots, 0.95, Pen.EVEN, "shade")
end

---@param pen Pen
function plants.tuft(pen)
  blades(pen, pen.random(2.2, 3.2), 0.85, "shade")
  specks(pen, 2, 6, -0.3, 1.2)
end

---@param pen Pen
function plants.reeds(pen)
  blades(pen, pen.random(3, 4.3), 0.9, "ink")
end

---@param pen Pen
function plants.scrub(pen)
  local reach = pen.random(2, 4.5)
  pen:stroke(line.curve({ -reach, 0.3, 0, -pen.random(0.3, 0.9), reach, 0.3 }, 3), 0.8, Pen.SWELL, "shade")
  specks(pen, 4, 5, 0.8, 2.6)
end

---@param pen Pen
function plants.dune(pen)
  local reach, height = pen.random(6, 9), pen.random(1.8, 3)
  local crest =
    line.curve { -reach, 0.4, -reach * 0.4, -height * 0.5, reach * 0.15, -height, reach * 0.15, -height, reach, 0.2 }
  pen:stroke(crest, 1, Pen.SWELL, "shade")
  pen:stroke(
    line.curve { reach * 0.15, -height, reach * 0.05, -height * 0.3, reach * 0.35, 1 },
    0.8,
    Pen.FLICK,
    "shade"
  )
  pen:at({ x = reach * 0.5 }, specks, 9, reach * 0.35, -height * 0.35, 1.8)
end

---Lichen and a frost-heaved stone.
---@param pen Pen
function plants.tundra(pen)
  local stone = pen.random(1, 1.8)
  pen:stroke(line.ellipse(0, 0, stone * 1.3, stone, math.pi, 2 * math.pi), 0.9, Pen.SWELL, "shade")
  pen:stroke(
    { line.new { -6, 0.2, -2.4, 0.2 }, line.new { 2.2, 0.3, 7, 0.3 }, line.new { -2, 1.8, 3, 1.8 } },
    0.7,
    Pen.SWELL,
    "shade"
  )
end

---A crack in the ice, and a drift behind it.
---@param pen Pen
function plants.ice(pen)
  local crack = line.new({ -7, pen.random(-1, 1), 7, pen.random(-1, 1) }):jag(0.2, pen.random):jag(0.25, pen.random)
  local x, y = crack:get(3)
  pen:tint(line.ellipse(0, -0.5, 8, 2.4), "snow", 0.7)
  pen:stroke({ crack, line.new { x, y, x + 2, y + 1.6, x + 4.5, y + 2 } }, 0.75, Pen.SWELL, "sea_ink")
end

---@param pen Pen
function plants.ash(pen)
  specks(pen, 12, 6, -2.5, 2.5)
end

---A few stalks in bloom.
---@param pen Pen
---@param colors string[] palette keys
function plants.flowers(pen, colors)
  local color = pen.random:pick(colors)
  blades(pen, 2.4, 0.85, "pine")
  for _ = 1, 3 do
    pen:fill(line.ellipse(pen.random(-3, 3), pen.random(-4, -2), 0.8), color)
  end
end

stock.admit(plants.tuft, plants.scrub, plants.tundra, plants.ash, plants.flowers)

return plants
