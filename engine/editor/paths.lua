-- The files that the page may name: those in the working folder, those that it brought, and the command line's.
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local noise = require "fmap.noise"

local paths = {}

local BROUGHT = "^@(" .. ("%x"):rep(16) .. ")/(.+)$"

local store, named = nil, {}

---@param folder string where brought files are kept
---@param given string[] what the command line names
function paths.start(folder, given)
  store, named = folder, {}
  for _, path in ipairs(given) do
    named[path] = true
  end
end

local function stays_below(path)
  return not (path:find "^/" or path:find "%z" or ("/" .. path .. "/"):find "/%.%./")
end

---The two parts of a brought file's path; nil for any other.
---@param path string
---@return string? folder
---@return string? name
function paths.brought(path)
  local folder, name = path:match(BROUGHT)
  if folder and stays_below(name) then
    return store .. "/" .. folder, name
  end
end

---A path for the code pane's copy of a shipped file. Its folder has so few digits that `is_copy` knows it.
---@param name string
---@param owner string? copies with different owners get different folders
---@return string
function paths.for_copy(name, owner)
  return ("@%016x/%s"):format(noise.random((owner or "") .. name):integer(0, 0xfffffff), name)
end

---site/link.js has the same test.
---@param path string
---@return boolean
function paths.is_copy(path)
  return path:find "^@000000000" ~= nil
end

local function is_beside_named(path)
  for given in pairs(named) do
    if given:lower():find "%.json$" and files.is_within(path, files.folder_of(given)) then
      return true -- a saved world's script, style and pictures
    end
  end
  return false
end

---Where a file that the page names lies. A bare name comes back as it is.
---@param path string
---@return string
function paths.real(path)
  local folder, name = paths.brought(path)
  if folder then
    return folder .. "/" .. name
  elseif named[path] or is_beside_named(path) then
    return path
  elseif not stays_below(path) or host.real_path(path) and not files.is_within(path, ".") then
    errors.stop(("%s: the editor reads only files in the working folder, and those that you open"):format(path))
  end
  return path
end

local function in_store()
  return store:gsub("%p", "%%%0") .. "/(%x+)/"
end

---The page's name for a file.
---@param path string
---@return string
function paths.named(path)
  return (path:gsub("^" .. in_store(), "@%1/"):gsub("^%./", ""))
end

---A message for the page, without the folders that brought files are kept in.
---@param message string
---@return string
function paths.worded(message)
  local plain = message:gsub(in_store(), "")
  return (plain:gsub("move it beside the script, or pass %-%-trust", "open it together with the file that needs it"))
end

---The answer for an error. site/desk.js does the same for an engine that can no longer run this.
---@param message string
---@return { error: string, path: string?, line: integer? }
function paths.blamed(message)
  local path, line = message:match "^([^\n]-):(%d+): "
  return { error = paths.worded(message), path = path and paths.named(path), line = tonumber(line) }
end

return paths
