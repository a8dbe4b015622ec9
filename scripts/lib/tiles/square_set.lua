-- Square tiles, whose sockets are written in rules.lua or read from their pictures.
local clauses = require "lib.tiles.clauses"
local joins = require "lib.tiles.joins"
local pictures = require "lib.tiles.pictures"

local SIDES = joins.sides()
local EAST, SOUTH, WEST, NORTH = 1, 2, 3, 4

local function reversed(socket)
  local parts = {}
  for part in socket:gmatch "[^-]+" do
    table.insert(parts, 1, part)
  end
  return table.concat(parts, "-")
end

-- Sockets are written north, east, south, west, and the parts of each run left to right or top to bottom.
local function written_sockets(rules, entry, quarters, mirrored)
  local north, east, south, west = entry.sockets:match "^%s*(%S+)%s+(%S+)%s+(%S+)%s+(%S+)%s*$"
  if not north then
    rules:reject({ "tiles", entry.name, "sockets" }, "sockets are four words: north, east, south and west")
  end
  for _ = 1, quarters do
    north, east, south, west = east, reversed(south), west, reversed(north)
  end
  if mirrored then
    north, east, south, west = reversed(north), west, reversed(south), east
  end
  return { east, south, west, north }
end

local function sampled_socket(picture, side, samples)
  local cols, rows, colors = picture.red.cols, picture.red.rows, {}
  local length = (side == EAST or side == WEST) and rows or cols
  for index = 1, math.min(samples, length) do
    local along = samples < length and index * (length // (samples + 1)) or index - 1
    local col = side == EAST and cols - 1 or side == WEST and 0 or along
    colors[index] = pictures.color_at(picture, col, side == SOUTH and rows - 1 or side == NORTH and 0 or along)
  end
  return table.concat(colors, "-")
end

local function picture_sockets(rules, picture, samples)
  local sockets = {}
  local image = { width = picture.red.cols, height = picture.red.rows }
  function image.pixel(_, col, row)
    return pictures.pixel(picture, col, row)
  end
  for side, name in ipairs(SIDES) do
    local socket = not rules.socket and sampled_socket(picture, side, samples) or rules.socket(image, name)
    if type(socket) ~= "string" and type(socket) ~= "number" then
      rules:reject({ "socket" }, "the socket function must return a string or a number, not " .. type(socket))
    end
    sockets[side] = tostring(socket)
  end
  return sockets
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

local function repeats(variants, tile)
  for _, other in ipairs(variants) do
    if
      table.concat(other.sockets, " ") == table.concat(tile.sockets, " ") and pictures.same(other.picture, tile.picture)
    then
      return true
    end
  end
end

-- Variants are numbered as in XML tilesets: 0 to 3 turn anticlockwise, and 4 to 7 are their mirrors.
local function variants_of(rules, entry, picture, samples)
  if entry.turns and picture.red.cols ~= picture.red.rows then
    rules:reject({ "tiles", entry.name, "turns" }, "only a square picture can be turned")
  end
  local variants = {}
  for variant = 0, 7 do
    local quarters, mirrored = variant % 4, variant >= 4
    if (entry.turns or quarters == 0) and (entry.mirror or not mirrored) then
      local tile = { name = entry.name, variant = variant, where = entry.where }
      tile.picture = pictures.oriented(picture, quarters, mirrored)
      tile.sockets = entry.sockets and written_sockets(rules, entry, quarters, mirrored)
        or picture_sockets(rules, tile.picture, samples)
      variants[#variants + 1] = not repeats(variants, tile) and tile or nil
    end
  end
  for _, tile in ipairs(variants) do
    tile.weight = entry.weight / #variants
  end
  return variants
end

---@param rules Rules
---@param settings { subset: string?, samples: integer?, tolerance: number? }
---@return Tileset
return function(rules, settings)
  local samples, tolerance = settings.samples or rules.samples or 3, settings.tolerance or rules.tolerance or 0
  if not math.tointeger(samples) or samples < 1 then
    rules:reject({ "samples" }, "samples must be a whole number from 1")
  end
  local entries, paths, tiles = rules:entries(settings.subset), {}, {}
  for index, entry in ipairs(entries) do
    paths[index] = rules.files[entry.name]
  end
  for index, picture in ipairs(pictures.read_alike(paths)) do
    local variants = variants_of(rules, entries[index], picture, samples // 1 | 0)
    table.move(variants, 1, #variants, #tiles + 1, tiles)
  end
  local tileset = { path = rules.path, tiles = tiles }
  tileset.joins = joins.from_sockets(tiles, false, tolerance > 0 and within(tolerance) or nil)
  return clauses.apply(rules, tileset)
end
