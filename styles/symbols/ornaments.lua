-- Map furniture in ink: the compass rose, the title's scroll, the scale bar and the border.
local line = require "fmap.line"
local Pen = require "lib.pen"
local leaf = require("symbols.forms").leaf

local ornaments = {}

local TURN = 2 * math.pi

local function circle(radius)
  return line.ellipse(0, 0, radius)
end

local function spoke(angle, from, to)
  return line.new({ from, 0, to, 0 }):move { angle = angle }
end

local function compass_point(pen, length, width, root, color)
  local function half(side)
    return line.join({ 0, 0 }, line.curve { root, side * width, (root + length) / 2, side * width * 0.42, length, 0 })
  end
  pen:solid(half(-1), { tint = "snow", alpha = 0.55, weight = 0.8 })
  pen:solid(half(1), { tint = color, tone = not color and 0.8 or nil, angle = 0.9, weight = 0.8 })
end

local function lily(pen)
  for _, mirror in ipairs { false, true } do
    pen:at({ mirror = mirror }, function()
      pen:solid(
        "2,-6! 6,-18 14,-23 21,-18 20,-10 14,-9! 16,-13 13,-16 8,-12 6,-5",
        { tint = "sand", alpha = 0.6, weight = 0.85 }
      )
      pen:solid("1,-3! 7,-2 11,5! 5,3 1,0", { weight = 0.7 })
    end)
  end
  pen:solid("0,-44! 5,-33 7,-24 3,-6! -3,-6! -7,-24 -5,-33 0,-44", { tint = "snow", alpha = 0.5 })
  pen:fill("0,-44! 5,-33 7,-24 3,-6! 0,-6", "accent")
  pen:solid(line.box(-8, -7, 16, 4.5), { tint = "sand", alpha = 0.6, weight = 0.8 })
end

local function compass_dial(pen)
  pen:outline(circle(100), 0.55)
  pen:solid(circle(95), { tint = "sand", alpha = 0.28, weight = 1.3 })
  pen:solid(circle(81), { weight = 0.8 })
  pen:outline(circle(88), 0.55)
  pen:solid(circle(58), { tint = "shallows", alpha = 0.7, weight = 0.6 })
  local ticks = {}
  for step = 0, 63 do
    local angle = step * TURN / 64
    ticks[step + 1] = spoke(angle, 81, step % 4 == 0 and 72 or 76.5)
    if step % 2 == 0 then
      pen:fill(
        line.join(
          line.ellipse(0, 0, 81, 81, angle, angle + TURN / 64),
          line.ellipse(0, 0, 88, 88, angle + TURN / 64, angle)
        )
      )
    end
  end
  pen:stroke(ticks, 0.55, Pen.EVEN)
end

---A rose in a box 300 across, centred on (0, 0).
---@param pen Pen
function ornaments.compass(pen)
  pen:at({ y = 12, scale = 0.94 }, function()
    compass_dial(pen)
    for point = 0, 7 do
      pen:at({ angle = (point + 0.5) * TURN / 8 }, compass_point, 72, 8, 21)
    end
    for point = 0, 3 do
      pen:at({ angle = (point + 0.5) * TURN / 4 }, compass_point, 93, 14, 14, "accent")
    end
    for point = 0, 3 do
      pen:at({ angle = point * TURN / 4 }, compass_point, 120, 17, 17, "ink")
    end
    pen:solid(circle(9), { tint = "sand", alpha = 0.6 })
    pen:fill(circle(4), "accent")
    pen:at({ y = -120 }, lily)
    for letter, spot in pairs { E = { 134, 0 }, S = { 0, 135 }, W = { -137, 0 } } do
      pen:write(letter, spot[1], spot[2], { font = "title", size = 21, bold = true }, "accent")
    end
  end)
end

local function roller(pen, side)
  local left, right = "-16,-72 -14,0 -16,70", "16,-72 14,0 16,70"
  local body = line.join(Pen.shape(left), Pen.shape "-16,70 -8,76 8,76 16,70", Pen.shape(right):reverse())
  pen:fill(body:move { x = 6, y = 6 }, "shade", 0.22)
  pen:solid(body, { tint = "snow", alpha = 0.12, weight = 1.5 })
  pen:shade(left, right, { { 0.35 }, { 0 }, { 0 }, { 0.5 }, { 1.1 } })
  pen:solid(line.ellipse(0, -72, 16, 8), { tint = "shade", alpha = 0.15, weight = 1.3 })
  local spiral = {}
  for step = 0, 50 do
    local angle, radius = step * 0.28, 15 - step * 0.26
    spiral[step + 1] = { side * radius * math.cos(angle), -72 + radius * math.sin(angle) / 2 }
  end
  pen:stroke(line.new(spiral), 1, Pen.EVEN)
end

