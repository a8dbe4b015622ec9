-- What `require "fmap"` gives to scripts and styles.
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local modules = require "runtime.modules"
local params = require "runtime.params"
local progress = require "runtime.progress"
local raster = require "fmap.raster"
local stable = require "runtime.stable"
local steps = require "runtime.steps"
local style = require "runtime.style"

local api = {}

local MAP_SHAPE = { style = "string|table", params = "table", passes = "function|table" }

local maps = setmetatable({}, { __mode = "k" }) -- behind each handle that scripts hold
local functions = { style = style.define, collection = modules.collection, merged = stable.merged }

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
local function readable(path)
  local origin = errors.origin()
  if origin and type(path) == "string" and not path:find "^/" then
    local beside = files.folder_of(origin.file) .. "/" .. path
    path = files.is_within(beside, files.folder_of(origin.file)) and beside or path
  end
  files.check_readable(path)
  return path
end

function functions.read_text(path)
  return files.read_text(readable(path))
end

function functions.read_picture(path)
  local picture, problem = raster.decode(files.read(readable(path)))
  return picture or errors.fail(('cannot read the PNG file "%s": %s'):format(path, problem))
end

function functions.list_folder(path)
  return files.list(readable(path))
end

---@return table
function api.new()
  local framed = {}
  for name, action in pairs(functions) do
    framed[name] = host.framed(action)
  end
  return params.guarded(framed, "fmap function")
end

---The definition behind what fmap.map returned, or nil for any other value.
---@param handle any
---@return { style: any, params: table, passes: function|table, origin: Origin? }?
function api.unwrap_map(handle)
  return maps[handle]
end

return api
