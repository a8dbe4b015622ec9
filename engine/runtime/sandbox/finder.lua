-- Finds scripts, styles and modules by name: the user's folders first, then the shipped ones.
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local lfs = require "lfs"
local limits = require "runtime.limits"
local stable = require "runtime.stable"

local finder = {}

local user_folders = { "." }

---Forgets the folders that were added, for a new sandbox.
function finder.reset()
  user_folders = { "." }
end

---Searches this folder ahead of the working one, after any added before.
---@param folder string
function finder.add_folder(folder)
  if not files.is_within(folder, files.shipped "scripts") and not files.is_within(folder, files.shipped "styles") then
    table.insert(user_folders, #user_folders, folder)
  end
end

-- A link must not lead out of the folder that is being searched.
local function holds(folder, path)
  return files.is_file(path) and (files.is_trusted() or files.is_within(path, folder))
end

local function lua_names_in(folder, names)
  for _, entry in ipairs(files.list(folder)) do
    local name = entry:match "^(.+)%.lua$"
    if name and name ~= "init" then
      names[name] = true
    end
  end
  return names
end

---Each folder of this name: the user's, then the shipped one.
---@param name string
---@return string[]
function finder.folders_named(name)
  local folders = {}
  for _, folder in ipairs(user_folders) do
    if files.is_within(folder .. "/" .. name, folder) then
      folders[#folders + 1] = folder .. "/" .. name
    end
  end
  folders[#folders + 1] = files.shipped(name)
  return folders
end

local function shipped_folders()
  return { files.shipped "scripts", files.shipped "styles" }
end

local function module_folders()
  return table.move(shipped_folders(), 1, 2, #user_folders + 1, table.move(user_folders, 1, #user_folders, 1, {}))
end

local function module_among(folders, name)
  local relative = name:gsub("%.", "/")
  for _, folder in ipairs(folders) do
    for _, ending in ipairs { ".lua", "/init.lua" } do
      if holds(folder, folder .. "/" .. relative .. ending) then
        return folder .. "/" .. relative .. ending
      end
    end
  end
end

---@param name string dotted, as for require
---@return string? path
function finder.module(name)
  return module_among(module_folders(), name)
end

---The same, whatever the user has of that name.
---@param name string
---@return string? path
function finder.shipped_module(name)
  return module_among(shipped_folders(), name)
end

---The last names of the modules under a prefix.
---@param prefix string such as "passes"
---@return string[]
function finder.modules_in(prefix)
  local names = {}
  for _, folder in ipairs(module_folders()) do
    lua_names_in(folder .. "/" .. prefix:gsub("%.", "/"), names)
  end
  return stable.keys(names)
end

---Scripts and styles may share a folder and a name. Their text tells them apart, so neither has to be run.
---@param path string
---@return "script"|"style"|nil
function finder.kind_of(path)
  local code = (lfs.attributes(path, "size") > limits.LUA_BYTES and "" or files.read(path))
    :gsub("%z", "")
    :gsub("%-%-[^\n]*", "")
  if code:find "%.map%s*[{(]" then
    return "script"
  end
  return code:find "%.style%s*[{(]" and "style" or nil
end

---Every script or style that a bare name can mean, in the order of search.
---@param kind "script"|"style"
---@param only string? a name
---@return { name: string, path: string }[]
function finder.catalogue(kind, only)
  local found, seen = {}, {}
  local function add_from(root, folder)
    for name in stable.pairs(only and { [only] = true } or lua_names_in(folder, {})) do
      local path = folder .. "/" .. name .. ".lua"
      if holds(root, path) and not seen[host.real_path(path)] and finder.kind_of(path) == kind then
        seen[host.real_path(path)] = true
        found[#found + 1] = { name = name, path = path }
      end
    end
  end
  for _, folder in ipairs(user_folders) do
    add_from(folder, folder)
    add_from(folder, folder .. "/" .. kind .. "s")
  end
  add_from(files.shipped(kind .. "s"), files.shipped(kind .. "s"))
  return found
end

---Whether the words name a file rather than something to search for.
---@param name string
---@return boolean
function finder.is_path(name)
  return name:find "/" ~= nil or name:lower():find "%.lua$" ~= nil
end

---The message for a script or style that was not found.
---@param kind "script"|"style"
---@param name string
---@return string
function finder.not_found(kind, name)
  if name:find "[/.]" then
    return ('cannot find the %s "%s": no such file'):format(kind, name)
  end
  local names = {}
  for _, entry in ipairs(finder.catalogue(kind)) do
    names[entry.name] = true
  end
  return errors.unknown(kind, name, names)
end

---The file that a command line means by SCRIPT.
---@param name string
---@return string path
function finder.script(name)
  if files.is_file(name) then
    return name
  end
  local bare = name:gsub("^scripts/", ""):gsub("%.lua$", "")
  if files.is_file(bare .. ".lua") and not finder.kind_of(bare .. ".lua") then
    return bare .. ".lua" -- plain Lua
  end
  local entry = not bare:find "/" and finder.catalogue("script", bare)[1]
  return entry and entry.path or errors.stop(finder.not_found("script", name))
end

return finder
