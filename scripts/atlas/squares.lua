-- The lettered columns and numbered rows within a page's frame.
local squares = {}

local GAP = 125

---@param world World
---@param layout Layout
---@return { count: integer, step: number }[] axes across, and down
function squares.axes(world, layout)
  local axes = {}
  for axis, side in ipairs { world.width, world.height } do
    local length = side - 2 * layout.margin
    local count = math.max(1, math.floor(length / (layout.square_gap or GAP)))
    axes[axis] = { count = count, step = length / count }
  end
  return axes
end

---@param axis integer
---@param index integer
---@return string
function squares.name(axis, index)
  return axis == 1 and string.char(65 + (index - 1) % 26) or tostring(index)
end

---The square that holds a spot, such as "C4".
---@param world World
---@param layout Layout
---@param spot number[]
---@return string
function squares.at(world, layout, spot)
  local name = ""
  for axis, along in ipairs(squares.axes(world, layout)) do
    local index = math.floor((spot[axis] - layout.margin) / along.step) + 1
    name = name .. squares.name(axis, math.max(1, math.min(index, along.count)))
  end
  return name
end

return squares
