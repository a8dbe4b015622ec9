---Whether an area holds a spot.
---@param area { rings: Line[]? }
---@param spot { x: number, y: number }
---@return boolean
return function(area, spot)
  local inside = false
  for _, ring in ipairs(area.rings or {}) do
    inside = inside ~= ring:contains(spot.x, spot.y)
  end
  return inside
end
