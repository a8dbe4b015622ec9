-- Gives a symbol the luck of the spot where it stands, so that it is drawn the same whatever changes elsewhere,
-- and the editor need not draw it again.
local survey = require "lib.survey"

local steady = {}

local SERIALS_FROM = 1e12 -- past any position or size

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

local serials, last_serial = setmetatable({}, { __mode = "k" }), 0 -- an address could be used again

local function described(...)
  local numbers = table.pack(...)
  for index = 1, numbers.n do
    local part = numbers[index] or false
    if type(part) == "table" then
      return nil
    elseif type(part) ~= "number" then
      if not serials[part] then
        last_serial = last_serial + 1
        serials[part] = last_serial
      end
      numbers[index] = serials[part] + SERIALS_FROM
    end
  end
  return ("d"):rep(numbers.n):pack(table.unpack(numbers))
end

---Paints a symbol, or in the editor takes its marks from the last drawing. What follows must reseed.
---@param map Map
---@param pen Pen
---@param paint fun(map: Map, pen: Pen, ...) which starts with `reseed`
---@param ... any its further arguments, on which alone the marks depend
function steady.keep(map, pen, paint, ...)
  local key = map.last_marks and described(pen.nib, paint, ...)
  local marks = key and (map.last_marks[key] or map.canvas:offcut())
  if not marks then
    return paint(map, pen, ...)
  elseif not map.last_marks[key] then
    local canvas = pen.canvas
    pen.canvas = marks
    paint(map, pen, ...)
    pen.canvas = canvas
  end
  map.marks[key] = marks
  map.canvas:paste(marks)
end

local function paint_at(map, pen, x, y, scale, angle, draw, ...)
  steady.reseed(map, pen, x, y)
  pen:at({ x = x, y = y, scale = scale, angle = angle }, draw, ...)
end

---As `pen:at`, without `mirror`.
---@param map Map
---@param pen Pen
---@param frame { x: number, y: number, scale: number?, angle: number? }
---@param draw function
---@param ... any
function steady.draw(map, pen, frame, draw, ...)
  steady.keep(map, pen, paint_at, frame.x, frame.y, frame.scale, frame.angle, draw, ...)
end

return steady
