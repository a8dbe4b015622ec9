-- What `require "fmap"` gives to scripts and styles.
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local modules = require "runtime.sandbox.modules"
local params = require "runtime.sandbox.params"
local progress = require "runtime.progress"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"
local style = require "runtime.sandbox.style"
local text_file = require "runtime.files.text"
local tilesets = require "runtime.sandbox.tilesets"

local api = {}

local MAP_SHAPE = { style = "string|table", params = "table", passes = "function|table", size = "function" }

local maps = setmetatable({}, { __mode = "k" }) -- behind each handle that scripts hold
local functions = {
  style = style.define,
  filter = require "runtime.sandbox.filter",
  merged = stable.merged,
  base64 = host.base64,
}

-- `require "fmap.private"`: what only the shipped files use, and a release may change.
local private = { collection = modules.collection }

function functions.map(definition)
  steps.check_shape(definition, MAP_SHAPE, "a map")
  if not definition.passes then
    errors.fail "a map needs `passes`"
  end
  local handle = setmetatable({}, { __metatable = "map" })
  maps[handle] = stable.merged(definition, { params = params.declare(definition.params), origin = errors.origin() })
  return handle
end

function functions.pass(definition)
  return steps.define("pass", definition)
end

function functions.layer(definition)
  return steps.define("layer", definition)
end

function functions.exporter(definition)
  return steps.define("exporter", definition)
end

function functions.reject(path, line, problem)
  files.reject(tostring(path), math.tointeger(line), tostring(problem))
end

function private.unsolved(message, picture)
  errors.unsolved(tostring(message), type(picture) == "string" and picture or nil)
end

function functions.unknown(known, name, noun)
  return errors.unknown(noun, name, known)
end

function functions.json(value)
  return require("runtime.files.json").encode(value)
end

function functions.warn(message)
  progress.warn(tostring(message))
end

function functions.choose(known, name, noun)
  return known[name] or errors.fail(errors.unknown(noun, name, known))
end

function functions.upper(text)
  return host.upper(text)
end

-- A relative path is looked for beside the calling file first.
local function beside_caller(path)
  local origin = errors.origin()
  if origin and type(path) == "string" and not path:find "^/" then
    local folder = files.folder_of(files.path_of(origin.file))
    path = files.is_within(folder .. "/" .. path, folder) and folder .. "/" .. path or path
  end
  return path
end

local function readable(path)
  path = beside_caller(path)
  files.check_readable(path)
  return path
end

function functions.read_text(path)
  return text_file.read(readable(path))
end

function functions.read_picture(path, most_pixels)
  return require("runtime.files.picture").picture(readable(path), most_pixels)
end

function functions.read_bytes(path)
  return files.read(readable(path))
end

function functions.read_csv(path, columns, most_rows)
  return require("runtime.files.csv").read(readable(path), columns, most_rows)
end

function functions.read_xml(path)
  return require("runtime.files.xml").read(readable(path))
end

function functions.read_json(path)
  return require("runtime.files.json").decode(text_file.read(readable(path)), path)
end

function functions.is_file(path)
  path = beside_caller(path)
  return files.is_file(path) and files.may_read(path)
end

function private.find_tileset(name, unless)
  local beside = beside_caller(name)
  return tilesets.find(name, files.may_read(beside) and beside or nil, unless)
end

function functions.list_folder(path)
  path = readable(path)
  files.note_read(path)
  return files.list(path)
end

local function module_of(actions)
  local framed = {}
  for name, action in pairs(actions) do
    framed[name] = host.framed(action)
  end
  return params.guarded(framed, "fmap function")
end

---@return table<string, table> modules by name
function api.new()
  return { fmap = module_of(functions), ["fmap.private"] = module_of(private) }
end

---The definition behind what fmap.map returned, or nil for any other value.
---@param handle any
---@return { style: any, params: table, passes: function|table, origin: Origin? }?
function api.unwrap_map(handle)
  return maps[handle]
end

return api
