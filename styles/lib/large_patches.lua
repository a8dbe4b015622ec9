-- A few marks by themselves look like a slip of the pen, so layers keep to patches that hold a group.

---@param mask Grid
---@param least number an area
---@return Grid mask of the joined parts that are larger
return function(mask, least)
  local numbers, parts = mask:components()
  local areas = { 0 }
  for index, part in ipairs(parts) do
    areas[index] = part.area
  end
  return numbers:lookup(areas, 0):above(least)
end
