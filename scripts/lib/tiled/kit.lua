-- What a Tiled map is made with: the shape of its cells, its tilesets and its layers. A tile is a stack of gids.
local Sheet = require "lib.tiled.sheet"
local document = require "lib.tiled.document"
local flips = require "lib.tiled.flips"
local fmap, grid, private, raster = require "fmap", require "fmap.grid", require "fmap.private", require "fmap.raster"
local pictures = require "lib.tiles.pictures"

---@class Kit
---@field root Element
---@field shape table the attributes of a map that say how its cells lie
---@field sheets Sheet[] by their first gid
---@field layers table[] each one's name, opacity and so on
---@field extras table[] other elements to keep
---@field arts table<integer, table> by gid
local Kit = {}
Kit.__index = Kit

local ORIENTATIONS = { orthogonal = true, hexagonal = true, isometric = true }

local function shape_of(map)
  local given = map.attributes
  local shape = { orientation = given.orientation or "orthogonal", renderorder = given.renderorder or "right-down" }
  if not ORIENTATIONS[shape.orientation] then
    local problem = 'a map whose orientation is "%s" cannot be used: make it orthogonal, hexagonal or isometric'
    document.reject(map, problem, shape.orientation == "staggered" and "isometric (staggered)" or shape.orientation)
  end
  shape.tilewidth, shape.backgroundcolor = document.number(map, "tilewidth", nil, 1, 4096), given.backgroundcolor
  shape.tileheight = document.number(map, "tileheight", nil, 1, 4096)
  if shape.orientation == "hexagonal" then
    shape.hexsidelength = document.number(map, "hexsidelength", 0, 0, 4096)
    shape.staggeraxis = given.staggeraxis == "x" and "x" or "y"
    shape.staggerindex = given.staggerindex == "even" and "even" or "odd"
  end
  return shape
end

---@param root Element a map or a tileset
---@param is_embedded boolean? a tileset has no file of its own
---@return Kit
function Kit.new(root, is_embedded)
  local self = setmetatable({ root = root, sheets = {}, layers = {}, extras = {}, arts = {} }, Kit)
  if root.tag == "tileset" then
    local lattice = document.child(root, "grid")
    local size = { tilewidth = root.attributes.tilewidth, tileheight = root.attributes.tileheight }
    if lattice and lattice.attributes.orientation == "isometric" then
      size = { orientation = "isometric", tilewidth = lattice.attributes.width, tileheight = lattice.attributes.height }
    end
    self.sheets[1], self.shape = Sheet.new(root, not is_embedded), shape_of(fmap.merged(root, { attributes = size }))
    return self
  end
  self.shape = shape_of(root)
  for index, element in ipairs(document.children(root, "tileset")) do
    self.sheets[index] = Sheet.new(element)
    self.sheets[index].firstgid = document.number(element, "firstgid", 1, 1, 0xfffffff)
  end
  table.sort(self.sheets, function(a, b)
    return a.firstgid < b.firstgid
  end)
  return self
end

---A copy that can be changed.
---@return Kit
function Kit:copy()
  local lists =
    { shape = fmap.merged(self.shape), sheets = fmap.merged(self.sheets), layers = fmap.merged(self.layers) }
  return setmetatable(fmap.merged(self, lists, { extras = {}, arts = fmap.merged(self.arts) }), Kit)
end

---@param gid integer
---@return Sheet?
---@return integer? id within it
function Kit:find(gid)
  gid = gid & ~flips.ALL
  for index = #self.sheets, 1, -1 do
    if gid >= self.sheets[index].firstgid then
      return self.sheets[index], gid - self.sheets[index].firstgid
    end
  end
end

---A gid's picture, and where its top left lies against that of its cell.
---@param gid integer
---@return { picture: Picture, x: integer, y: integer, turn: integer? }
function Kit:art(gid)
  if not self.arts[gid] then
    local sheet, id = self:find(gid)
    local picture, flags, turn = sheet and sheet:picture(id), gid & flips.ALL, nil
    if not picture then
      local problem = "it uses the tile %d%s, which is not there: was its picture cut down, or its tileset removed?"
      document.reject(self.root, problem, id or gid & ~flips.ALL, sheet and ' of "' .. sheet.name .. '"' or "")
    elseif self.shape.orientation == "hexagonal" then -- there the lower two flags are turns
      turn = (flags & flips.DIAGONAL ~= 0 and 60 or 0) + (flags & flips.THIRD_TURN ~= 0 and 120 or 0)
      flags = flags & ~flips.DIAGONAL
    end
    picture = flips.picture(flags, picture)
    local y = self.shape.tileheight - picture.red.rows + sheet.offset[2]
    self.arts[gid] = { picture = picture, x = sheet.offset[1], y = y, turn = turn ~= 0 and turn or nil }
  end
  return self.arts[gid]
