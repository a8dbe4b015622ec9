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

-- For each of the rules' layers, the painted one of its name, or else the first that is left.
local function matched_layers(kit, painted)
  local matches, taken = {}, {}
  for _, by_name in ipairs { true, false } do
    for number, look in ipairs(kit.layers) do
      for index, layer in ipairs(painted) do
        if not (matches[number] or taken[index]) and (layer.look.name == look.name or not by_name) then
          matches[number], taken[index] = index, true
        end
      end
    end
  end
  local looks = {}
  for index, layer in ipairs(painted) do
    looks[index] = layer.look
  end
  for number, look in ipairs(kit.layers) do
    if not matches[number] then
      looks[#looks + 1] = look
      matches[number] = #looks
    end
  end
  return matches, looks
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
---@param rules_kit Kit
---@return Completion
function half_painted.over(path, rules_kit)
  local own, painting, kit, cells = half_painted.read(path).kit, half_painted.read(path).painting, rules_kit:copy(), {}
  check_shape(kit, own)
  local translate, slots, looks = translator(kit, own), matched_layers(kit, painting.layers)
  kit.shape, kit.layers, kit.extras, kit.arts = own.shape, looks, kept_extras(own, painting, translate), {}
  local _, _, left, top = half_painted.extent(painting)
  for index, stack in pairs(painting.stacks) do
    local gids = {}
    for layer in ipairs(looks) do
      gids[layer] = translate(stack[layer] or 0)
    end
    cells[#cells + 1] = { col = left + index % painting.cols, row = top + index // painting.cols, gids = gids }
  end
  return { kit = kit, slots = slots, cells = cells }
end

return half_painted
