-- A half-painted map as pins. The result keeps all that it holds: its tiles, its other layers and its objects.
local Kit = require "lib.tiled.kit"
local document = require "lib.tiled.document"
local flips = require "lib.tiled.flips"
local fmap = require "fmap"
local layers = require "lib.tiled.layers"

local half_painted = {}

local read = {}

---@param path string
---@return { kit: Kit, painting: Painting }
function half_painted.read(path)
  if not read[path] then
    local root = document.read(path)
    if root.tag ~= "map" then
      document.reject(root, "pins must be a map, and this is a tileset")
    end
    read[path] = { kit = Kit.new(root), painting = layers.read(root) }
  end
  return read[path]
end

---Its size, and where its first cell goes. An infinite map keeps its origin, unless something lies left of it or above.
---@param painting Painting
---@return integer cols
---@return integer rows
---@return integer col
---@return integer row
function half_painted.extent(painting)
  local col, row = math.max(painting.left, painting.left % 2), math.max(painting.top, painting.top % 2)
  return col + painting.cols, row + painting.rows, col, row
end

-- The result numbers tiles as the rules do, and any other tileset comes after theirs.
local function translator(kit, own)
  local firsts, is_shared = {}, false
  for _, sheet in ipairs(own.sheets) do
    for _, known in ipairs(kit.sheets) do
      if known.identity == sheet.identity and not firsts[sheet] then
        firsts[sheet], is_shared = known.firstgid, true
      end
    end
    if not firsts[sheet] then
      local last = kit.sheets[#kit.sheets]
      firsts[sheet] = last.firstgid + last:count()
      table.insert(kit.sheets, setmetatable(fmap.merged(sheet, { firstgid = firsts[sheet] }), getmetatable(sheet)))
    end
  end
  if own.sheets[1] and not is_shared then
    document.reject(
      own.root,
      "it is painted with none of the tilesets of %s: use the same picture in both",
      kit.root.path
    )
  end
  return function(gid)
    local sheet, id = own:find(gid)
    if gid ~= 0 then
      own:art(gid) -- which names a tile that is not there
    end
    return gid == 0 and 0 or firsts[sheet] + id | gid & flips.ALL
  end
end

-- For each of the rules' layers, the gids that it may have, without their flips.
local function gids_by_layer(tileset)
  local sets = {}
  for number in ipairs(tileset.kit.layers) do
    sets[number] = {}
  end
  for _, tile in ipairs(tileset.tiles) do
    local next_word = tile.gids:gmatch "%d+"
    for _, set in ipairs(sets) do
      set[tonumber(next_word()) & ~flips.ALL] = true
    end
  end
  return sets
end

-- How many cells of a painted layer hold a tile; with `among`, one of those.
local function count_painted(cells, index, among)
  local count = 0
  for _, cell in ipairs(cells) do
    local gid = cell.gids[index] & ~flips.ALL
    count = count + (gid ~= 0 and (not among or among[gid]) and 1 or 0)
  end
  return count
end

-- For each of the rules' layers, the painted one of its name, or else with most of its tiles, or else the emptiest.
local function matched_layers(tileset, painted, cells)
  local kit, own_gids, matches, taken = tileset.kit, gids_by_layer(tileset), {}, {}
  local function by_name(number, index)
    return painted[index].look.name == kit.layers[number].name and 1 or 0
  end
  local function by_tiles(number, index)
    return count_painted(cells, index, own_gids[number])
  end
  local function by_room(_, index)
    return #cells + 1 - count_painted(cells, index)
  end
  for _, score_of in ipairs { by_name, by_tiles, by_room } do
    for number in ipairs(kit.layers) do
      local best = 0
      for index in ipairs(matches[number] and {} or painted) do
        local score = taken[index] and 0 or score_of(number, index)
        if score > best then
          matches[number], best = index, score
        end
      end
      taken[matches[number] or 0] = true
    end
  end
  return matches
end

-- The result's layers, and the place of each of the rules'. A new one goes under those that the rules put over it.
local function all_layers(kit, painted, matches)
  local list, slots = {}, {}
  for index, layer in ipairs(painted) do
    list[index] = { look = layer.look, index = index }
  end
  for number, index in pairs(matches) do
    list[index].number = number
  end
  for number, look in ipairs(kit.layers) do
    local place = 1
    while list[place] and (list[place].number or 0) < number do
      place = place + 1
    end
    if not matches[number] then
      table.insert(list, place, { look = look, number = number })
    end
  end
  for place, layer in ipairs(list) do
    if layer.number then
      slots[layer.number] = place
    end
  end
  return list, slots
end

local function kept_extras(own, painting, translate)
  local extras, _, _, col, row = {}, half_painted.extent(painting)
  for _, properties in ipairs(document.children(own.root, "properties")) do
    extras[#extras + 1] = fmap.merged(document.kept(properties), { is_below = true })
  end
  for _, other in ipairs(painting.others) do
    local kept = fmap.merged(document.kept(other.element), { is_below = other.is_below })
    for _, object in ipairs(kept.children) do
      local gid = math.tointeger(tonumber(object.attributes.gid or ""))
      object.attributes.gid = gid and tostring(translate(gid))
    end
    local shifts =
      { offsetx = (col - painting.left) * own.shape.tilewidth, offsety = (row - painting.top) * own.shape.tileheight }
    for name, shift in pairs(shifts) do
      if shift ~= 0 then
        kept.attributes[name] = tostring((tonumber(kept.attributes[name] or 0) or 0) + shift)
      end
    end
    extras[#extras + 1] = kept
  end
  return extras
end

local function check_shape(kit, own)
  for _, key in ipairs { "orientation", "staggeraxis" } do
    if kit.shape[key] ~= own.shape[key] then
      document.reject(own.root, 'its %s is "%s", and that of the rules is "%s"', key, own.shape[key], kit.shape[key])
    end
  end
end

---@class Completion
---@field kit Kit that of the result
---@field slots integer[] which of its layers each of the rules' is
---@field cells { col: integer, row: integer, gids: integer[] }[] those that hold anything

---@param path string
---@param tileset Tileset
---@return Completion
function half_painted.over(path, tileset)
  local own, painting, kit, cells =
    half_painted.read(path).kit, half_painted.read(path).painting, tileset.kit:copy(), {}
  check_shape(kit, own)
  local translate, _, _, left, top = translator(kit, own), half_painted.extent(painting)
  for index, stack in pairs(painting.stacks) do
    local gids = {}
    for layer, gid in ipairs(stack) do
      gids[layer] = translate(gid)
    end
    cells[#cells + 1] = { col = left + index % painting.cols, row = top + index // painting.cols, gids = gids }
  end
  local list, slots = all_layers(kit, painting.layers, matched_layers(tileset, painting.layers, cells))
  local looks = {}
  for place, layer in ipairs(list) do
    looks[place] = layer.look
    for _, cell in ipairs(layer.index and {} or cells) do
      table.insert(cell.gids, place, 0)
    end
  end
  kit.shape, kit.layers, kit.extras, kit.arts = own.shape, looks, kept_extras(own, painting, translate), {}
  return { kit = kit, slots = slots, cells = cells }
end

return half_painted
