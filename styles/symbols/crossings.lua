-- Where a road, running along x through (0, 0), gets over a river or a range. In map units.
---@private
local line = require "fmap.line"
local Pen = require "lib.pen"

local crossings = {}

local STEEPEST = 0.8 -- the sine of the angle past which a bridge is seen from above
local TWO_ARCHES = 3.2 -- a river's width

local function from_the_side(pen, span)
  local reach, piers = span / 2 + 4.2, {}
  local deck = line.curve({ -reach, -0.5, -reach * 0.45, -2.4, 0, -2.9, reach * 0.45, -2.4, reach, -0.5 }, 3)
  local middles, radius = { 0 }, span / 2 + 1.6
  if span > TWO_ARCHES then
    middles, radius = { reach * 0.36, -reach * 0.36 }, reach * 0.27
  end
  for index, x in ipairs(middles) do
    piers[index] = line.ellipse(x, 1.9, radius, 2.7, 2 * math.pi, math.pi)
  end
  local wall = line.join(deck, { reach, 1.9 }, line.join(table.unpack(piers)), { -reach, 1.9 })
  pen:solid(wall, { tint = "stone", tone = { 0, 0, 0, 0.9 }, weight = 1.1 })
  pen:stroke(deck:move { y = 0.95 }, 0.6, Pen.EVEN)
end

local function from_above(pen, span)
  local reach, planks = span / 2 + 3, {}
  local near = line.curve({ -reach - 0.9, 2.5, -reach + 0.6, 1.6, 0, 1.6, reach - 0.6, 1.6, reach + 0.9, 2.5 }, 3)
  local far = near:move { angle = math.pi }
  pen:hide(line.join(near, far))
  pen:tint(line.join(near, far), "stone")
  for x = 0.9 - reach, reach - 0.8, (reach - 0.9) / math.ceil(reach / 1.6) do
    planks[#planks + 1] = line.new { x, -1.6, x, 1.6 }
  end
  pen:stroke(planks, 0.65, Pen.EVEN)
  pen:stroke({ near, far }, 1.7, { 0.7, 1, 1, 0.7 })
end

---A stone bridge, which stands upright unless the road runs up the page.
---@param pen Pen
---@param span number the river's width
---@param angle number that its frame is turned by
function crossings.bridge(pen, span, angle)
  if math.abs(math.sin(angle)) > STEEPEST then
    return from_above(pen, span)
  end
  local tilt = math.atan(math.tan(angle))
  pen:at({ angle = tilt * 0.35 - angle, scale = 1.12 }, from_the_side, span)
end

---Stepping stones, and the water that breaks on them.
---@param pen Pen
function crossings.ford(pen)
  pen:hide(line.box(-3.6, -1.3, 7.2, 2.6))
  for step = -1, 1 do
    pen:solid(line.ellipse(step * 2.4, pen.random(-0.2, 0.2), 0.85, 1.1), { tint = "stone", weight = 0.9 })
  end
end

---Two scarps that pinch the road.
---@param pen Pen
function crossings.pass(pen)
  local scarp, flicks = line.curve({ -6.5, 4.4, -3, 2.5, 0, 2.1, 3, 2.5, 6.5, 4.4 }, 3), {}
  for _, x, y in scarp:slice(2.4, scarp:length() - 2.4):resample(1.5):each() do
    flicks[#flicks + 1] = line.new { x, y, x, 5 }
  end
  for half = 0, 1 do
    pen:at({ angle = half * math.pi }, function()
      pen:stroke(scarp, 2)
      pen:stroke(flicks, 0.8, Pen.FLICK)
    end)
  end
end

return crossings
