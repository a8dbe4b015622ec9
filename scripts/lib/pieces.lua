-- A line that leaves the page and comes back is several features. The longest keeps the id, and bears the name.
local fmap = require "fmap"

---@param list table[] which they are added to
---@param whole table
---@param lines Line[]
---@return table[] pieces
return function(list, whole, lines)
  local longest, pieces = lines[1], {}
  for _, points in ipairs(lines) do
    longest = points:length() > longest:length() and points or longest
  end
  for index, points in ipairs(lines) do
    local piece = fmap.merged(whole, { points = points })
    if points ~= longest then
      piece.id, piece.label = whole.id and ("%s-%d"):format(whole.id, index), whole.name and false
    end
    list[#list + 1], pieces[index] = piece, piece
  end
  return pieces
end
