-- Who may touch whom: from sockets, from single pairs, and back again.
local joins = {}

local SQUARE = { "east", "south", "west", "north" }
local HEX = { "east", "southeast", "southwest", "west", "northwest", "northeast" }

---@param hex boolean?
---@return string[]
function joins.sides(hex)
  return hex and HEX or SQUARE
end

local function group_by_socket(tiles, side)
  local groups = {}
  for number, tile in ipairs(tiles) do
    local socket = tile.sockets[side]
    groups[socket] = groups[socket] or {}
    table.insert(groups[socket], number)
  end
  return groups
end

---Joins the tiles whose facing sockets are equal, or else `alike`.
---@param tiles { sockets: string[] }[]
---@param hex boolean
---@param alike (fun(a: string, b: string): boolean)?
---@return table
function joins.from_sockets(tiles, hex, alike)
  local sides, result = joins.sides(hex), {}
  for side = 1, #sides // 2 do
    local list, facing = {}, group_by_socket(tiles, side + #sides // 2)
    for socket, near in pairs(group_by_socket(tiles, side)) do
      for other, far in pairs(alike and facing or { [socket] = facing[socket] }) do
        list[#list + 1] = (other == socket or alike(socket, other)) and { near, far } or nil
      end
    end
    result[sides[side]] = list
  end
  return result
end

---For each side and each tile, the set of tiles that may lie there.
---@param given table joins
---@param count integer of tiles
---@param hex boolean?
---@return table<integer, boolean>[][]
function joins.expand(given, count, hex)
  local sides, fits = joins.sides(hex), {}
  for side = 1, #sides do
    local near = side <= #sides // 2 and 1 or 2
    fits[side] = {}
    for tile = 1, count do
      fits[side][tile] = {}
    end
    for _, join in ipairs(given[sides[(side - 1) % (#sides // 2) + 1]] or {}) do
      for _, tile in ipairs(join[near]) do
        for _, other in ipairs(join[3 - near]) do
          fits[side][tile][other] = true
        end
      end
    end
  end
  return fits
end

---Joins from what `expand` gives. Only the first half of the sides is read.
---@param fits table<integer, boolean>[][]
---@param hex boolean?
---@return table
function joins.collect(fits, hex)
  local sides, result = joins.sides(hex), {}
  for side = 1, #sides // 2 do
    result[sides[side]] = {}
    for tile, set in ipairs(fits[side]) do
      local others = {}
      for other in pairs(set) do
        others[#others + 1] = other
      end
      table.insert(result[sides[side]], { { tile }, others })
    end
  end
  return result
end

local function any_left(list, gone)
  for _, tile in ipairs(list) do
    if not gone[tile] then
      return true
    end
  end
  return false
end

---The tiles that can lie only near the edge of a grid: on some side they have no neighbour, or only such tiles.
---@param given table joins
---@param count integer of tiles
---@param hex boolean?
---@return integer[]
function joins.stranded(given, count, hex)
  local sides, gone, list = joins.sides(hex), {}, {}
  repeat
    local before = #list
    for side = 1, #sides do
      local near, held = side <= #sides // 2 and 1 or 2, {}
      for _, join in ipairs(given[sides[(side - 1) % (#sides // 2) + 1]]) do
        for _, tile in ipairs(any_left(join[3 - near], gone) and join[near] or {}) do
          held[tile] = true
        end
      end
      for tile = 1, count do
        if not (held[tile] or gone[tile]) then
          gone[tile], list[#list + 1] = true, tile
        end
      end
    end
  until #list == before
  return list
end

return joins
