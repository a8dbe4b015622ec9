-- What scripts and styles have in common: each is a file that returns a handle, and may extend another by name or path.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local host = require "fmap.host"
local modules = require "runtime.sandbox.modules"

---@class Shelf
---@field kind "script"|"style"
---@field maker string the function of `fmap` that defines one
---@field definitions table behind each handle that scripts hold
---@field loading table<string, boolean> real paths
local Shelf = {}
Shelf.__index = Shelf

---@param kind "script"|"style"
---@param maker string
---@return Shelf
function Shelf.new(kind, maker)
  local definitions = setmetatable({}, { __mode = "k" })
  return setmetatable({ kind = kind, maker = maker, definitions = definitions, loading = {} }, Shelf)
end

---@param definition table
---@return table handle
function Shelf:handle_for(definition)
  local handle = setmetatable({}, { __metatable = self.maker })
  self.definitions[handle] = definition
  return handle
end

---Runs a file.
---@param path string
---@return table? definition
---@return any returned
function Shelf:run(path)
  local real = host.real_path(path) or path
  if self.loading[real] then
    errors.fail(('the %s "%s" extends itself'):format(self.kind, files.name_of(path)))
  end
  self.loading[real] = true
  local _ <close> = setmetatable({}, {
    __close = function()
      self.loading[real] = nil
    end,
  })
  local returned = modules.run(path)
  return self.definitions[returned], returned
end

---The definition that a file returns.
---@param path string
---@return table
function Shelf:from_file(path)
  local problem = "%s: a %s file must end with `return fmap.%s { ... }`"
  return self:run(path) or errors.stop(problem:format(files.display_name(path), self.kind, self.maker))
end

---The file for a bare name. One may extend the shipped one that it hides.
---@param name string
---@return string? path
function Shelf:find(name)
  for _, entry in ipairs(finder.catalogue(self.kind, name)) do
    if not self.loading[host.real_path(entry.path)] then
      return entry.path
    end
  end
end

---The definition that a Lua file asks for.
---@param wanted string|table a name, a path from that file's folder, or a handle
---@param origin Origin?
---@return table
---@return string? path
function Shelf:resolve(wanted, origin)
  if type(wanted) ~= "string" then
    return self.definitions[wanted]
      or errors.fail(("expected a %s's name, or the result of fmap.%s"):format(self.kind, self.maker), origin)
  end
  local path
  if finder.is_path(wanted) then
    local beside = origin and files.folder_of(origin.file) .. "/" .. wanted
    path = beside and files.is_file(beside) and beside or wanted
    files.check_readable(path)
  else
    path = self:find(wanted)
  end
  if not (path and files.is_file(path)) then
    local is_own_name = finder.catalogue(self.kind, wanted)[1]
    local circle = ('the %s "%s" extends itself'):format(self.kind, wanted)
    errors.fail(is_own_name and circle or finder.not_found(self.kind, wanted), origin)
  end
  return self:from_file(path), path
end

return Shelf
