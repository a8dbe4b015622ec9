-- The parts of mills and fords, in the units of a symbol about 60 high.
---@private
local line = require "fmap.line"
local Pen = require "lib.pen"

local waterside = {}

local SPOKES = 8

---A water wheel whose axle is at (x, y), and the race below it.
---@param pen Pen
---@param x number
---@param y number
---@param radius number
function waterside.wheel(pen, x, y, radius)
  local spokes, turn = {}, pen.random(0, 1)
  for spoke = 1, SPOKES do
    local angle = turn + spoke * 2 * math.pi / SPOKES
    spokes[spoke] = line.new { x, y, x + math.cos(angle) * radius * 1.25, y + math.sin(angle) * radius * 1.25 }
  end
  pen:solid(line.ellipse(x, y, radius), { tint = "wood", alpha = 0.6, weight = 1 })
  pen:stroke(spokes, 0.75, Pen.EVEN)
  pen:fill(line.ellipse(x, y, radius * 0.22))
end

---Stepping stones across (0, 0), and a post that shows the depth.
---@param pen Pen
function waterside.crossing(pen)
  pen:stroke({ -17, 1, -17, -17 }, 1.5, Pen.EVEN)
  pen:solid({ -21, -16, -11, -16, -8, -13.5, -11, -11, -21, -11 }, { tint = "wood", weight = 0.7 })
  for step = -1, 1 do
    local stone = line.ellipse(step * 8, pen.random(-1, 1), pen.random(2.8, 3.4), 2.2)
    pen:solid(stone, { tint = "stone", weight = 0.85 })
  end
end

return waterside
