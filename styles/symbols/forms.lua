-- Shapes that creatures, ships and ornaments are built from.
local line = require "fmap.line"
local Pen = require "lib.pen"

local forms = { ROUND = { { 0.25 }, { 0 }, { 0.35 }, { 1 } } } -- a cylinder's tone, from its lit side

---The two sides of a tube round a spine.
---@param spine Line|string
---@param radii number[] from its start to its end
---@return Line left
---@return Line right
function forms.tube(spine, radii)
  local path, negated = Pen.shape(spine), {}
  path = path:resample(path:length() / 48)
  for index, radius in ipairs(radii) do
    negated[index] = -radius
  end
  return path:offset(negated), path:offset(radii)
end

---A shaded tube.
---@param pen Pen
---@param spine Line|string
---@param radii number[]
---@param finish Finish
function forms.limb(pen, spine, radii, finish)
  local left, right = forms.tube(spine, radii)
  pen:form(left, right, finish)
end

---A line that sets out straight and winds up at its tip.
---@param x number
---@param y number
---@param heading number
---@param length number
---@param curl number radians in all
---@param power number? a lower one opens the spiral
---@return Line
function forms.tendril(x, y, heading, length, curl, power)
  local points = { x, y }
  for step = 1, 50 do
    local angle = heading + curl * (step / 50) ^ (power or 4)
    x, y = x + math.cos(angle) * length / 50, y + math.sin(angle) * length / 50
    points[2 * step + 1], points[2 * step + 2] = x, y
  end
  return line.new(points)
end

---A point on the surface between two lines.
---@param first Line
---@param second Line
---@param along number from 0 to 1
---@param across number from 0 on the first to 1 on the second
---@return number[]
function forms.on(first, second, along, across)
  local x1, y1 = first:at(first:length() * along)
  local x2, y2 = second:at(second:length() * along)
  return { x1 + (x2 - x1) * across, y1 + (y2 - y1) * across }
end

---The line that runs between two others, some way across.
---@param first Line
---@param second Line
---@param across number
---@return Line
function forms.between(first, second, across)
  local points = {}
  for step = 0, 32 do
    points[step + 1] = forms.on(first, second, step / 32, across)
  end
  return line.new(points)
end

---A scalloped mass of radius 1, for smoke and leaves.
---@param random Random
---@param lobes integer
---@return Line
function forms.puff(random, lobes)
  local points, phase = {}, random(0, 1)
  for lobe = 0, lobes - 1 do
    local swell = random(0.12, 0.22)
    for step = 0, 3 do
      local angle, radius =
        math.pi / 2 + (lobe + phase + step / 4) * 2 * math.pi / lobes, 0.84 + swell * math.sin(step * math.pi / 4) ^ 0.7
      points[#points + 1] = { radius * math.cos(angle), 0.9 * radius * math.sin(angle) }
    end
  end
  return Pen.closed(line.new(points))
end

---A pointed leaf 21 long, from (0, 0) to the right.
---@param pen Pen
---@param tint string?
function forms.leaf(pen, tint)
  pen:solid("0,0! 5,-5 13,-4.5 21,0! 13,4.5 5,5 0,0", { tint = tint, alpha = 0.85, weight = 0.85 })
  pen:stroke({ 1, 0, 16, 0 }, 0.6)
end

---An eye 15 wide, under its brow.
---@param pen Pen
function forms.eye(pen)
  pen:solid("-7,2! -3,-3.5 3,-4 8,-1! 4,3.5 -2,4 -7,2", { weight = 0.6 })
  pen:fill(line.ellipse(0, -0.3, 2.6, 3.4))
  pen:stroke("-11,2 -5,-4.5 3,-6 12,-4", 1.5)
end

return forms
