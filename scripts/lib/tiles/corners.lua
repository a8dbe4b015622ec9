-- A `where` for tilesets whose sockets begin and end with what lies at the tile's corners.
local UNKNOWN_MISFIT = 0.5 -- of a word that has no level

local function corners_of(tile)
  return { tile.north:match "^[^-]*", tile.north:match "[^-]*$", tile.south:match "^[^-]*", tile.south:match "[^-]*$" }
end

---Makes a tile likelier for each of its corners whose level is near the height of a landscape.
---@param levels table<string, number> by the word in the sockets
---@param landscape fun(x: Grid, y: Grid): Grid
---@return fun(x: Grid, y: Grid, tile: table): Grid
return function(levels, landscape)
  local made_for, heights, fields
  return function(x, y, tile)
    if made_for ~= x then
      made_for, heights, fields = x, landscape(x, y), {}
    end
    local corners, misfit = corners_of(tile), 0
    local key = table.concat(corners, " ")
    for index, word in ipairs(fields[key] and {} or corners) do
      local height = heights:resample { x = (index - 1) % 2 - 0.5, y = (index - 1) // 2 - 0.5 }
      misfit = misfit + (levels[word] and (height - levels[word]):abs() or height * 0 + UNKNOWN_MISFIT)
    end
    fields[key] = fields[key] or (misfit * -7):exp()
    return fields[key]
  end
end
