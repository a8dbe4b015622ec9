-- A figure for a whole map moves in steps, so that a small change in one part of it changes nothing elsewhere.

---@param value number above 0
---@return number the nearest power of 1.125
return function(value)
  local step = 1
  while step > value * 1.06 and step > 1e-9 do
    step = step / 1.125
  end
  while step < value / 1.06 do
    step = step * 1.125
  end
  return step
end
