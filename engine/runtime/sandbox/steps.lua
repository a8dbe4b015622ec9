-- Passes, layers and exporters: named steps with options. Calling one with a table gives a copy with those options set.
local errors = require "runtime.errors"
local hooks = require "runtime.sandbox.hooks"
local host = require "fmap.host"
local kinds = require "runtime.world.kinds"
local merging = require "runtime.sandbox.merging"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

local steps = {}

---@class Step
---@field kind string
---@field name string
---@field title string
---@field options table
---@field origin Origin?
---@field chosen table<string, boolean>? the options that the user set
---@field declares table[] the lists of features among what it gives

local SHAPES = {
  pass = { name = "string", needs = "table", gives = "table", options = "table", run = "function" },
  layer = {
    name = "string",
    priority = "number|function",
    options = "table",
    place = "function",
    paint = "function",
    legend = "function",
  },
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

---@param kind "pass"|"layer"|"exporter"
---@param definition table
---@return table handle
function steps.define(kind, definition)
  errors.check_shape(definition, SHAPES[kind], "a " .. kind)
  for _, key in ipairs(REQUIRED[kind]) do
    if not definition[key] then
      errors.fail(("a %s needs `%s`"):format(kind, key))
    end
  end
  local title = ('%s "%s"'):format(kind, definition.name)
  local step = stable.merged({ options = {}, kind = kind, title = title, origin = errors.origin() }, definition)
  step.gives, step.declares = {}, {}
  for index, given in ipairs(definition.gives or {}) do
    local declaration = kinds.unwrap(given)
    if not declaration and type(given) ~= "string" then
      errors.fail "each item of `gives` must be a name, or the result of fmap.feature"
    end
    step.gives[index], step.declares[#step.declares + 1] = declaration and declaration.name or given, declaration
  end
  return handle_for(step)
end

---The step behind a handle, or nil for any other value.
---@param handle any
---@param kind "pass"|"layer"|"exporter"
---@return Step?
function steps.unwrap(handle, kind)
  local step = definitions[handle]
  return step and step.kind == kind and step or nil
end

---A copy of the step with some options changed.
---@param step Step
---@param changes table
---@return Step
function steps.configure(step, changes)
  errors.check_keys(changes, stable.keys(step.options), step.title)
  local defaults, options = step.defaults or step.options, stable.merged(step.options)
  local is_shipped = errors.is_shipped(step.run or step.paint)
  for key, value in stable.pairs(changes) do
    merging.check_type(defaults[key], value, key, step.title)
    options[key] = merging.changed(defaults[key], options[key], value, key .. " of " .. step.title, is_shipped)
  end
  local origin, chosen = errors.origin(), stable.merged(step.chosen)
  for key in pairs(errors.is_users_turn() and changes or {}) do
    chosen[key] = true
  end
  return stable.merged(step, { options = options, defaults = defaults, origin = origin, chosen = chosen })
end

---A copy of a shipped step, with the options that the user did not set as a plugin suits them to the world.
---@param step Step
---@param world table
---@return Step
function steps.suited(step, world)
  local is_shipped = errors.is_shipped(step.run or step.paint)
  local suited = hooks.ask("suit options", stable.merged(step, { is_shipped = is_shipped }), world)
  if not (is_shipped and suited) or suited == step.options then
    return step
  end
  local options = stable.merged(step.options)
  for key in pairs(options) do
    if not (step.chosen or {})[key] then
      options[key] = suited[key]
    end
  end
  return stable.merged(step, { options = options })
end

Handle.__call = host.framed(function(handle, changes)
  return handle_for(steps.configure(definitions[handle], changes or {}))
end)

---Calls `action` as part of a step: shown in the progress bar, timed, and named in errors.
---@param step { kind: string, name: string, title: string, origin: Origin? }
---@param seconds table<string, table<string, number>> by name, and then by kind of step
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
  local spent = seconds[step.name] or {}
  seconds[step.name], spent[step.kind] = spent, (spent[step.kind] or 0) + host.clock() - started
  return result
end

return steps
