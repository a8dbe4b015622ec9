-- Passes, layers and exporters: named steps with options. Calling one with a table gives a copy with those options set.
local errors = require "runtime.errors"
local host = require "fmap.host"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

local steps = {}

---@class Step
---@field kind string
---@field name string
---@field title string
---@field options table
---@field origin Origin?

local SHAPES = {
  pass = { name = "string", needs = "table", gives = "table", options = "table", run = "function" },
  layer = { name = "string", priority = "number", options = "table", place = "function", paint = "function" },
  exporter = { name = "string", run = "function" },
}
local REQUIRED = { pass = { "name", "run" }, layer = { "name", "paint" }, exporter = { "name", "run" } }

local definitions = setmetatable({}, { __mode = "k" }) -- behind each handle that scripts hold
local Handle = { __metatable = "step" }

local function handle_for(step)
  local handle = setmetatable({}, Handle)
  definitions[handle] = step
  return handle
end

---Fails unless each key of `given` is in `shape` and has the type that it gives.
---@param given table
---@param shape table<string, string> types, with | between alternatives
---@param owner string
function steps.check_shape(given, shape, owner)
  errors.check_keys(given, stable.keys(shape), owner)
  for key, value in stable.pairs(given) do
    if not shape[key]:find(type(value), 1, true) then
      errors.fail(('"%s" in %s must be a %s, not a %s'):format(key, owner, shape[key]:gsub("|", " or "), type(value)))
    end
  end
end

---@param kind "pass"|"layer"|"exporter"
---@param definition table
---@return table handle
function steps.define(kind, definition)
  steps.check_shape(definition, SHAPES[kind], "a " .. kind)
  for _, key in ipairs(REQUIRED[kind]) do
    if not definition[key] then
      errors.fail(("a %s needs `%s`"):format(kind, key))
    end
  end
  local title = ('%s "%s"'):format(kind, definition.name)
  return handle_for(stable.merged({ options = {}, kind = kind, title = title, origin = errors.origin() }, definition))
end

---The step behind a handle, or nil for any other value.
---@param handle any
---@param kind "pass"|"layer"|"exporter"
---@return Step?
function steps.unwrap(handle, kind)
  local step = definitions[handle]
  return step and step.kind == kind and step or nil
end

-- A default of false stands for "none", and takes any value. A name may stand for a table, as in `table = "temperate"`.
local function fits(default, value)
  return default == false or type(value) == type(default) or (type(default) == "string" and type(value) == "table")
end

---A copy of the step with some options changed.
---@param step Step
---@param changes table
---@return Step
function steps.configure(step, changes)
  errors.check_keys(changes, stable.keys(step.options), step.title)
  local defaults = step.defaults or step.options
  for key, value in stable.pairs(changes) do
    if not fits(defaults[key], value) then
      errors.fail(('"%s" in %s must be a %s, not a %s'):format(key, step.title, type(defaults[key]), type(value)))
    end
  end
  local options = stable.merged(step.options, changes)
  return stable.merged(step, { options = options, defaults = defaults, origin = errors.origin() })
end

Handle.__call = host.framed(function(handle, changes)
  return handle_for(steps.configure(definitions[handle], changes or {}))
end)

---Calls `action` as part of a step: shown in the progress bar, timed, and named in errors.
---@param step { name: string, title: string, origin: Origin? }
---@param seconds table<string, number>
---@param action function
---@param ... any
---@return any
function steps.perform(step, seconds, action, ...)
  local started = host.clock()
  progress.advance(step.name)
  host.set_stage(step.title)
  errors.set_step(step)
  local result = action(...)
  errors.set_step(nil)
  seconds[step.name] = (seconds[step.name] or 0) + host.clock() - started
  return result
end

return steps
