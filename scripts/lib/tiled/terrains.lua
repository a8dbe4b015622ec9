-- A tileset's terrain sets, in each form that Tiled has saved them.
local document = require "lib.tiled.document"

local terrains = {}

---@class TerrainSet
---@field name string
---@field element Element
---@field sheet Sheet
---@field colors { name: string, probability: number, share: number?, size: number? }[]
---@field tiles { id: integer, slots: integer[], element: Element }[] colours, clockwise from the top edge

local function color_of(element, number)
  local name = element.attributes.name or ""
  local color = { name = name ~= "" and name or "terrain " .. number }
  color.probability = document.number(element, "probability", 1, 0, 1e9)
  for _, property in ipairs(document.children(document.child(element, "properties"), "property")) do
    local key = (property.attributes.name or ""):lower()
    if key == "share" then
      color.share = document.number(property, "value", nil, 0, 1.0)
    elseif key == "size" then
      color.size = document.number(property, "value", nil, 1, 4096.0)
    end
  end
  return color
end

local function add_colors(set, elements)
  for _, element in ipairs(elements) do
    table.insert(set.colors, color_of(element, #set.colors + 1))
  end
  if #set.colors > 255 then
    document.reject(set.element, "a terrain set has at most 255 terrains")
  end
end

local function add_tile(set, element, id, slots)
  for slot = 1, 8 do
    if #slots ~= 8 or not (slots[slot] == 0 or set.colors[slots[slot]]) then
      document.reject(element, "the tile %d needs eight terrains from 0 to %d: mark it again in Tiled", id, #set.colors)
    end
  end
  if math.max(table.unpack(slots)) > 0 then
    table.insert(set.tiles, { id = id, slots = slots, element = element })
  end
end

-- Before Tiled 1.5 it was a hexadecimal number, and edges and corners had colours of their own.
local function slots_in(wangid, edge_colors, is_old)
  local slots, packed = {}, wangid:match "^0x(%x+)$"
  for slot = 1, packed and 8 or 0 do
    slots[slot] = tonumber(packed, 16) >> 4 * (slot - 1) & 15
  end
  for word in (packed and "" or wangid):gmatch "[^,%s]+" do
    slots[#slots + 1] = math.tointeger(tonumber(word)) or -1
  end
  for slot = 2, is_old and #slots or 0, 2 do
    slots[slot] = slots[slot] > 0 and slots[slot] + edge_colors or slots[slot]
  end
  return slots
end

local function from_wangset(sheet, element)
  local set = { name = element.attributes.name or "", element = element, sheet = sheet, colors = {}, tiles = {} }
  add_colors(set, document.children(element, "wangcolor"))
  local is_old, edges = not set.colors[1], document.children(element, "wangedgecolor")
  add_colors(set, edges)
  add_colors(set, document.children(element, "wangcornercolor"))
  for _, tile in ipairs(document.children(element, "wangtile")) do
    local slots = slots_in(tile.attributes.wangid or "", #edges, is_old)
    for slot = element.attributes.type == "edge" and 2 or 1, #slots, 2 do -- a set's type rules over what is left in it
      if element.attributes.type == "edge" or element.attributes.type == "corner" then
        slots[slot] = 0
      end
    end
    add_tile(set, tile, document.number(tile, "tileid", nil, 0, 1 << 24), slots)
  end
  return set
end

local function from_terrain_types(sheet, element)
  local set = { name = "Terrains", element = element, sheet = sheet, colors = {}, tiles = {} }
  add_colors(set, document.children(element, "terrain"))
  for id, tile in pairs(sheet.tiles) do
    local corners = {}
    for word in ((tile.attributes.terrain or ",,,") .. ","):gmatch "([^,]*)," do
      corners[#corners + 1] = (math.tointeger(tonumber(word)) or -1) + 1
    end
    add_tile(set, tile, id, { 0, corners[2] or -1, 0, corners[4] or -1, 0, corners[3] or -1, 0, corners[1] })
  end
  return set
end

---Every terrain set of a kit's tilesets.
---@param kit Kit
---@return TerrainSet[]
function terrains.sets(kit)
  local sets = {}
  for _, sheet in ipairs(kit.sheets) do
    for _, element in ipairs(document.children(document.child(sheet.element, "wangsets"), "wangset")) do
      sets[#sets + 1] = from_wangset(sheet, element)
    end
    for _, element in ipairs(document.children(sheet.element, "terraintypes")) do
      sets[#sets + 1] = from_terrain_types(sheet, element)
    end
  end
  if not sets[1] then
    local fix = "add one in Tiled's Terrain Sets view and mark its tiles, or paint an example map and name that"
    document.reject(kit.root, "it has no terrain set, so nothing says which tiles may touch: %s", fix)
  end
  return sets
end

return terrains
