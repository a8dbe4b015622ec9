-- The smooth lines and outlines that a hand's points stand for.
local line = require "fmap.line"

local outline = {}

local DISC, LEAST_AREA = 16, 30

---@param points Line
---@param gap number between the points of the result
---@return Line
function outline.line(points, gap)
  if #points > 2 and points:length() / #points > 12 then -- a few clicks, and not a drag
    points = line.curve(points)
  end
  return points:resample(gap):smooth(3)
end

---A clockwise ring. A single point stands for a disc, and a line that encloses nothing for a strip.
---@param points Line
---@return Line
function outline.ring(points)
  local x, y = points:get(1)
  local ring = line.join(points, { x, y })
  if points:length() < 4 then
    return line.ellipse(x, y, DISC * 1.2, DISC * 0.85)
  elseif math.abs(ring:area()) < math.max(LEAST_AREA, points:length() * 2) then
    local spine = outline.line(points, 2)
    ring = line.join(spine:offset(DISC / 3), spine:offset(-DISC / 3):reverse())
    ring = line.join(ring, { ring:get(1) })
  end
  ring = ring:resample(2):smooth(2)
  return ring:area() < 0 and ring:reverse() or ring
end

return outline
