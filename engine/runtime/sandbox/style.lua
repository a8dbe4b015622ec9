-- Styles: a palette, fonts and an ordered list of layers, perhaps as changes to another style.
local Shelf = require "runtime.sandbox.shelf"
local arrange = require "runtime.sandbox.arrange"
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local raster = require "fmap.raster"
local stable = require "runtime.stable"

local style = { shelf = Shelf.new("style", "style") }

---@class Style
---@field palette table<string, string>
---@field fonts table<string, string>
---@field font_origins table<string, Origin>
---@field pen table
---@field press { line: number, text: number, sheet: number }? limits for printing in black alone
---@field layers Step[]
---@field dropped table<string, boolean> layers that a parent had

local SHAPE = { extends = "string|table", palette = "table", fonts = "table", layers = "table", pen = "table" }
SHAPE.press = "table|boolean"
local PRESS = { line = "number", text = "number", sheet = "number" }
local PAPERBACK = { line = 0.25, text = 6, sheet = 178 } -- points, and millimetres
local PEN = { nib = "number", wobble = "number", gap = "number", depth = "number", wash = "number" }
local BLANK = { palette = {}, fonts = {}, font_origins = {}, layers = {}, dropped = {} }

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

-- A font is a family's name, or a file beside the style.
local function family_of(name, origin)
  if name:lower():find "%.woff2?$" then
    errors.fail(('cannot read the font "%s": it is packed for the web, so use its .ttf or .otf file'):format(name))
  elseif not name:lower():find "%.[ot]t[fc]$" then
    return name
  end
  local path = origin and not name:find "^/" and files.folder_of(origin.file) .. "/" .. name or name
  files.check_readable(path)
  files.note_read(path)
  local problem = files.is_file(path) and "it is not a whole TrueType or OpenType font" or "no such file"
  return host.add_font(path) or errors.fail(('cannot read the font "%s": %s'):format(name, problem))
end

local function press_of(given, inherited)
  if not given then
    return given == nil and inherited or nil
  end
  local limits = stable.merged(PAPERBACK, inherited, given ~= true and given or nil)
  errors.check_shape(limits, PRESS, "the press")
  for key, value in stable.pairs(limits) do
    if not (value >= 0.01 and value <= 10000) then
      errors.fail(("`%s` of the press must be from 0.01 to 10000"):format(key))
    end
  end
  return limits
end

---@param definition table
---@return table handle
function style.define(definition)
  errors.check_shape(definition, SHAPE, "a style")
  local origin = errors.origin()
  local parent = definition.extends and style.shelf:resolve(definition.extends, origin) or BLANK
  local arranged = arrange("layer", parent.layers, definition.layers, parent.dropped)
  local result, brings_layers = { layers = arranged.steps, dropped = arranged.dropped }, arranged.brings_steps
  result.palette = merged_names(parent.palette, definition.palette, "palette key", brings_layers)
  result.fonts = merged_names(parent.fonts, definition.fonts, "font key", brings_layers)
  result.font_origins = stable.merged(parent.font_origins)
  for key, name in stable.pairs(definition.fonts or {}) do
    result.fonts[key], result.font_origins[key] = family_of(name, origin), origin
  end
  errors.check_shape(definition.pen or {}, PEN, "the pen")
  result.pen = stable.merged(parent.pen, definition.pen)
  result.press = press_of(definition.press, parent.press)
  for key, color in stable.pairs(definition.palette or {}) do
    if not pcall(raster.color, color) then
      errors.fail(('palette key "%s" has the bad colour "%s": write #rgb, #rrggbb or #rrggbbaa'):format(key, color))
    end
  end
  return style.shelf:handle_for(result)
end

return style
