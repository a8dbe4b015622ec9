-- A figure that sums up a wide area moves in steps, so that a small change there seldom alters what depends on it.

---The nearest power of a ratio.
---@param value number 0 stays 0
---@param ratio number
---@return number
return function(value, ratio)
  if value <= 0 then
    return 0
  end
  return ratio ^ math.floor(math.log(value, ratio) + 0.5)
end
