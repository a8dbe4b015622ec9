-- Writes a map for Tiled that uses the user's own tilesets.
local fmap = require "fmap"
local markup = require "lib.markup"
local reference_to = require "lib.tiled.reference"

local function checked_name(name)
  return tostring(name):match "^[%a_][%w_.-]*$" or error(('"%s" cannot be a name in XML'):format(name))
end

local function escaped_lines(text)
  return (text:gsub("[^\n]+", markup.escaped):gsub("\n", "&#10;"))
end

local function write_start(export, tag, attributes, files)
  export.write("<", checked_name(tag))
  for name, value in pairs(attributes) do
    export.write((' %s="%s"'):format(checked_name(name), escaped_lines(tostring(value))))
  end
  for name, file in pairs(files or {}) do
    export.write(markup.attributes(checked_name(name), reference_to(export.path_to(file))))
  end
  export.write ">"
end

local function write_element(export, element)
  write_start(export, element.tag, element.attributes, element.files)
  export.write(element.text and escaped_lines(element.text) or element.children[1] and "\n" or "")
  for _, child in ipairs(element.children) do
    write_element(export, child)
  end
  export.write("</", element.tag, ">\n")
end

local function write_layer(export, id, look, cells, words)
  local attributes = { id = id, name = look.name, class = look.class, width = cells.cols, height = cells.rows }
  attributes.opacity, attributes.tintcolor = look.opacity ~= 1 and look.opacity or nil, look.tintcolor
  attributes.visible = look.visible == false and 0 or nil
  write_start(export, "layer", attributes)
  if look.properties then
    write_element(export, look.properties)
  end
  export.write '\n<data encoding="csv">\n'
  local gids = {}
  for row = 0, cells.rows - 1 do
    for col = 0, cells.cols - 1 do
      gids[col + 1] = words[cells:get(col, row)]
    end
    export.write(table.concat(gids, ","), row < cells.rows - 1 and ",\n" or "\n")
  end
  export.write "</data>\n</layer>\n"
end

local function highest_ids(elements, highest)
  for _, element in ipairs(elements) do
    local key = element.tag == "object" and "object" or "layer"
    highest[key] = math.max(highest[key], math.tointeger(tonumber(element.attributes.id or "")) or 0)
    highest_ids(element.children, highest)
  end
  return highest
end

local function write_extras(export, extras, below)
  for _, element in ipairs(extras) do
    if (element.is_below or false) == below then
      write_element(export, element)
    end
  end
end

---@param export Export
---@param tiled table what a kit keeps
---@param contents { cells: Grid, gids: string[] }[] for each layer, its cells' tiles and the gid of each of those
return function(export, tiled, contents)
  local highest, cells = highest_ids(tiled.extras, { layer = 0, object = 0 }), contents[1].cells
  local map = { version = "1.8", width = cells.cols, height = cells.rows, infinite = 0 }
  map.nextlayerid, map.nextobjectid = highest.layer + #contents + 1, highest.object + 1
  export.write '<?xml version="1.0" encoding="UTF-8"?>\n'
  write_start(export, "map", fmap.merged(tiled.shape, map))
  export.write "\n"
  for _, tileset in ipairs(tiled.tilesets) do
    write_element(export, tileset)
  end
  write_extras(export, tiled.extras, true)
  for index, content in ipairs(contents) do
    write_layer(export, highest.layer + index, tiled.layers[index], content.cells, content.gids)
  end
  write_extras(export, tiled.extras, false)
  export.write "</map>\n"
end
