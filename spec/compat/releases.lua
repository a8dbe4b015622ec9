-- The releases that are frozen here, oldest first. Each has a folder of what its users had. Never edit those files:
-- add a folder for a new release.
local Folder = require "spec.support.folder"
local lfs = require "lfs"

local function names_in(path, pattern)
  local names = {}
  for name in lfs.dir(path) do
    names[#names + 1] = name:find(pattern) and name or nil
  end
  table.sort(names)
  return names
end

local Release = {}
Release.__index = Release

-- The names that match a pattern, in one of its folders.
function Release:list(folder, pattern)
  return names_in(self.path .. "/" .. folder, pattern)
end

-- One of its files, or nil.
function Release:read(name)
  local file <close> = io.open(self.path .. "/" .. name, "rb")
  return file and file:read "a"
end

-- A scratch folder with all of its files.
function Release:folder()
  local folder = Folder.new()
  folder:shell(("cp -r '%s/.' ."):format(self.path))
  return folder
end

local releases = {}
for index, name in ipairs(names_in("spec/compat", "^%d")) do
  releases[index] = setmetatable({ name = name, path = Folder.ROOT .. "/spec/compat/" .. name }, Release)
end
return releases
