-- The globals that scripts and styles see. Without --trust they are a list of safe functions and nothing else.
local errors = require "runtime.errors"
local files = require "runtime.files"
local limits = require "runtime.limits"
local lua_file = require "runtime.files.lua"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

local sandbox = {}

local SAFE = [[assert error getmetatable ipairs next pcall rawequal rawget rawlen rawset select setmetatable
  tonumber tostring type xpcall _VERSION]]
local FORBIDDEN = {
  os = "execute exit getenv remove rename setlocale tmpname",
  io = "input output popen read tmpfile",
  package = "loadlib searchpath",
  string = "dump",
}

local function refusal(what)
  return function()
    errors.fail(("the sandbox forbids %s: pass --trust if you trust this file"):format(what))
  end
end

local function open_to_read(path, mode)
  if mode ~= nil and mode ~= "r" and mode ~= "rb" then
    refusal "writing files"()
  end
  files.check_readable(path)
  return io.open(path, "rb")
end

local function safe_io()
  local stdout = {}
  local function write(...)
    progress.clear()
    io.stdout:write(...)
    return stdout
  end
  function stdout.write(_, ...)
    return write(...)
  end
  return {
    open = open_to_read,
    write = write,
    stdout = stdout,
    type = io.type,
    lines = function(path, ...)
      files.check_readable(path)
      return io.lines(path, ...)
    end,
  }
end

local function add_loaders(env)
  function env.load(chunk, _, _, own_env)
    return load(chunk, "=(load)", "t", own_env or env)
  end
  function env.loadfile(path, _, own_env)
    files.check_readable(path)
    return sandbox.compile(path, own_env or env)
  end
  function env.dofile(path)
    return env.loadfile(path)()
  end
end

local function restricted()
  local env = { io = safe_io(), os = { clock = os.clock, time = os.time }, package = {} }
  for name in SAFE:gmatch "%S+" do
    env[name] = _G[name]
  end
  for name in ("coroutine string utf8"):gmatch "%S+" do
    env[name] = stable.merged(_G[name])
  end
  for library, names in pairs(FORBIDDEN) do
    for name in names:gmatch "%S+" do
      env[library][name] = refusal(library .. "." .. name)
    end
  end
  function env.collectgarbage(action)
    return collectgarbage((action == "count" or action == "step") and action or "collect")
  end
  add_loaders(env)
  -- The runtime calls methods on strings and files too, so scripts must not replace them.
  debug.getmetatable("").__metatable = "string"
  debug.getmetatable(io.stdout).__metatable = "file"
  rawset(string, "dump", nil)
  return env
end

-- Lua's own loaders, except that what they load gets the script's `require` and globals.
local function trusted()
  local env = stable.merged(_G)
  function env.load(chunk, name, mode, own_env)
    return load(chunk, name, mode or "bt", own_env or env)
  end
  function env.loadfile(path, mode, own_env)
    return loadfile(path, mode or "bt", own_env or env)
  end
  function env.dofile(path)
    return sandbox.compile(path, env)()
  end
  return env
end

---@param random Random the stream that seeds math.random
---@return table
function sandbox.new(random)
  local env = files.is_trusted() and trusted() or restricted()
  env._G = env
  env.pairs = stable.pairs
  env.table = stable.merged(table, { sort = stable.sort })
  env.math = stable.merged(math)
  math.randomseed(random:integer(0, 1 << 30), 0)
  function env.print(...)
    progress.clear()
    print(...)
  end
  return env
end

---Loads a Lua file as text, with no check of the gate.
---@param path string
---@param env table
---@return function
function sandbox.compile(path, env)
  local name, shipped = files.display_name(path)
  local bytes = files.read(path, limits.LUA_BYTES)
  if bytes:sub(1, 1) == "\27" then
    return files.is_trusted() and assert(loadfile(path, "b", env))
      or errors.stop(name .. ": the sandbox forbids compiled Lua: pass --trust if you trust this file")
  end
  local chunk, text = lua_file.load(path, name, bytes, env)
  errors.add_source(name, text, shipped)
  return chunk
end

return sandbox
