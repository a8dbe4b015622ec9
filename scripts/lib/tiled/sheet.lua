-- One of Tiled's tilesets: a sheet that is cut up, or a collection of single pictures.
local document = require "lib.tiled.document"
local fmap, grid, raster = require "fmap", require "fmap.grid", require "fmap.raster"
local pictures = require "lib.tiles.pictures"
local private = require "fmap.private"

---@class Sheet
---@field element Element
---@field file string? its own, unless it is embedded
---@field identity string the same for two that hold the same tiles
---@field name string
---@field width integer of a tile
---@field height integer
---@field offset integer[]
---@field tiles table<integer, Element> those that have one, by id
---@field firstgid integer
---@field private cut table? the picture, once it is read
local Sheet = {}
Sheet.__index = Sheet

local LARGEST_TILE, MOST_PIXELS, MOST_ID = 4096, 8192 * 8192, 1 << 24

local function read_image(image)
  local picture, trans = pictures.read(document.source_of(image, "picture"), MOST_PIXELS), image.attributes.trans
  local ok, red, green, blue = pcall(raster.color, "#" .. (trans or ""):gsub("#", ""))
  if ok then
    local off = (picture.red - red):abs() + (picture.green - green):abs() + (picture.blue - blue):abs()
    picture.alpha = picture.alpha * off:above(0.002)
  end
  return picture
end

---@param element Element a tileset, or a map's reference to one
---@param is_file boolean? it is the root of a file of its own
---@return Sheet
function Sheet.new(element, is_file)
  if element.attributes.source and not is_file then
    local root = document.read(document.source_of(element, "tileset"))
    if root.tag ~= "tileset" then
      document.reject(element, '"%s" is a map, and not a tileset', element.attributes.source)
    end
    return Sheet.new(root, true)
  end
  local self =
    { element = element, file = is_file and element.path or nil, tiles = {}, firstgid = 1, offset = { 0, 0 } }
  self.name = element.attributes.name or "tileset"
  self.width = document.number(element, "tilewidth", nil, 1, LARGEST_TILE)
  self.height = document.number(element, "tileheight", nil, 1, LARGEST_TILE)
  for _, offset in ipairs(document.children(element, "tileoffset")) do
    self.offset = { document.number(offset, "x", 0, -9999, 9999), document.number(offset, "y", 0, -9999, 9999) }
  end
  local image = document.child(element, "image")
  for _, tile in ipairs(document.children(element, "tile")) do
    self.tiles[document.number(tile, "id", nil, 0, MOST_ID)], image = tile, image or document.child(tile, "image")
  end
  local first = image and image.attributes.source and document.path_of(image, image.attributes.source)
  self.identity = ("%dx%d %s"):format(
    self.width,
    self.height,
    first and private.from_working_folder(first) or self.name
  )
  return setmetatable(self, Sheet)
end

-- The picture is measured, since Tiled does not trust the sizes in the file either.
function Sheet:cutting()
  local image = document.child(self.element, "image")
  if image and not self.cut then
    local cut = { picture = read_image(image), margin = document.number(self.element, "margin", 0, 0, LARGEST_TILE) }
    cut.spacing = document.number(self.element, "spacing", 0, 0, LARGEST_TILE)
    cut.columns = (cut.picture.red.cols - cut.margin + cut.spacing) // (self.width + cut.spacing)
    cut.rows = (cut.picture.red.rows - cut.margin + cut.spacing) // (self.height + cut.spacing)
    if cut.columns < 1 or cut.rows < 1 then
      local problem = "its picture of %dx%d pixels has no room for a tile of %dx%d: give the right size of a tile"
      document.reject(image, problem, cut.picture.red.cols, cut.picture.red.rows, self.width, self.height)
    end
    local saved = tonumber(self.element.attributes.columns or "")
    if saved and saved > 0 and saved ~= cut.columns then
      local notice = "%s: it was saved with %g columns of tiles, and its picture now has %d: let Tiled adjust its ids"
      fmap.warn(notice:format(self.element.path, saved, cut.columns))
    end
    self.cut = cut
  end
  return self.cut
end

---One more than its highest id.
---@return integer
function Sheet:count()
  local cut, count = self:cutting(), 0
  for id in next, self.tiles do
    count = math.max(count, id + 1)
  end
  return cut and cut.columns * cut.rows or count
end

local function part_of(picture, x, y, width, height)
  local xs, ys = grid.new({ cols = width, rows = height }):coordinates()
  xs, ys = xs + x, ys + y
  return pictures.map(picture, function(channel)
    return channel:pick(xs, ys)
  end)
end

---@param id integer
---@return Picture? nil if it has no such tile
function Sheet:picture(id)
  local cut, tile = self:cutting(), self.tiles[id]
  if cut and id < cut.columns * cut.rows then
    local x, y = id % cut.columns * (self.width + cut.spacing), id // cut.columns * (self.height + cut.spacing)
    return part_of(cut.picture, x + cut.margin, y + cut.margin, self.width, self.height)
  elseif not document.child(tile, "image") then
    return nil
  end
  local whole = read_image(document.child(tile, "image"))
  local function number(name, default, least)
    return document.number(tile, name, default, least, LARGEST_TILE)
  end
  return part_of(
    whole,
    number("x", 0, 0),
    number("y", 0, 0),
    number("width", whole.red.cols, 1),
    number("height", whole.red.rows, 1)
  )
end

---@param id integer
---@return string?
function Sheet:class(id)
  local tile = self.tiles[id]
  return tile and (tile.attributes.class or tile.attributes.type)
end

---The words besides its id that a rule may know a tile by: its class, and its picture's name.
---@param id integer
---@return string[]
function Sheet:aliases(id)
  local words, image = { self:class(id) }, document.child(self.tiles[id], "image")
  words[#words + 1] = image and (image.attributes.source or ""):match "([^/\\]+)%.%a+$"
  return words
end

return Sheet
