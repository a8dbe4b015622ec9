-- Sockets that are the colours along a tile's edges, and the settings that would make more of them match.
local joins = require "lib.tiles.joins"
local pictures = require "lib.tiles.pictures"

local edge_colors = {}

local EAST, SOUTH, WEST, NORTH = 1, 2, 3, 4
local MOST_TILES, WORTH_TELLING = 300, 0.25 -- to try other settings on; the share of them that one must free
local OTHER_SAMPLES, OTHER_TOLERANCES = { 4, 5, 2, 3, 1 }, { 4, 8, 16, 32, 64 }

---@param picture Picture
---@param side integer clockwise from east
---@param samples integer
---@return string
function edge_colors.socket(picture, side, samples)
  local cols, rows, colors = picture.red.cols, picture.red.rows, {}
  local length = (side == EAST or side == WEST) and rows or cols
  for index = 1, math.min(samples, length) do
    local along = samples < length and index * (length // (samples + 1)) or index - 1
    local col = side == EAST and cols - 1 or side == WEST and 0 or along
    colors[index] = pictures.color_at(picture, col, side == SOUTH and rows - 1 or side == NORTH and 0 or along)
  end
  return table.concat(colors, "-")
end

local function within(tolerance)
  return function(a, b)
    local theirs = b:gmatch "#(%x+)"
    for color in a:gmatch "#(%x+)" do
      local ours, other = color .. "ff", (theirs() or "") .. "ff"
      for at = 1, 7, 2 do
        if
          #other < 8 or math.abs(tonumber(ours:sub(at, at + 1), 16) - tonumber(other:sub(at, at + 1), 16)) > tolerance
        then
          return false
        end
      end
    end
    return a:find "^#" ~= nil
  end
end

---Joins the tiles whose facing sockets are equal, or are colours that differ by no more than the tolerance.
---@param tiles { sockets: string[] }[]
---@param tolerance number
---@return table
function edge_colors.joins(tiles, tolerance)
  return joins.from_sockets(tiles, false, tolerance > 0 and within(tolerance) or nil)
end

local function stranded_with(tiles, samples, tolerance)
  local resampled = {}
  for number, tile in ipairs(tiles) do
    resampled[number] = { sockets = {} }
    for side = 1, 4 do
      resampled[number].sockets[side] = edge_colors.socket(tile.picture, side, samples)
    end
  end
  return #joins.stranded(edge_colors.joins(resampled, tolerance), #tiles)
end

---Words that say how many tiles cannot be placed and which setting frees them; nil if few are stranded.
---@param tiles Tile[]
---@param joined table
---@param samples integer
---@param tolerance number
---@return string?
function edge_colors.hint(tiles, joined, samples, tolerance)
  local stranded = #joins.stranded(joined, #tiles)
  if stranded < #tiles * WORTH_TELLING then
    return nil
  end
  local least, cure = stranded, "say which may touch, with `sockets` in a rules.lua or a terrain set in Tiled"
  local function try(name, value, left)
    if left < least - ((least == stranded or left == 0) and 0 or #tiles * 0.1) then
      least, cure = left, ("--set %s=%d frees %s"):format(name, value, left == 0 and "them all" or stranded - left)
    end
  end
  for _, other in ipairs(#tiles <= MOST_TILES and OTHER_TOLERANCES or {}) do
    try("tolerance", other, stranded_with(tiles, samples, other))
  end
  for _, other in ipairs(#tiles <= MOST_TILES and OTHER_SAMPLES or {}) do
    try("samples", other, stranded_with(tiles, other, tolerance))
  end
  return ("%d of %d tiles cannot be placed, since the colours of their edges find no match: %s"):format(
    stranded,
    #tiles,
    cure
  )
end

return edge_colors
