-- Corners that pins and borders fix, and the steps from terrain to terrain that a target needs round them.
local targets = require "lib.tiled.targets"

local fixed_corners = {}

local DIAGONAL = 1.42

local function only_color(tileset, numbers)
  local color = numbers[1] and tileset.tiles[numbers[1]].color
  for _, number in ipairs(numbers) do
    color = tileset.tiles[number].color == color and color or nil
  end
  return color
end

---The painted corners, with those of each border that is all of one terrain.
---@param tileset Tileset
---@param painted Grid?
---@param layout Grid
---@return Grid?
function fixed_corners.with_borders(tileset, painted, layout)
  local xs, ys = layout:coordinates()
  local insets = { left = xs, top = ys, right = layout.cols - xs, bottom = layout.rows - ys }
  insets.all = insets.left:min(insets.right):min(insets.top):min(insets.bottom)
  for edge, numbers in pairs(tileset.used[2] and tileset.borders or {}) do
    local color = only_color(tileset, numbers)
    if color then
      painted = (painted or layout * 0 + targets.ANY):mix(color, insets[edge]:below(2))
    end
  end
  return painted
end

---The corners, with a strip of each terrain that must lie between a painted one and what is near it.
---@param corners Grid
---@param painted Grid
---@param touches table
---@return Grid
function fixed_corners.stepped(corners, painted, touches)
  for fixed in pairs(touches) do
    local mask = painted:equals(fixed)
    if mask:peak() > 0 then
      local away, steps, order, parents = mask:distance(), { [fixed] = 0 }, targets.tree(touches, fixed)
      for rank = 2, #order do
        steps[order[rank]] = steps[parents[order[rank]]] + 1
      end
      for rank = #order, 2, -1 do
        local color = order[rank]
        corners = corners:mix(parents[color], corners:equals(color) * away:below((steps[color] - 1) * DIAGONAL + 0.1))
      end
    end
  end
  return corners
end

return fixed_corners
