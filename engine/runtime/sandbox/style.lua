-- Styles: a palette, fonts and an ordered list of layers, perhaps as changes to another style.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local host = require "fmap.host"
local modules = require "runtime.sandbox.modules"
local raster = require "fmap.raster"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local style = {}

---@class Style
---@field palette table<string, string>
---@field fonts table<string, string>
---@field font_origins table<string, Origin>
---@field pen table
---@field layers Step[]
---@field dropped table<string, boolean> layers that a parent had

local SHAPE = { extends = "string|table", palette = "table", fonts = "table", layers = "table", pen = "table" }
local PEN = { nib = "number", wobble = "number", gap = "number", depth = "number", wash = "number" }
local BLANK = { palette = {}, fonts = {}, font_origins = {}, layers = {}, dropped = {} }

local styles = setmetatable({}, { __mode = "k" }) -- behind each handle that scripts hold
local loading = {} -- real paths

---The style that a file returns.
---@param path string
---@return Style
function style.from_file(path)
  local real = host.real_path(path) or errors.fail(finder.not_found("style", path))
  if loading[real] then
    errors.fail(('the style "%s" extends itself'):format(files.name_of(path)))
  end
  loading[real] = true
  local result = styles[modules.run(path)]
  loading[real] = nil
  return result or errors.stop(files.display_name(path) .. ": a style file must end with `return fmap.style { ... }`")
end

---The file for a style's bare name. A style may extend the shipped one that it hides.
---@param name string
---@return string? path
function style.find(name)
  for _, entry in ipairs(finder.catalogue("style", name)) do
    if not loading[host.real_path(entry.path)] then
      return entry.path
    end
  end
end

---The style that a Lua file asks for.
---@param wanted string|table a name, a path from that file's folder, or a style
---@param origin Origin?
---@return Style
---@return string? path
function style.resolve(wanted, origin)
  if type(wanted) ~= "string" then
    return styles[wanted] or errors.fail("expected a style's name, or the result of fmap.style", origin)
  end
  local path = not finder.is_path(wanted) and style.find(wanted)
  if finder.is_path(wanted) then
    local beside = origin and files.folder_of(origin.file) .. "/" .. wanted
    path = beside and files.is_file(beside) and beside or wanted
    files.check_readable(path)
  end
  if not (path and files.is_file(path)) then
    errors.fail(finder.not_found("style", wanted), origin)
  end
  return style.from_file(path), path
end

-- A style that brings no layer of its own has no use for a new key, so that is a slip.
local function merged_names(inherited, given, noun, brings_layers)
  for key, value in stable.pairs(given or {}) do
    if inherited[key] == nil and next(inherited) and not brings_layers then
      errors.fail(errors.unknown(noun, key, inherited))
    elseif type(value) ~= "string" then
      errors.fail(('%s "%s" must be a string, not a %s'):format(noun, tostring(key), type(value)))
    end
  end
  return stable.merged(inherited, given)
end

local function position_of(layers, name)
  local names = {}
  for index, layer in ipairs(layers) do
    if layer.name == name then
      return index
    end
    names[index] = layer.name
  end
  return nil, errors.unknown("layer", name, names)
end

local function known_position(layers, name)
  local index, problem = position_of(layers, name)
  return index or errors.fail(problem)
end

-- An entry is a layer, or { layer, after = name }, or { layer, before = name }.
local function insert_layer(layers, entry)
  local layer, index = steps.unwrap(entry, "layer"), #layers + 1
  if not layer then
    layer = type(entry) == "table" and steps.unwrap(entry[1], "layer")
      or errors.fail "each item of `layers` must be a layer, or { layer, after = NAME }"
    errors.check_keys(entry, { "after", "before", 1 }, "an inserted layer")
    index = entry.after and known_position(layers, entry.after) + 1
      or entry.before and known_position(layers, entry.before)
      or index
  end
  if position_of(layers, layer.name) then
    errors.fail(("there are two layers named %s: write `%s = ...` to replace one"):format(layer.name, layer.name))
  end
  table.insert(layers, index, layer)
end

local function change_layer(result, name, change)
  local index, replacement = known_position(result.layers, name), steps.unwrap(change, "layer")
  if change == false then
    table.remove(result.layers, index)
    result.dropped[name] = true
  elseif replacement then
    result.layers[index] = stable.merged(replacement, { name = name })
  elseif change ~= true then
    result.layers[index] = steps.configure(result.layers[index], change)
  end
end

local function build_layers(result, given)
  local brings_layers = false
  for key, entry in stable.pairs(given or {}) do
    brings_layers = brings_layers or type(key) == "number" or steps.unwrap(entry, "layer") ~= nil
    if type(key) == "number" then
      insert_layer(result.layers, entry)
    else
      change_layer(result, key, entry)
    end
  end
  return brings_layers
end

-- A font is a family's name, or a file beside the style.
local function family_of(name, origin)
  if not name:lower():find "%.[ot]t[fc]$" then
    return name
  end
  local path = origin and not name:find "^/" and files.folder_of(origin.file) .. "/" .. name or name
  files.check_readable(path)
  files.note_read(path)
  local problem = files.is_file(path) and "it is not a font" or "no such file"
  return host.add_font(path) or errors.fail(('cannot read the font "%s": %s'):format(name, problem))
end

---@param definition table
---@return table handle
function style.define(definition)
  steps.check_shape(definition, SHAPE, "a style")
  local origin = errors.origin()
  local parent = definition.extends and style.resolve(definition.extends, origin) or BLANK
  local result = { layers = stable.merged(parent.layers), dropped = stable.merged(parent.dropped) }
  local brings_layers = build_layers(result, definition.layers)
  result.palette = merged_names(parent.palette, definition.palette, "palette key", brings_layers)
  result.fonts = merged_names(parent.fonts, definition.fonts, "font key", brings_layers)
  result.font_origins = stable.merged(parent.font_origins)
  for key, name in stable.pairs(definition.fonts or {}) do
    result.fonts[key], result.font_origins[key] = family_of(name, origin), origin
  end
  steps.check_shape(definition.pen or {}, PEN, "the pen")
  result.pen = stable.merged(parent.pen, definition.pen)
  for key, color in stable.pairs(definition.palette or {}) do
    if not pcall(raster.color, color) then
      errors.fail(('palette key "%s" has the bad colour "%s": write #rgb, #rrggbb or #rrggbbaa'):format(key, color))
    end
  end
  local handle = setmetatable({}, { __metatable = "style" })
  styles[handle] = result
  return handle
end

return style
