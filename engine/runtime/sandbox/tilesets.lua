-- Finds tilesets by name or path, and opens the gate to the one in use.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local lfs = require "lfs"

local tilesets = {}

local named = {} -- on the command line

---Lets scripts read a tileset that the command line names: its folder, an XML file beside that, and what it uses.
---@param path string
function tilesets.allow(path)
  local bare = path:gsub("/+$", ""):gsub("%.[xX][mM][lL]$", "")
  named[path] = lfs.attributes(path, "mode") and path or lfs.attributes(bare .. ".xml", "mode") and bare .. ".xml"
  if named[path] then
    files.allow(files.is_file(path) and files.folder_of(path) or path)
    files.allow(bare)
    files.allow(bare .. ".xml")
    require("runtime.sandbox.references").allow(path)
  end
end

---Every tileset in a `tilesets` folder, in the order of search.
---@return { name: string, path: string }[]
function tilesets.catalogue()
  local found, seen = {}, {}
  for _, root in ipairs(finder.folders_named "tilesets") do
    for _, name in ipairs(files.list(root)) do
      local path = root .. "/" .. name
      if lfs.attributes(path, "mode") == "directory" and not seen[name] and files.is_within(path, root) then
        seen[name], found[#found + 1] = true, { name = name, path = path }
      end
    end
  end
  return found
end

---The path of a tileset, which scripts may then read.
---@param name string
---@param beside string? the path that the name has from the calling file, if scripts may read that
---@param unless string? a folder to pass over: a tileset may extend the shipped one that it hides
---@return string
function tilesets.find(name, beside, unless)
  local function wanted(path)
    return path and lfs.attributes(path, "mode") and not (unless and files.is_within(path, unless)) and path
  end
  local path, known = wanted(named[name]) or wanted(beside), {}
  for _, entry in ipairs(path and {} or tilesets.catalogue()) do
    known[entry.name] = true
    if entry.name == name:gsub("^tilesets/", ""):gsub("/$", "") then
      path = wanted(entry.path) or wanted(files.shipped "tilesets" .. "/" .. entry.name)
      files.allow(entry.path)
    end
  end
  local folder, file = name:gsub("^tilesets/", ""):match "^([^/]+)/([^/]+%.%a+)$"
  if not path and known[folder] then
    path = wanted(tilesets.find(folder) .. "/" .. file)
  end
  local missing = ('cannot find the tileset "%s": no such file or folder'):format(name)
  return (path or errors.stop(name:find "[/.]" and missing or errors.unknown("tileset", name, known))):match "^(.-)/*$"
end

return tilesets
