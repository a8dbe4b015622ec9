-- What `require "fmap"` gives to scripts and styles.
local errors = require "runtime.errors"
local features = require "runtime.world.features"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local hooks = require "runtime.sandbox.hooks"
local host = require "fmap.host"
local kinds = require "runtime.world.kinds"
local limits = require "runtime.limits"
local merging = require "runtime.sandbox.merging"
local modules = require "runtime.sandbox.modules"
local noise = require "fmap.noise"
local paper = require "runtime.command.paper"
local params = require "runtime.sandbox.params"
local progress = require "runtime.progress"
local scale = require "runtime.world.scale"
local script = require "runtime.sandbox.script"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"
local style = require "runtime.sandbox.style"
local text_file = require "runtime.files.text"
local tilesets = require "runtime.sandbox.tilesets"
local world = require "runtime.world"

local api = {}

local functions = {
  map = script.define,
  style = style.define,
  feature = kinds.define,
  features = features.all,
  filter = require "runtime.sandbox.filter",
  merged = stable.merged,
  base64 = host.base64,
}

-- `require "fmap.private"`: what only the shipped files use, and a release may change.
local private = {
  collection = modules.collection,
  hook = hooks.add,
  layer_behind = function(handle)
    return steps.unwrap(handle, "layer")
  end,
  merging = merging.describe,
  check_shape = errors.check_shape,
  per_map_unit = scale.per_map_unit,
  scale = scale.parse,
  kilometres = scale.kilometres,
  has_scale = world.has_scale,
  is_lettering = world.is_lettering,
  is_position = world.is_position,
  bleed = paper.bleed,
  gutter = paper.gutter,
  from_base64 = host.from_base64,
  decompress = host.decompress,
  composed = host.composed,
  decomposed = host.decomposed,
  is_json = require("runtime.files.signatures").is_json,
}

function private.kinds(of_world)
  return stable.copied(kinds.by_kind(of_world))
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
  local name, words = files.display_name(tostring(path)) .. ": ", tostring(problem)
  if words:sub(1, #name) == name then -- a fault that was caught, and already names the file
    words = words:sub(#name + 1)
  end
  files.reject(tostring(path), math.tointeger(line), words)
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

local function beside(origin, path)
  if origin and type(path) == "string" and not path:find "^/" then
    local folder = files.folder_of(files.path_of(origin.file))
    return files.is_within(folder .. "/" .. path, folder) and folder .. "/" .. path
  end
end

-- A relative path is looked for beside the calling file, then as it is, then beside the one that set the options.
-- A shipped file is mostly reading what the user named, so its own folder comes last.
local function beside_caller(path)
  local origin, is_there = errors.origin(), type(path) == "string" and host.real_path(path)
  local beside_setter = not is_there and beside(errors.step_origin(), path)
  if origin and errors.is_shipped_file(origin.file) and (beside_setter or is_there and files.may_read(path)) then
    return beside_setter or path
  end
  return beside(origin, path) or beside_setter or path
end

local function readable(path)
  path = beside_caller(path)
  files.check_readable(path)
  return path
end

function functions.read_text(path)
  return text_file.read(readable(path))
end

-- With --trust, `loadfile` is Lua's own, which knows no encodings.
function private.load_lua(path, globals)
  return require("runtime.sandbox").compile(readable(path), globals or {})
end

function functions.read_picture(path, most_pixels)
  return require("runtime.files.picture").picture(readable(path), most_pixels)
end

function functions.read_heights(path, most_pixels)
  return require("runtime.files.heights").read(readable(path), most_pixels)
end

function functions.read_bytes(path)
  return files.read(readable(path))
end

function functions.read_csv(path, columns, most_rows, options)
  return require("runtime.files.csv").read(readable(path), columns, most_rows, options)
end

function functions.read_xml(path)
  return require("runtime.files.xml").read(readable(path))
end

function functions.read_json(path)
  return require("runtime.files.json").decode(text_file.read(readable(path), limits.JSON_BYTES), path)
end

function functions.is_file(path)
  path = beside_caller(path)
  return files.is_file(path) and files.may_read(path)
end

function private.find_tileset(name, unless)
  local path = beside_caller(name)
  return tilesets.find(name, files.may_read(path) and path or nil, unless)
end

-- As a world keeps it.
function private.from_working_folder(path)
  return files.may_read(path) and files.relative(path, ".") or path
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

---Starts a fresh sandbox.
---@param seed string|integer
function api.start(seed)
  modules.start(noise.random(seed), { fmap = module_of(functions), ["fmap.private"] = module_of(private) })
  errors.set_saved_world(nil)
  finder.reset()
  hooks.reset()
  kinds.reset()
end

return api
