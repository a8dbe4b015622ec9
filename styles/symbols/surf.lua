-- The water that ships and creatures stand in, in their units: the surface is y = 0.
local line = require "fmap.line"
local Pen = require "lib.pen"

local surf = { ABOVE = line.box(-400, -400, 800, 404) }

local CURLED = "-27,3 -15,-2 -6,-12 3,-17 11,-15 13,-9 8,-7! 7,-10 3,-9 2,-3 9,2 22,3"
local PEAKED = "-30,2 -15,-2 -4,-8 3,-14! 7,-6 16,-1 28,1"

---Ripples below and beside a thing. Draw them first.
---@param pen Pen
---@param half_width number
function surf.ripples(pen, half_width)
  local random, strokes = pen.random, {}
  for y = 2, 36, 9 do
    local reach = half_width * math.sqrt(1 - ((y - 8) / 32) ^ 2)
    local x = random(-15, 25) - reach
    while x < reach - 30 do
      local points, length = {}, math.min(random(35, 80), reach - x)
      for step = 0, length, 4 do
        points[#points + 1] = { x + step, y + 4 * math.abs(math.sin((x + step) / 8 + y)) }
      end
      strokes[#strokes + 1], x = line.new(points), x + length + random(15, 55)
    end
  end
  pen:stroke(strokes, 0.85, Pen.SWELL, "sea_ink")
end

---Crests that hide the cut where a body enters the water.
---@param pen Pen
---@param from number
---@param to number
function surf.breakers(pen, from, to)
  local count = math.max(2, (to - from) // 34 + 1)
  for index = 1, count do
    local at_end = index == 1 or index == count
    local frame = { x = from + (to - from) * (index - 1) / (count - 1), y = pen.random(6, 10), mirror = index == 1 }
    frame.scale = at_end and pen.random(1.1, 1.35) or pen.random(0.8, 1.1)
    pen:at(frame, function()
      local crest = Pen.shape(at_end and CURLED or PEAKED)
      pen:hide(line.join(crest, { 0, 5 }))
      pen:tint(line.join(crest, { 0, 5 }), "foam")
      pen:stroke(crest, 0.95, { 0.3, 1, 1, 0.3 })
      pen:stroke("-12,4 -5,-1 1,-9", 0.6)
    end)
  end
end

return surf
