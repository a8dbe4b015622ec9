-- `fmap new KIND NAME`: copies a working, commented example from scripts/starters.
local errors = require "runtime.errors"
local files = require "runtime.files"
local lfs = require "lfs"
local outputs = require "runtime.output"

local USAGE = "usage: fmap new world|script|style|tileset NAME"

local function starter(kind, name)
  local text = files.read(files.shipped "scripts" .. "/starters/" .. kind .. ".lua")
  return (text:gsub("NAME", { NAME = name:gsub("%c", " ") }))
end

local function lua_file(kind)
  return function(name)
    local path = name:gsub("%.lua$", "") .. ".lua"
    return path, { { path = path, bytes = starter(kind, path) } }
  end
end

local function tileset(name)
  local pictures, contents = files.shipped "scripts" .. "/starters/tileset", {}
  contents[1] = { path = name .. "/rules.lua", bytes = starter("tileset/rules", name) }
  for _, entry in ipairs(files.list(pictures)) do
    if entry:find "%.png$" then
      contents[#contents + 1] = { path = name .. "/" .. entry, bytes = files.read(pictures .. "/" .. entry) }
    end
  end
  return name, contents
end

local KINDS = { world = lua_file "world", script = lua_file "script", style = lua_file "style", tileset = tileset }

---@param arguments string[]
return function(arguments)
  if arguments[1] == "--help" or arguments[1] == "-h" then
    return print(USAGE)
  elseif #arguments ~= 2 or not arguments[2]:find "^[^-]" then
    errors.usage(USAGE)
  end
  local make = KINDS[arguments[1]] or errors.usage(errors.unknown("kind", arguments[1], KINDS))
  local target, contents = make((arguments[2]:gsub("(.)/+$", "%1")))
  if lfs.symlinkattributes(target, "mode") then
    errors.stop(target .. " already exists: choose another name")
  end
  outputs.write(contents)
  print(contents[1].path)
end
