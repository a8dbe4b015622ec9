-- Runs scripts, styles and what they require, all in one sandbox.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local progress = require "runtime.progress"
local sandbox = require "runtime.sandbox"

local modules = {}

local LOADING = {}
local env, loaded
local kept_shipped -- for shipped files, where a module of the user's only shares the name

local function not_found(name)
  local prefix, last = name:match "^(.*)%.([^.]*)$"
  if prefix == "fmap" then
    return errors.unknown(
      "module",
      name,
      { "fmap.flow", "fmap.grid", "fmap.line", "fmap.noise", "fmap.raster", "fmap.voronoi", "fmap.wfc" }
    )
  elseif prefix then
    return errors.unknown("module", last, finder.modules_in(prefix)) .. " in " .. prefix:gsub("%.", "/")
  end
  return errors.unknown("module", name, { "fmap", "layers", "passes" }) .. "; system libraries need --trust"
end

local function keep_shipped_if_unlike(name, path, own)
  local namesakes, shipped_path = require "runtime.sandbox.namesakes", finder.shipped_module(name)
  if shipped_path and not namesakes.always_replace(name) then
    local shipped = sandbox.compile(shipped_path, env)(name)
    if not namesakes.are_alike(own, shipped) then
      kept_shipped[name] = shipped
      local problem = "%s is unlike the shipped file of that name, so only your own files use it. "
        .. "Rename it, or to replace that file, start from a copy of it"
      progress.warn(problem:format((path:gsub("^%./", ""))))
    end
  end
end

local function load_module(name)
  if name:find "^fmap%." and name ~= "fmap.host" and package.preload[name] then
    return package.preload[name]() -- a table of its own, apart from the runtime's
  end
  local path = name:find "^[^./\\%z][^/\\%z]*$" and finder.module(name)
  if path then
    local chunk = sandbox.compile(path, env)
    local module = chunk(name)
    if not errors.is_shipped(chunk) then
      keep_shipped_if_unlike(name, path, module)
    end
    return module
  end
  return files.is_trusted() and require(name) or errors.fail(not_found(name))
end

---The `require` that scripts see.
---@param name string
---@return any
function modules.require(name)
  if type(name) ~= "string" then
    errors.fail("require needs a module's name, not " .. type(name))
  elseif rawequal(loaded[name], LOADING) then
    errors.fail(('module "%s" requires itself'):format(name))
  elseif loaded[name] == nil then
    loaded[name] = LOADING
    local _ <close> = setmetatable({}, {
      __close = function() -- after an error the module can be asked for again
        if rawequal(loaded[name], LOADING) then
          loaded[name] = nil
        end
      end,
    })
    loaded[name] = load_module(name) or true
  end
  if kept_shipped[name] and not errors.is_users_turn() then
    return kept_shipped[name]
  end
  return loaded[name]
end

---Starts a fresh sandbox.
---@param random Random
---@param api table<string, table> the modules that the runtime gives
function modules.start(random, api)
  env, loaded, kept_shipped = sandbox.new(random), api, {}
  env.require = modules.require
end

---Runs a script or style file, which may then read and require what lies in its folder.
---@param path string
---@return any
function modules.run(path)
  files.allow(files.folder_of(path))
  finder.add_folder(files.folder_of(path))
  return (sandbox.compile(path, env)())
end

---Runs each file in a folder of this name among the shipped scripts and styles.
---@param name string
---@return any[] what they returned
function modules.run_shipped(name)
  local results = {}
  for _, folder in ipairs { files.shipped("scripts/" .. name), files.shipped("styles/" .. name) } do
    for _, file in ipairs(files.list(folder)) do
      if file:find "%.lua$" then
        results[#results + 1] = sandbox.compile(folder .. "/" .. file, env)()
      end
    end
  end
  return results
end

---A table that loads each module under a prefix when it is first named.
---@param prefix string
---@param noun string for errors
---@return table
function modules.collection(prefix, noun)
  return setmetatable({}, {
    __index = function(_, key)
      local name = prefix .. "." .. tostring(key)
      if loaded[name] == nil and not (name:find "^[%w_.-]+$" and finder.module(name)) then
        errors.fail(errors.unknown(noun, key, finder.modules_in(prefix)))
      end
      return modules.require(name)
    end,
  })
end

return modules
