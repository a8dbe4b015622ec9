-- Turns Tiled's JSON into the elements that its XML would have, so that one reader serves both.
local fmap = require "fmap"

local LISTS = { -- the tag of each item, and of the element round them, if there is one
  { "properties", "property", "properties" },
  { "tilesets", "tileset" },
  { "terrains", "terrain", "terraintypes" },
  { "tiles", "tile" },
  { "animation", "frame", "animation" },
  { "wangsets", "wangset", "wangsets" },
  { "colors", "wangcolor" },
  { "cornercolors", "wangcornercolor" },
  { "edgecolors", "wangedgecolor" },
  { "wangtiles", "wangtile" },
  { "objects", "object" },
  { "layers", "layer" },
}
local RECORDS = { "tileoffset", "grid", "transformations", "objectgroup", "text" }
local LAYER_TAGS = { objectgroup = "objectgroup", imagelayer = "imagelayer", group = "group" }
local NOT_ATTRIBUTES = { image = true, imagewidth = true, imageheight = true, transparentcolor = true, data = true }
NOT_ATTRIBUTES.encoding, NOT_ATTRIBUTES.compression, NOT_ATTRIBUTES.ellipse, NOT_ATTRIBUTES.point =
  true, true, true, true

local function text_of(value)
  if type(value) == "boolean" then
    return value and "1" or "0"
  end
  return type(value) == "number" and ("%.14g"):format(value) or type(value) == "string" and value or nil
end

local function joined(list, separator, word_for)
  local words = {}
  for index, item in ipairs(list) do
    words[index] = word_for(item) or "?"
  end
  return table.concat(words, separator)
end

local function new(tag, attributes)
  local element = { tag = tag, attributes = {} }
  for name, value in pairs(attributes) do
    if type(name) == "string" then
      element.attributes[name] = text_of(value)
    end
  end
  return element
end

local function data_of(layer)
  local data = new("data", { encoding = layer.encoding or "csv", compression = layer.compression })
  local function fill(element, given)
    element.text = type(given) == "table" and joined(given, ",", text_of) or text_of(given)
    return element
  end
  for index, chunk in ipairs(type(layer.chunks) == "table" and layer.chunks or {}) do
    chunk = type(chunk) == "table" and chunk or {}
    data[index] =
      fill(new("chunk", { x = chunk.x, y = chunk.y, width = chunk.width, height = chunk.height }), chunk.data)
  end
  return fill(data, layer.data)
end

local function add_shapes(element, object)
  for _, tag in ipairs { "ellipse", "point", "polygon", "polyline" } do
    if type(object[tag]) == "table" then
      local points = joined(object[tag], " ", function(point)
        return type(point) == "table" and ("%s,%s"):format(text_of(point.x), text_of(point.y))
      end)
      table.insert(element, new(tag, { points = points }))
    elseif object[tag] == true then
      table.insert(element, new(tag, {}))
    end
  end
end

local function convert(tag, given)
  given = type(given) == "table" and given or {}
  tag = tag == "layer" and LAYER_TAGS[given.type] or tag
  local element = new(tag, given)
  local attributes = element.attributes
  for name in pairs(NOT_ATTRIBUTES) do
    attributes[name] = nil
  end
  if tag == "map" or tag == "tileset" or tag == "layer" or LAYER_TAGS[tag] then
    attributes.type = nil
  elseif tag == "property" and type(given.value) == "boolean" then
    attributes.value = tostring(given.value)
  elseif tag == "property" and type(given.value) == "table" then
    element[1] = new("properties", {})
    for name, value in pairs(given.value) do
      table.insert(element[1], convert("property", { name = name, value = value }))
    end
  elseif tag == "text" then
    element.text, attributes.text = attributes.text, nil
  end
  for _, name in ipairs { "wangid", "terrain" } do
    if type(given[name]) == "table" then
      attributes[name] = joined(given[name], ",", text_of)
    end
  end
  if given.image then
    local trans = type(given.transparentcolor) == "string" and given.transparentcolor:gsub("#", "") or nil
    table.insert(
      element,
      new("image", { source = given.image, width = given.imagewidth, height = given.imageheight, trans = trans })
    )
  end
  if tag == "layer" then
    table.insert(element, data_of(given))
  end
  add_shapes(element, given)
  for _, name in ipairs(RECORDS) do
    if type(given[name]) == "table" then
      table.insert(element, convert(name, given[name]))
    end
  end
  for _, list in ipairs(LISTS) do
    local items, parent = type(given[list[1]]) == "table" and given[list[1]] or {}, element
    if list[3] and items[1] then
      parent = new(list[3], {})
      table.insert(element, parent)
    end
    for _, item in ipairs(items) do
      table.insert(parent, convert(list[2], item))
    end
  end
  return element
end

---@param path string
---@param value any the file's
---@return Element
return function(path, value)
  if type(value) ~= "table" or not value.tilewidth then
    fmap.reject(path, nil, "this is not a map or a tileset of Tiled's: save one from Tiled, and name that")
  end
  return convert(value.layers and "map" or "tileset", value)
end
