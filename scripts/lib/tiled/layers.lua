-- The layers of a Tiled map, in every encoding, and the stack of tiles that they make in each cell.
local document = require "lib.tiled.document"
local fmap, private = require "fmap", require "fmap.private"

local layers = {}

local LONGEST_SIDE, MOST_CELLS, MOST_LAYERS, FARTHEST = 4096, 1 << 22, 64, 1 << 28
local COMPRESSIONS = { zlib = true, gzip = true, zstd = true }
local RESAVE = "in Tiled's Map Properties, set Tile Layer Format to CSV, and save again"

local function from_base64(element, compression, count)
  local bytes = private.from_base64(element.text or "")
  if compression ~= "" and not COMPRESSIONS[compression] then
    document.reject(element, 'the compression "%s" is unknown: %s', compression, RESAVE)
  elseif compression ~= "" then
    bytes = private.decompress(bytes, compression, 4 * count)
      or document.reject(element, "this layer's %s data is damaged, or is not %d tiles: %s", compression, count, RESAVE)
  end
  local gids = {}
  for index = 1, #bytes // 4 do
    gids[index] = ("<I4"):unpack(bytes, 4 * index - 3)
  end
  return gids
end

local function gids_in(element, data, count)
  local encoding, gids = data.attributes.encoding, {}
  if encoding == "base64" then
    gids = from_base64(element, data.attributes.compression or "", count)
  elseif encoding == "csv" then
    for word in (element.text or ""):gmatch "[^%s,]+" do
      local gid = word:find "^%d+$" and math.tointeger(tonumber(word))
      gids[#gids + 1] = gid and gid < 1 << 32 and gid or document.reject(element, '"%s" is no tile\'s number', word)
    end
  elseif encoding then
    document.reject(data, 'the encoding "%s" is unknown: %s', encoding, RESAVE)
  else
    for index, tile in ipairs(document.children(element, "tile")) do
      gids[index] = document.number(tile, "gid", 0, 0, 0xffffffff)
    end
  end
  if #gids ~= count then
    document.reject(element, "this layer holds %d tiles, and its size needs %d: save it again from Tiled", #gids, count)
  end
  return gids
end

local function blocks_of(element, map, budget)
  local data, blocks = document.child(element, "data"), {}
  local function add(holder, sized, x, y)
    local cols = document.number(sized, "width", map.attributes.width, 1, LONGEST_SIDE)
    local rows = document.number(sized, "height", map.attributes.height, 1, LONGEST_SIDE)
    budget.cells = budget.cells - cols * rows
    if budget.cells < 0 then
      document.reject(element, "the map is too large: its layers may have %d cells in all", MOST_CELLS)
    end
    blocks[#blocks + 1] = { x = x, y = y, cols = cols, rows = rows, gids = gids_in(holder, data, cols * rows) }
  end
  for _, chunk in ipairs(document.children(data, "chunk")) do
    add(
      chunk,
      chunk,
      document.number(chunk, "x", 0, -FARTHEST, FARTHEST),
      document.number(chunk, "y", 0, -FARTHEST, FARTHEST)
    )
  end
  if data and not blocks[1] and map.attributes.infinite ~= "1" then
    add(data, element, 0, 0)
  end
  return blocks
end

local function collect(parent, inherited, map, found)
  for _, element in ipairs(parent) do
    local given = element.attributes
    if element.tag == "layer" or element.tag == "group" then
      local look = { opacity = inherited.opacity * document.number(element, "opacity", 1, 0, 1.0) }
      look.visible, look.tintcolor = inherited.visible and given.visible ~= "0", given.tintcolor or inherited.tintcolor
      if (tonumber(given.offsetx or 0) or 0) ~= 0 or (tonumber(given.offsety or 0) or 0) ~= 0 then
        fmap.warn(('%s: the offset of the layer "%s" is left out'):format(element.path, given.name))
      end
      if element.tag == "group" then
        collect(element, look, map, found)
      elseif #found == MOST_LAYERS then
        document.reject(element, "there are too many tile layers: the limit is %d", MOST_LAYERS)
      else
        local properties = document.child(element, "properties")
        look.name, look.class, look.properties = given.name or "", given.class, properties and document.kept(properties)
        found[#found + 1] = { look = look, element = element, blocks = blocks_of(element, map, found) }
      end
    elseif element.tag == "objectgroup" or element.tag == "imagelayer" then
      table.insert(found.others, { element = element, is_below = not found[1] })
    end
  end
  return found
end

local function each_tile(list, action)
  for number, layer in ipairs(list) do
    for _, block in ipairs(layer.blocks) do
      for index, gid in ipairs(block.gids) do
        if gid ~= 0 then
          action(number, block.x + (index - 1) % block.cols, block.y + (index - 1) // block.cols, gid)
        end
      end
    end
  end
end

-- An infinite map is as large as what is painted on it.
local function bounds_of(map, list)
  if map.attributes.infinite ~= "1" then
    return 0,
      0,
      document.number(map, "width", nil, 1, LONGEST_SIDE),
      document.number(map, "height", nil, 1, LONGEST_SIDE)
  end
  local left, top, right, bottom = FARTHEST, FARTHEST, -FARTHEST, -FARTHEST
  each_tile(list, function(_, x, y)
    left, top, right, bottom = math.min(left, x), math.min(top, y), math.max(right, x), math.max(bottom, y)
  end)
  if right < left then
    return 0, 0, 1, 1
  elseif math.max(right - left, bottom - top) >= LONGEST_SIDE then
    document.reject(map, "what is painted spans more than %d cells: keep it in one place", LONGEST_SIDE)
  end
  return left, top, right - left + 1, bottom - top + 1
end

---@class Painting
---@field left integer with `top`, where its first cell lies in an infinite map
---@field top integer
---@field cols integer
---@field rows integer
---@field stacks table<integer, integer[]> each layer's gid by row * cols + col; nil where all are empty
---@field layers { look: table, element: Element }[]
---@field others { element: Element, is_below: boolean }[] layers of objects and pictures

---@param map Element
---@return Painting
function layers.read(map)
  local list = collect(map, { opacity = 1, visible = true }, map, { others = {}, cells = MOST_CELLS })
  local left, top, cols, rows = bounds_of(map, list)
  if cols * rows > MOST_CELLS then
    document.reject(map, "the map is too large: the limit is %d cells", MOST_CELLS)
  end
  local stacks, empty = {}, {}
  for number in ipairs(list) do
    empty[number] = 0
  end
  each_tile(list, function(number, x, y, gid)
    if x - left < cols and y - top < rows and x >= left and y >= top then
      local index = (y - top) * cols + x - left
      stacks[index] = stacks[index] or { table.unpack(empty) }
      stacks[index][number] = gid
    end
  end)
  return { left = left, top = top, cols = cols, rows = rows, stacks = stacks, layers = list, others = list.others }
end

return layers
