-- Gives a symbol the luck of the spot where it stands, so that it is drawn the same whatever changes elsewhere.
local survey = require "lib.survey"

local steady = {}

---Makes the pen's and the canvas's chances depend on a spot alone.
---@param map Map
---@param pen Pen
---@param x number
---@param y number
---@return Random the pen's
function steady.reseed(map, pen, x, y)
  local left, top = survey.origin(map.world)
  if (map.world.window or {}).col then -- the spot in the endless world, which every window shares
    pen.random = map.random:fork(("%d %d"):format((left + x + 0.5) // 1, (top + y + 0.5) // 1))
  else
    pen.random = map.random:at(x, y)
  end
  pen.canvas:reseed(pen.random)
  return pen.random
end

---As `pen:at`.
---@param map Map
---@param pen Pen
---@param frame { x: number, y: number, scale: number?, angle: number? }
---@param draw function
---@param ... any
function steady.draw(map, pen, frame, draw, ...)
  steady.reseed(map, pen, frame.x, frame.y)
  pen:at(frame, draw, ...)
end

return steady
