-- What `fmap FILE` opens: a script, a saved world, or another program's file, for which a plugin names a script.
local api = require "runtime.sandbox.api"
local errors = require "runtime.errors"
local files = require "runtime.files"
local hooks = require "runtime.sandbox.hooks"
local lfs = require "lfs"

local opening = {}

local START_BYTES = 4096 -- tell any kind of file but JSON, whose keys may come in any order

---@class Reader
---@field script string
---@field parameter string the one that takes the file

-- A pipe could not be read again. Without its zeros, UTF-16 can be searched like other text.
local function contents_of(path, extension)
  if lfs.attributes(path, "mode") ~= "file" then
    return ""
  end
  local file <close> = extension ~= "json" and io.open(path, "rb")
  if file then
    return file:read(START_BYTES) or ""
  end
  local bytes = files.read(path)
  if bytes:find("\0", 1, true) then
    return (bytes:gsub("%z", ""))
  end
  return bytes
end

local function is_saved_world(contents)
  return contents:find('"fmap-world"', 1, true) and contents:find '"format"%s*:%s*"fmap%-world"'
end

---The script that reads a file of another program, if it is one.
---@param path string
---@return Reader?
function opening.reader_of(path)
  local extension = path:lower():match "%.(%w+)$"
  if not extension or extension == "lua" then
    return nil
  end
  local contents = contents_of(path, extension)
  if is_saved_world(contents) then
    return nil
  end
  return hooks.ask("open file", extension, contents)
end

---Turns `FILE` into `SCRIPT --set PARAMETER=FILE` where a plugin knows the file.
---@param options { source: string, set: table<string, string>, trust: boolean? } is changed
---@return boolean is_saved whether the source is left to be read as a saved world
function opening.resolve(options)
  local path = options.source
  if options.trust then
    files.allow_all() -- before any sandbox, which would lock the string library
  end
  if path:find "%." and not path:lower():find "%.lua$" then
    api.start(0)
  end
  local reader = opening.reader_of(path)
  if not reader then
    return path:lower():find "%.json$" ~= nil
  elseif options.set[reader.parameter] then
    errors.usage(("--set %s cannot be given with %s, which takes its place"):format(reader.parameter, path))
  end
  options.source, options.set[reader.parameter] = reader.script, path
  return false
end

return opening