-- The long edge of a sheet, with a nick or two.
local function nicked(pen, edge, inward)
  local parts, from, length = {}, 0, edge:length()
  for _, share in ipairs { pen.random(0.08, 0.3), pen.random(0.65, 0.92) } do
    local x, y = edge:at(length * share + 3)
    parts[#parts + 1] = line.join(edge:slice(from, length * share), { x + 4, y + inward * pen.random(5, 8) })
    from = length * share + 6
  end
  return line.join(parts[1], parts[2], edge:slice(from))
end

---A sheet rolled at both ends, in a box 464 by 164, centred on (0, 0).
---@param pen Pen
function ornaments.scroll(pen)
  local top, bottom =
    Pen.shape "-204,-60 -110,-69 0,-64 110,-59 204,-66", Pen.shape "-204,66 -110,58 0,63 110,69 204,60"
  local sheet = line.join(nicked(pen, top, 1), nicked(pen, bottom, -1):reverse())
  pen:fill(sheet:move { x = 5, y = 8 }, "shade", 0.22)
  pen:hatch(sheet:move { x = 4, y = 7 }, 0.7, 0.9)
  pen:solid(sheet, { tint = "snow", alpha = 0.12, weight = 1.5 })
  local shading = { 1.1, 0.45, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25, 0.9 }
  pen:shade(top, bottom, shading, true)
  pen:stroke(
    { top:offset(11):slice(26, 386), bottom:offset(-11):slice(26, 386) },
    0.8,
    { 0.2, 1, 1, 1, 1, 0.2 },
    "accent"
  )
  for _, side in ipairs { -1, 1 } do
    pen:at({ x = side * 211, angle = side * 0.025 }, roller, side)
  end
end

---A chequered bar centred on (0, 0), in map units.
---@param pen Pen
---@param length number
---@param numbers string[] one for each mark
---@param unit string
function ornaments.scale_bar(pen, length, numbers, unit)
  local left, division = -length / 2, length / (#numbers - 1)
  for _, side in ipairs { -1, 1 } do
    for _, sprig in ipairs { { -0.75, 0.3 }, { 0.75, 0.3 }, { 0, 0.48 } } do
      pen:at({ x = -side * left, angle = sprig[1] * side, scale = sprig[2], mirror = side < 0 }, leaf)
    end
  end
  pen:solid(line.box(left, -2, length, 4), { tint = "snow", alpha = 0.4 })
  for index, number in ipairs(numbers) do
    local x = left + (index - 1) * division
    if index < #numbers then
      pen:fill(line.box(x, -2 * (index % 2), division, 2))
    end
    pen:stroke({ x, -4, x, 2 }, 0.8, Pen.EVEN)
    pen:write(number, x, -8, { size = 7.6 })
  end
  pen:write(unit, 0, 8.5, { size = 9, italic = true, tracking = 0.12 })
end

---One side of a border: two plaited strands on a dark ground, above the line from (0, 0) to (length, 0).
---@param pen Pen
---@param length number
---@param band number its height
function ornaments.plait(pen, length, band)
  local canvas, middle, swing = pen.canvas, -band / 2 - 0.6, band * 0.2
  local crossings = math.max(1, math.floor(length / 8.6))
  local pitch = length / crossings
  canvas:fill(line.box(0, middle - band * 0.35, length, band * 0.7), { color = pen.palette.ink, alpha = 0.92 })
  local function strands(sign, reach)
    local points, all = {}, {}
    for step = -4, 4 do
      points[step + 5] = { step / 4 * reach * pitch, middle + sign * swing * math.sin(step / 4 * reach * math.pi) }
    end
    local strand = line.new(points)
    for crossing = 0, crossings do
      all[crossing + 1] = strand:move { x = crossing * pitch }
    end
    return all
  end
  local under, over = strands(1, 0.52), strands(-1, 0.52)
  canvas:stroke(under, { color = pen.palette.paper, width = 2.2 })
  canvas:stroke(strands(-1, 0.2), { color = pen.palette.ink, width = 3.4 })
  canvas:stroke(over, { color = pen.palette.paper, width = 2.2 })
  canvas:stroke(over, { color = pen.palette.accent, width = 0.42 })
  canvas:stroke(
    strands(1, 0.52),
    { color = pen.palette.accent, width = 0.42, pressure = { 1, 1, 1, 0, 0, 0, 1, 1, 1 } }
  )
  pen:stroke({ 0, 0, length, 0 }, 1.2, Pen.EVEN)
  pen:stroke({ 0, -band - 1.2, length, -band - 1.2 }, 2, Pen.EVEN)
end

---A square block with a flower, centred on (0, 0), in map units.
---@param pen Pen
function ornaments.corner_block(pen)
  pen:solid(line.box(-11, -11, 22, 22), { tint = "sand", alpha = 0.3, weight = 1.8 })
  pen:outline(line.box(-9.2, -9.2, 18.4, 18.4), 0.6)
  for _, petal in ipairs { 1, 3, 5, 7, 0, 2, 4, 6 } do
    local diagonal = petal % 2 == 1
    pen:at({ angle = petal * TURN / 8, scale = diagonal and 0.55 or 0.4 }, leaf, diagonal and "accent" or "snow")
  end
  pen:solid(circle(1.8), { tint = "sand", weight = 0.8 })
end

return ornaments
