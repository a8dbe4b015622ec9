-- Square tiles, whose sockets are written in rules.lua or read from their pictures.
local clauses = require "lib.tiles.clauses"
local edge_colors = require "lib.tiles.edge_colors"
local flips = require "lib.tiled.flips"
local joins = require "lib.tiles.joins"
local pictures = require "lib.tiles.pictures"
local slips = require "lib.tiles.slips"

local SIDES = joins.sides()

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

local function picture_sockets(rules, picture, samples)
  local sockets = {}
  local image = { width = picture.red.cols, height = picture.red.rows }
  function image.pixel(_, col, row)
    return pictures.pixel(picture, col, row)
  end
  for side, name in ipairs(SIDES) do
    local socket = not rules.socket and edge_colors.socket(picture, side, samples) or rules.socket(image, name)
    if type(socket) ~= "string" and type(socket) ~= "number" then
      rules:reject({ "socket" }, "the socket function must return a string or a number, not " .. type(socket))
    end
    sockets[side] = tostring(socket)
  end
  return sockets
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
      tile.gids = rules.kit and tostring(tonumber(entry.name) + 1 | flips.OF_VARIANT[variant])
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

-- A sheet's are cut already.
local function pictures_of(rules, entries)
  local sources = {}
  for index, entry in ipairs(entries) do
    sources[index] = rules.files[entry.name]
  end
  return rules.kit and sources or pictures.read_alike(sources)
end

---@param rules Rules
---@param settings Reading
---@return Tileset
return function(rules, settings)
  local samples, tolerance = math.tointeger(settings.samples or 3), settings.tolerance or 0
  if not samples or samples < 1 then
    rules:reject({ "samples" }, "samples must be a whole number from 1")
  elseif rules.terrains then
    rules:reject({ "terrains" }, "`terrains` is for terrain sets and hex masks, and this is a sheet")
  end
  local entries, tiles, is_sampled = rules:entries(settings.subset), {}, not rules.socket
  for index, picture in ipairs(pictures_of(rules, entries)) do
    local variants = variants_of(rules, entries[index], picture, samples)
    table.move(variants, 1, #variants, #tiles + 1, tiles)
    is_sampled = is_sampled and not entries[index].sockets
  end
  local tileset = { path = rules.path, kit = rules.kit, tiles = tiles, joins = edge_colors.joins(tiles, tolerance) }
  tileset.problems = slips(rules, entries, tiles)
  if is_sampled and not rules.allow then
    tileset.hint = edge_colors.hint(tiles, tileset.joins, samples, tolerance)
    tileset.problems[#tileset.problems + 1] = tileset.hint and rules:located({ "samples" }, tileset.hint)
  end
  return clauses.apply(rules, tileset)
end
