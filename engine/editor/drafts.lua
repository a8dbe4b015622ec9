-- Unsaved work and the files brought for it, kept outside the working folder so that they outlast the server.
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local lfs = require "lfs"
local limits = require "runtime.limits"
local noise = require "fmap.noise"
local outputs = require "runtime.output"
local paths = require "editor.paths"

---@class Drafts those of one command line in one working folder
---@field folder string
---@field files string the folder of brought files, which all drafts share
---@field saved table<string, string> by tab, those that are saved, and so matter only while this server runs
local Drafts = {}
Drafts.__index = Drafts

local KEPT_DAYS = 90

local function remove_tree(path)
  if lfs.symlinkattributes(path, "mode") == "directory" then
    for name in lfs.dir(path) do
      if name ~= "." and name ~= ".." then
        remove_tree(path .. "/" .. name)
      end
    end
  end
  os.remove(path)
end

local function remove_old(folder)
  for _, name in ipairs(files.list(folder)) do
    local path = folder .. "/" .. name
    if os.time() - (lfs.attributes(path, "modification") or os.time()) > KEPT_DAYS * 86400 then
      remove_tree(path)
    end
  end
end

local function can_keep(root)
  local probe = root .. "/.gitignore"
  return pcall(outputs.write, { { path = probe, bytes = "*\n" } })
end

local function root_folder()
  local state, home = os.getenv "XDG_STATE_HOME" or "", os.getenv "HOME" or ""
  local usual = state:find "^/" and state .. "/fmap" or home:find "^/" and home .. "/.local/state/fmap"
  for _, root in ipairs { usual or ".fmap", ".fmap" } do
    if can_keep(root) then
      return host.real_path(root)
    end
  end
  errors.stop "there is nowhere to keep unsaved work: set XDG_STATE_HOME to a folder that you can write in"
end

---@param subject string what the command line asks for
---@return Drafts
function Drafts.new(subject)
  local root, random = root_folder(), noise.random(host.real_path "." .. "\n" .. subject)
  local name = ("%07x%07x"):format(random:integer(0, 0xfffffff), random:integer(0, 0xfffffff))
  remove_old(root .. "/drafts")
  remove_old(root .. "/files")
  return setmetatable({ folder = root .. "/drafts/" .. name, files = root .. "/files", saved = {} }, Drafts)
end

function Drafts:path_of(tab)
  if type(tab) ~= "string" or not tab:find "^[%w-]+$" or #tab > 64 then
    errors.stop "a tab's name has only letters, digits and -"
  end
  return ("%s/%s.json"):format(self.folder, tab)
end

-- Its stamp would do, but seconds cannot tell two tabs apart.
function Drafts:newest()
  local pointer = self.folder .. "/newest"
  local path = files.is_file(pointer) and self:path_of(files.read(pointer))
  return path and files.is_file(path) and path or nil
end

---What a tab kept, or else the newest draft that is not saved.
---@param tab string
---@return string?
function Drafts:find(tab)
  local path = self:path_of(tab)
  path = not self.saved[tab] and (files.is_file(path) and path or self:newest())
  return self.saved[tab] or path and files.read(path) or nil
end

---Every draft that is not saved.
---@return { tab: string, draft: string, when: integer }[]
function Drafts:all()
  local all = {}
  for _, name in ipairs(files.list(self.folder)) do
    local tab, path = name:match "^([%w-]+)%.json$", self.folder .. "/" .. name
    if tab then
      all[#all + 1] = { tab = tab, draft = files.read(path), when = lfs.attributes(path, "modification") }
    end
  end
  return all
end

---@param tab string
---@param draft string
---@param is_saved boolean
function Drafts:keep(tab, draft, is_saved)
  local path = self:path_of(tab)
  self.saved[tab] = is_saved and draft or nil
  if is_saved then
    os.remove(path)
    return
  end
  outputs.write { { path = path, bytes = draft }, { path = self.folder .. "/newest", bytes = tab } }
  for folder in draft:gmatch "@(%x+)/" do
    lfs.touch(self.files .. "/" .. folder) -- so that it lasts as long as the draft
  end
end

---Writes a piece of a file that the page brings.
---@param path string
---@param offset integer
---@param bytes string
function Drafts.bring(path, offset, bytes)
  if not paths.brought(path) then
    errors.stop(path .. ": that is no name for a file")
  end
  local real = paths.real(path)
  if offset == 0 then
    return outputs.write { { path = real, bytes = bytes } }
  elseif offset ~= lfs.attributes(real, "size") then
    errors.stop(files.name_of(path) .. ": a piece of it is missing: open it again")
  elseif offset + #bytes > limits.FILE_BYTES then
    files.reject(real, nil, ("this file is too large: the limit is %d MB"):format(limits.FILE_BYTES >> 20))
  end
  local file <close> = assert(io.open(real, "ab"))
  assert(file:write(bytes))
  assert(file:flush())
end

return Drafts
