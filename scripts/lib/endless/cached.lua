---A function of a lattice's column and row that works out each answer once, and only when it is asked for.
---@generic T
---@param make fun(col: integer, row: integer): T
---@return fun(col: integer, row: integer): T
return function(make)
  local rows = {}
  return function(col, row)
    local known = rows[row]
    if not known then
      known = {}
      rows[row] = known
    end
    if known[col] == nil then
      known[col] = make(col, row) or false
    end
    return known[col]
  end
end
