-- What `fmap FILE` opens: a script, a saved world, or another program's file, for which a plugin names a script.
local api = require "runtime.sandbox.api"
local errors = require "runtime.errors"
local files = require "runtime.files"
local hooks = require "runtime.sandbox.hooks"
local lfs = require "lfs"
local signatures = require "runtime.files.signatures"

local opening = {}

local MOST_MEANINGS = 2 -- in a message
local HOLDS_RECIPE = { PNG = true, JPEG = true, PDF = true, SVG = true }
local START_BYTES = 4096 -- tell any kind of file but JSON, whose keys may come in any order

---@class Reader
---@field script string
---@field parameter string the one that takes the file

-- A pipe could not be opened again, so it is read whole and kept.
local function start_of(path)
  if not files.is_file(path) then
    return ""
  end
  local file <close> = lfs.attributes(path, "mode") == "file" and io.open(path, "rb")
  return file and (file:read(START_BYTES) or "") or files.read(path):sub(1, START_BYTES)
end

-- Without its zeros, UTF-16 can be searched like other text.
local function searchable(bytes)
  return bytes:find("\0", 1, true) and (bytes:gsub("%z", "")) or bytes
end

local function is_saved_world(contents)
  return contents:find('"fmap-world"', 1, true) and contents:find '"format"%s*:%s*"fmap%-world"'
end

local function extension_of(path)
  return path:lower():match "%.(%w+)$" or ""
end

local function is_script_by_name(path)
  return extension_of(path) == "lua" or not (path:find "%." or files.is_file(path))
end

---The script that reads a file of another program, if it is one. JSON may have any name, or come through a pipe.
---@param path string
---@return Reader?
---@return boolean is_json
function opening.reader_of(path)
  local start, extension = searchable(start_of(path)), extension_of(path)
  local is_json = extension == "json" or signatures.is_json(start)
  local reader = extension ~= "json" and not is_saved_world(start) and hooks.ask("open file", extension, start) or nil
  if is_json and not reader and files.is_file(path) then
    local contents = searchable(files.read(path))
    reader = not is_saved_world(contents) and hooks.ask("open file", "json", contents) or nil
  end
  return reader, is_json
end

---Turns `FILE` into `SCRIPT --set PARAMETER=FILE` where a plugin knows the file.
---@param options { source: string, set: table<string, string>, trust: boolean? } is changed
---@return boolean is_saved whether the source is left to be read as a saved world
function opening.resolve(options)
  local path = options.source
  if options.trust then
    files.allow_all() -- before any sandbox, which would lock the string library
  end
  if is_script_by_name(path) then
    return false
  end
  api.start(0)
  local reader, is_json = opening.reader_of(path)
  if not reader then
    return is_json
  elseif options.set[reader.parameter] then
    errors.usage(("--set %s cannot be given with %s, which takes its place"):format(reader.parameter, path))
  end
  options.source, options.set[reader.parameter] = reader.script, path
  return false
end

local function ways_to_use(path, contents, format)
  local ways = {}
  local meanings = hooks.ask("meanings of file", path:lower(), contents) or {}
  for index = 1, math.min(#meanings, MOST_MEANINGS) do
    local meaning = meanings[index]
    local script, title = meaning.script or meaning.otherwise, meaning.title:lower()
    ways[index] = ("`fmap %s --set %s=%s` takes it as %s"):format(script, meaning.parameter, path, title)
  end
  if format and HOLDS_RECIPE[format.name] then
    ways[#ways + 1] = ("if fmap made it, `fmap info %s` prints the command"):format(path)
  end
  return ways
end

---Stops, saying what to type instead, if the source that `resolve` left is a picture, a table or other such data.
---@param path string
function opening.refuse_data(path)
  if is_script_by_name(path) or not files.is_file(path) then
    return
  end
  local bytes = files.read(path)
  local contents = searchable(bytes)
  local is_lua = contents:find "require%s*[(\"']" or load((contents:gsub("^[\128-\255]*", "")), "", "t")
  local ways = not is_lua and ways_to_use(path, contents, signatures.of(bytes)) or {}
  if ways[1] then
    errors.stop(("%s: this is not a script or a saved world: %s"):format(path, table.concat(ways, "; ")))
  end
end

return opening
