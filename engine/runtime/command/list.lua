-- `fmap list`: the scripts, styles and tilesets that a bare name can mean here, each with its opening comment.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local text_file = require "runtime.files.text"
local tilesets = require "runtime.sandbox.tilesets"

local function all_tilesets()
  local found = {}
  for _, name in ipairs(files.list ".") do
    if files.is_file(name .. "/rules.lua") then
      found[#found + 1] = { name = name, path = name }
    end
  end
  local others = tilesets.catalogue()
  return table.move(others, 1, #others, #found + 1, found)
end

local function summary(path)
  local ok, text = pcall(text_file.read, path)
  return ok and text:match "^%-%-+ *([^%c]*)" or ""
end

---@param arguments string[]
return function(arguments)
  local usage = "usage: fmap list"
  if arguments[1] == "--help" or arguments[1] == "-h" then
    return print(usage)
  elseif arguments[1] then
    errors.usage(usage)
  end
  for _, kind in ipairs { "script", "style", "tileset" } do
    for _, entry in ipairs(kind == "tileset" and all_tilesets() or finder.catalogue(kind)) do
      entry.path = kind == "tileset" and entry.path .. "/rules.lua" or entry.path
      local _, shipped = files.display_name(files.folder_of(entry.path))
      print(("%-7s %-16s %-8s %s"):format(kind, entry.name, shipped and "shipped" or "local", summary(entry.path)))
    end
  end
end
