-- How a recipe's map is made again: its script, and its parameters with the files that they name.
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local params = require "runtime.sandbox.params"
local paths = require "editor.paths"
local pins = require "editor.pins"
local saved_source = require "runtime.command.saved_source"
local sources = require "runtime.command.sources"
local stable = require "runtime.stable"
local tilesets = require "runtime.sandbox.tilesets"

---@class Remaking
---@field script string
---@field params table declarations
---@field set table<string, string> as the page names files
---@field pins table

local function is_tileset(name)
  for _, entry in ipairs(tilesets.catalogue()) do
    if entry.name == name then
      return true
    end
  end
  return false
end

local function remaking(made_by, path)
  local script = made_by.script
  if finder.is_path(script) then
    script = saved_source.beside(script, path, "scripts") or error(script .. " is not beside it", 0)
  end
  local declared = sources.script({ source = script, seed = made_by.seed, set = {}, help = true }).params
  local result = { script = script, params = declared, set = {}, pins = {} }
  for name, value in stable.pairs(made_by.params or {}) do
    local text = tostring(value)
    local file = (declared[name] or {}).file and saved_source.beside(text, path)
    if file and name == "pins" and file:sub(-#pins.ENDING) == pins.ENDING then
      result.pins = pins.read(file)
    elseif file then
      result.set[name] = paths.named(file)
    elseif (declared[name] or {}).file and text ~= "" and not is_tileset(text) then
      error(files.name_of(text) .. " is not beside it", 0)
    else
      params.resolve(declared, { [name] = text })
      result.set[name] = text
    end
  end
  return result
end

---It starts a new sandbox.
---@param made_by Recipe
---@param path string of the file that holds the recipe
---@return Remaking?
---@return string? why_not
return function(made_by, path)
  if made_by.parent then
    return nil, "it is a zoom of another world"
  end
  local ok, result = pcall(remaking, made_by, path)
  if not ok then
    return nil, tostring(result)
  end
  return result
end