end

-- Tiled writes #aarrggbb.
local function as_in_layer(picture, look)
  local alpha, color = (look.tintcolor or ""):match "^#(%x?%x?)(%x%x%x%x%x%x)$"
  local strength = look.visible == false and 0 or (look.opacity or 1) * (tonumber(alpha or "", 16) or 255) / 255
  if strength == 1 and not color then
    return picture
  end
  local red, green, blue = raster.color("#" .. (color or "fff"))
  return {
    red = picture.red * red,
    green = picture.green * green,
    blue = picture.blue * blue,
    alpha = picture.alpha * strength,
  }
end

local function over(below, above)
  local under = below.alpha * (1 - above.alpha)
  local result = { alpha = above.alpha + under }
  for _, name in ipairs { "red", "green", "blue" } do
    result[name] = (above[name] * above.alpha + below[name] * under) / result.alpha:max(1e-6)
  end
  return result
end

local function fills_cell(art, shape)
  local red = art.picture.red
  return art.x == 0 and art.y == 0 and red.cols == shape.tilewidth and red.rows == shape.tileheight
end

local function within_cell(art, shape)
  if fills_cell(art, shape) then
    return art.picture
  end
  local xs, ys = grid.new({ cols = shape.tilewidth, rows = shape.tileheight }):coordinates()
  xs, ys = xs - art.x, ys - art.y
  local picture = pictures.map(art.picture, function(channel)
    return channel:pick(xs, ys)
  end)
  picture.alpha = picture.alpha * xs:min(ys):min(art.picture.red.cols - xs):min(art.picture.red.rows - ys):above(0)
  return picture
end

---A tile, named by its ids, whose picture is what its stack shows within the cell.
---@param gids integer[] one for each layer; 0 for none
---@return Tile
function Kit:tile(gids)
  local tile, names = { gids = table.concat(gids, " "), aliases = {} }, {}
  for layer, gid in ipairs(gids) do
    if gid ~= 0 then
      local picture, sheet, id = within_cell(self:art(gid), self.shape), self:find(gid)
      picture = as_in_layer(picture, self.layers[layer] or {})
      tile.picture, tile.variant =
        tile.picture and over(tile.picture, picture) or picture, tile.variant or flips.variant_of(gid)
      names[#names + 1] = (self.sheets[2] and sheet.name .. ":" or "") .. id
      for _, word in ipairs { names[#names], table.unpack(sheet:aliases(id)) } do
        tile.aliases[word] = true
      end
    end
  end
  local clear = grid.new { cols = self.shape.tilewidth, rows = self.shape.tileheight }
  tile.picture = tile.picture or { red = clear, green = clear, blue = clear, alpha = clear }
  tile.name, tile.variant = names[1] and table.concat(names, "+") or "empty", tile.variant or 0
  return tile
end

-- By layer and gid; or nil if each tile's own picture tells it all.
function Kit:loose_arts(tiles)
  local arts, is_loose = {}, self.shape.orientation ~= "orthogonal"
  for _, tile in ipairs(tiles) do
    local layer = 0
    for word in tile.gids:gmatch "%d+" do
      layer = layer + 1
      if word ~= "0" and not arts[layer .. " " .. word] then
        local art = self:art(tonumber(word))
        arts[layer .. " " .. word] = fmap.merged(art, { picture = as_in_layer(art.picture, self.layers[layer]) })
        is_loose = is_loose or not fills_cell(art, self.shape)
      end
    end
  end
  return is_loose and arts or nil
end

---What a world keeps, so that these tiles can be drawn as Tiled draws them and written as a map of the user's own.
---@param tiles Tile[]
---@return table
function Kit:kept(tiles)
  local tilesets = {}
  for index, sheet in ipairs(self.sheets) do
    tilesets[index] = { tag = "tileset", attributes = {}, files = {}, children = {} }
    if sheet.file then
      tilesets[index].files.source = private.from_working_folder(sheet.file)
    else
      tilesets[index] = document.kept(sheet.element)
    end
    tilesets[index].attributes.firstgid = tostring(sheet.firstgid)
  end
  return {
    shape = self.shape,
    tilesets = tilesets,
    layers = self.layers,
    extras = self.extras,
    arts = self:loose_arts(tiles),
  }
end

return Kit
