-- Scripts: parameters, a style and an ordered list of passes, perhaps as changes to another script.
local Shelf = require "runtime.sandbox.shelf"
local arrange = require "runtime.sandbox.arrange"
local errors = require "runtime.errors"
local params = require "runtime.sandbox.params"
local progress = require "runtime.progress"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local script = { shelf = Shelf.new("script", "map") }

---@class Script
---@field params table<string, Parameter> those that can be set
---@field fixed table<string, any> the values of those that were dropped
---@field passes fun(values: table): Step[]
---@field size? fun(values: table): any, any
---@field style { wanted: string|table, origin: Origin? }
---@field origin Origin?
---@field is_strict boolean a pass that changes what it only needs is an error, not a warning

local SHAPE =
  { extends = "string|table", style = "string|table", params = "table", passes = "function|table", size = "function" }
local BLANK = { params = {}, fixed = {}, style = { wanted = "tolkien" } }

local function listed(list)
  local passes = {}
  for index, handle in stable.pairs(list) do
    if handle then -- `p.rivers and passes.rivers {}` may leave a false
      local hint = type(index) == "string" and ": only a script that `extends` another changes passes by name" or ""
      passes[#passes + 1] = steps.unwrap(handle, "pass")
        or errors.fail(("item %s of `passes` is a %s, not a pass%s"):format(tostring(index), type(handle), hint))
    end
  end
  return passes
end

local function passes_of(own, given, parent, values)
  local inherited = parent.passes and parent.passes(values)
  errors.set_step { title = "the script", origin = own.origin, is_users = own.is_users }
  if type(given) == "function" then
    given = given(params.as_seen(own.params, own.fixed, values))
  end
  if type(given) ~= "table" then
    errors.fail("`passes` must give a list of passes, not " .. type(given))
  end
  local passes = inherited and arrange("pass", inherited, given).steps or listed(given)
  errors.set_step(nil)
  return passes
end

-- Only a function could read a new parameter.
local function warn_of_slips(definition, inherited)
  for name in stable.pairs(type(definition.passes) ~= "function" and definition.params or {}) do
    local hint = not inherited[name] and errors.unknown("parameter", name, inherited):match "did you mean[^)]*"
    if hint and not definition.size then
      progress.warn(errors.located(('nothing reads the new parameter "%s": %s'):format(name, hint)))
    end
  end
end

---@param definition table
---@return table handle
function script.define(definition)
  errors.check_shape(definition, SHAPE, "a map")
  if not (definition.passes or definition.extends) then
    errors.fail "a map needs `passes`"
  end
  local origin, given, size = errors.origin(), definition.passes or {}, definition.size
  local parent = definition.extends and script.shelf:resolve(definition.extends, origin) or BLANK
  local own = { origin = origin, size = parent.size, is_users = errors.is_users_turn() }
  -- Scripts from before `extends` may rely on changing an input.
  own.is_strict = parent ~= BLANK and origin ~= nil and not errors.is_shipped_file(origin.file)
  own.style = definition.style and { wanted = definition.style, origin = origin } or parent.style
  own.params, own.fixed = params.declare(definition.params, parent.params, parent.fixed)
  warn_of_slips(definition, parent.params)
  function own.passes(values)
    return passes_of(own, given, parent, values)
  end
  if size then
    function own.size(values)
      return size(params.as_seen(own.params, own.fixed, values))
    end
  end
  return script.shelf:handle_for(own)
end

return script
