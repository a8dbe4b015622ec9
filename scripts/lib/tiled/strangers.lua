-- Adds to a tileset the painted tiles that its rules lack. They have no weight, so they lie only where they are pinned.
local fmap = require "fmap"
local joins = require "lib.tiles.joins"
local terrain_set = require "lib.tiled.terrain_set"

local strangers = {}

local function with_tile(tileset, tile, fits)
  local sides, tiles, joined = joins.sides(tileset.hex), fmap.merged(tileset.tiles), {}
  tiles[#tiles + 1] = tile
  local function neighbours(side, facing)
    local numbers = {}
    for number, other in ipairs(tiles) do
      numbers[#numbers + 1] = fits(side, other, facing) and number or nil
    end
    return numbers
  end
  for side = 1, #sides // 2 do
    local list, opposite = fmap.merged(tileset.joins[sides[side]]), side + #sides // 2
    table.insert(list, { { #tiles }, neighbours(side, opposite) })
    table.insert(list, { neighbours(opposite, side), { #tiles } })
    joined[sides[side]] = list
  end
  return fmap.merged(tileset, { tiles = tiles, joins = joined })
end

---With a last tile that fits all, to stand for any cell that nothing is known of.
---@param tileset Tileset
---@return Tileset
function strangers.with_wildcard(tileset)
  local tile = { name = "painted", variant = 0, weight = 0, picture = tileset.tiles[1].picture, gids = "" }
  return with_tile(tileset, tile, function()
    return true
  end)
end

---With the painted tiles of a terrain set that are banned, or flipped as it does not allow: their terrains still hold.
---@param tileset Tileset
---@param completion Completion
---@return Tileset
function strangers.with_marked(tileset, completion)
  local seen = {}
  for _, tile in ipairs(tileset.tiles) do
    seen[tile.gids] = true
  end
  for _, cell in ipairs(tileset.marks and completion.cells or {}) do
    local gid = cell.gids[completion.slots[1]]
    local tile = not seen[tostring(gid)] and terrain_set.marked_tile(tileset, gid)
    seen[tostring(gid)] = true
    if tile then
      tileset = with_tile(tileset, fmap.merged(tile, { weight = 0 }), function(side, other, facing)
        return tile.sockets[side] == other.sockets[facing]
      end)
    end
  end
  return tileset
end

return strangers
