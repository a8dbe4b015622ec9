-- A Tiled file as a tree of XML elements, whether it was saved as XML or as JSON.
local fmap, private = require "fmap", require "fmap.private"

local document = {}

---@class Element
---@field tag string
---@field attributes table<string, string>
---@field path string of its file
---@field line integer?
---@field text string?
---@field [integer] Element

local FORMATS = { tmx = "xml", tsx = "xml", tmj = "json", tsj = "json", json = "json" }

---Whether a file is Tiled's, by its name.
---@param path string
---@return boolean
function document.is_tiled(path)
  return FORMATS[path:lower():match "%.(%a+)$"] ~= nil
end

---@param element Element
---@param problem string
---@param ... any for the problem's format
function document.reject(element, problem, ...)
  fmap.reject(element.path, element.line, problem:format(...))
end

local function with_paths(element, path)
  element.path = path
  for _, child in ipairs(element) do
    with_paths(child, path)
  end
  return element
end

---@param path string
---@return Element root a map or a tileset
function document.read(path)
  local root
  if FORMATS[path:lower():match "%.(%a+)$"] == "json" then
    root = require "lib.tiled.from_json"(path, fmap.read_json(path))
  else
    root = fmap.read_xml(path)
  end
  if root.tag ~= "map" and root.tag ~= "tileset" then
    fmap.reject(path, root.line, "this is not a map or a tileset of Tiled's: save one from Tiled, and name that")
  end
  return with_paths(root, path)
end

---@param element Element?
---@param tag string
---@return Element[]
function document.children(element, tag)
  local found = {}
  for _, child in ipairs(element or {}) do
    if child.tag == tag then
      found[#found + 1] = child
    end
  end
  return found
end

---@param element Element?
---@param tag string
---@return Element?
function document.child(element, tag)
  return document.children(element, tag)[1]
end

---An attribute that is a number from `least` to `most`.
---@param element Element
---@param name string
---@param default number? nil if it is required
---@param least number
---@param most number an integer if the number must be whole
---@return number
function document.number(element, name, default, least, most)
  local text = element.attributes[name]
  local number = tonumber(text or default or "")
  if number and math.type(most) == "integer" then
    number = math.tointeger(number)
  end
  if not (number and number >= least and number <= most) then
    local problem = '"%s" of <%s> must be a number from %.10g to %.10g, and it is %s'
    document.reject(element, problem, name, element.tag, least, most, text and '"' .. text .. '"' or "missing")
  end
  return number
end

---The path of a file that an element names, which lies relative to the file that holds it.
---@param element Element
---@param reference string
---@return string
function document.path_of(element, reference)
  reference = reference:gsub("\\", "/")
  return reference:find "^/" and reference or (element.path:match "^.*/" or "") .. reference
end

---The same for its `source`, which must be there.
---@param element Element
---@param noun string
---@return string
function document.source_of(element, noun)
  local source = element.attributes.source
  if not source then
    document.reject(element, "this %s names no file: save it as a file of its own", noun)
  end
  local path = document.path_of(element, source)
  if not fmap.is_file(path) then
    local fix = "put it at %s, or correct the path in Tiled. If it is there, the sandbox hides it: pass --trust"
    document.reject(element, 'cannot find the %s "%s": ' .. fix, noun, source, path)
  end
  return path
end

---An element as plain data that a world can keep. Attributes that name files are put apart, under `files`.
---@param element Element
---@return table
function document.kept(element)
  local kept, given =
    { tag = element.tag, text = element.text, attributes = {}, files = {}, children = {} }, element.attributes
  for name, value in pairs(given) do
    if (name == "source" or name == "template" or name == "value" and given.type == "file") and value ~= "" then
      kept.files[name] = private.from_working_folder(document.path_of(element, value))
    elseif type(name) == "string" then
      kept.attributes[name] = value
    end
  end
  for index, child in ipairs(element) do
    kept.children[index] = document.kept(child)
  end
  return kept
end

return document
