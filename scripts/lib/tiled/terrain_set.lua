-- A terrain set as a tileset: two tiles may touch where the colours along their facing sides agree.
local document = require "lib.tiled.document"
local flips = require "lib.tiled.flips"
local fmap = require "fmap"
local joins = require "lib.tiles.joins"
local pictures = require "lib.tiles.pictures"

local terrain_set = {}

local SPOTS = { { 0, -1 }, { 1, -1 }, { 1, 0 }, { 1, 1 }, { 0, 1 }, { -1, 1 }, { -1, 0 }, { -1, -1 } }
local SIDES = { { 2, 3, 4 }, { 6, 5, 4 }, { 8, 7, 6 }, { 8, 1, 2 } } -- slots, left to right or top to bottom

local function flipped(slots, flags)
  local result = {}
  for slot, spot in ipairs(SPOTS) do
    local x, y = flips.spot(flags, spot[1], spot[2])
    for other, place in ipairs(SPOTS) do
      if place[1] == x and place[2] == y then
        result[other] = slots[slot]
      end
    end
  end
  return result
end

local function allowed_variants(sheet)
  local given = (document.child(sheet.element, "transformations") or { attributes = {} }).attributes
  local across, down, turns = given.hflip == "1", given.vflip == "1", given.rotate == "1"
  local variants, both = {}, turns and (across or down)
  for variant, allowed in ipairs {
    true,
    turns,
    turns or across and down,
    turns,
    across or both,
    both,
    down or both,
    both,
  } do
    if allowed then
      variants[#variants + 1] = variant - 1
    end
  end
  return variants, given.preferuntransformed == "1"
end

-- Colour 0 is "none". Sockets are made of names, so those must differ and hold no hyphen.
local function named_colors(set)
  local colors, seen = { [0] = { name = "none", word = "none", probability = 1 } }, { none = true }
  for number, color in ipairs(set.colors) do
    local word = color.name:gsub("[-%s]", "_")
    colors[number], seen[word] = fmap.merged(color, { word = seen[word] and word .. number or word }), true
  end
  return colors
end

local function slots_in_use(set)
  local used = { edges = false, corners = false }
  for _, tile in ipairs(set.tiles) do
    for slot, color in ipairs(tile.slots) do
      if color > 0 then
        used[slot % 2 == 1 and "edges" or "corners"] = true
      end
    end
  end
  local slots = {}
  for slot = 1, 8 do
    slots[slot] = used[slot % 2 == 1 and "edges" or "corners"] or nil
  end
  return slots
end

local function with_slots(tile, slots, tileset)
  local only
  tile.slots, tile.sockets = slots, {}
  for side, list in ipairs(SIDES) do
    local words = {}
    for _, slot in ipairs(list) do
      if tileset.used[slot] then
        words[#words + 1], only = tileset.colors[slots[slot]].word, (only == nil or only == slots[slot]) and slots[slot]
      end
    end
    tile.sockets[side] = table.concat(words, "-")
  end
  if only then
    tile.color, tile.aliases[tileset.colors[only].name] = only, true
  end
  return tile
end

---Any marked tile, in any flips, whether or not the set allows them.
---@param tileset Tileset
---@param gid integer
---@return Tile?
function terrain_set.marked_tile(tileset, gid)
  local slots = tileset.marks[gid & ~flips.ALL]
  return slots and with_slots(tileset.kit:tile { gid }, flipped(slots, gid), tileset)
end

local function add_tiles(tileset, set)
  local variants, prefers_plain = allowed_variants(set.sheet)
  local plain = {}
  for _, given in ipairs(set.tiles) do
    plain[table.concat(given.slots, " ")], tileset.marks[set.sheet.firstgid + given.id] = true, given.slots
  end
  if #set.tiles * #variants > pictures.MOST_TILES then
    document.reject(set.element, "there are too many tiles: the limit is %d, with their turns", pictures.MOST_TILES)
  end
  for _, given in ipairs(set.tiles) do
    local element = set.sheet.tiles[given.id]
    local weight = element and document.number(element, "probability", 1, 0, 1e9) or 1
    for _, color in ipairs(given.slots) do
      weight = math.min(weight * tileset.colors[color].probability, 1e9)
    end
    for _, variant in ipairs(variants) do
      local tile = terrain_set.marked_tile(tileset, set.sheet.firstgid + given.id | flips.OF_VARIANT[variant])
      local is_needless = prefers_plain and variant > 0 and plain[table.concat(tile.slots, " ")]
      tile.weight = is_needless and 0 or weight
      table.insert(tileset.tiles, tile)
    end
  end
end

-- Where terrains meet only "none", they are patches or paths on an empty ground.
local function needs_empty_tile(tileset)
  local meets_none = false
  for _, tile in ipairs(tileset.tiles) do
    local first
    for slot in pairs(tileset.used) do
      local color = tile.slots[slot]
      if color > 0 and first and first ~= color then
        return false
      end
      first, meets_none = first or color > 0 and color, meets_none or color == 0
    end
  end
  return meets_none
end

---@param set TerrainSet
---@param kit Kit
---@return Tileset
function terrain_set.read(set, kit)
  if not set.tiles[1] then
    local problem = 'the terrain set "%s" has no terrains on its tiles: add terrains in Tiled, and mark the tiles'
    document.reject(set.element, problem, set.name)
  elseif kit.shape.orientation == "hexagonal" then
    document.reject(kit.root, "terrain sets are read only for squares: leave `subset` out to learn from this map")
  end
  kit = kit:copy()
  kit.layers = { { name = set.name ~= "" and set.name or "Ground" } }
  local tileset = { path = kit.root.path, kit = kit, tiles = {}, marks = {} }
  tileset.colors, tileset.used = named_colors(set), slots_in_use(set)
  add_tiles(tileset, set)
  if needs_empty_tile(tileset) then
    local empty = with_slots(kit:tile { 0 }, { 0, 0, 0, 0, 0, 0, 0, 0 }, tileset)
    table.insert(tileset.tiles, fmap.merged(empty, { weight = 1 }))
    tileset.has_empty = true
  end
  tileset.joins = joins.from_sockets(tileset.tiles, false)
  return tileset
end

return terrain_set
