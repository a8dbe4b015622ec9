-- Keeps what the user placed inside the frame, and out of the gutter.

local function within(low, high, least, most)
  if high - low > most - least then
    return (least + most - low - high) / 2
  end
  return math.max(least - low, 0) + math.min(most - high, 0)
end

---How far some bounds must be shifted.
---@param map Map
---@param left number
---@param top number
---@param right number
---@param bottom number
---@return { x: number, y: number }
return function(map, left, top, right, bottom)
  local margin, gutter, middle = map.layout.margin, map.layout.kept.gutter, map.world.width / 2
  local least, most = margin, map.world.width - margin
  if gutter and right - left < middle - gutter / 2 - margin then
    if left + right < 2 * middle then
      most = middle - gutter / 2
    else
      least = middle + gutter / 2
    end
  end
  return { x = within(left, right, least, most), y = within(top, bottom, margin, map.world.height - margin) }
end
