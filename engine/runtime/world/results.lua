-- Checks what a pass returned, while errors still name the pass.
local errors = require "runtime.errors"
local features = require "runtime.world.features"
local inputs = require "runtime.world.inputs"
local kinds = require "runtime.world.kinds"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

local FORMS = "{ x = 10, y = 20 }, { points = LINE } or { rings = { LINE } }"

local function check_promises(pass, result, world)
  local promised = inputs.set_of(pass.gives)
  local allowed = promised[inputs.EVERYTHING] and stable.merged(promised, world, kinds.of(world)) or promised
  errors.check_keys(result, stable.keys(allowed), ("the result of %s, by its `gives`"):format(pass.title))
  for _, declared in ipairs(pass.gives or {}) do
    local name, is_optional = inputs.split(declared)
    if result[name] == nil and name ~= inputs.EVERYTHING and not is_optional then
      errors.fail(("%s did not return %s, which it `gives`"):format(pass.title, name))
    end
  end
end

local function declared_list(pass, name, given)
  local list = {}
  if getmetatable(given) == "line" then -- as noise.scatter gives
    for index, x, y in given:each() do
      list[index] = { x = x, y = y }
    end
    return list
  elseif type(given) ~= "table" or (next(given) and given[1] == nil) then
    errors.fail(("%s must give %s as a list"):format(pass.title, name))
  end
  for index, item in ipairs(given) do
    if not features.geometry(item) then
      errors.fail(("item %d of the %s from %s must be like %s"):format(index, name, pass.title, FORMS))
    end
  end
  return given
end

local function warn_of_slips(pass, name, list, world)
  local needs = inputs.set_of(pass.needs)
  if features.is_list(world[name]) and not (needs[name] or needs[inputs.EVERYTHING] or name == "facts") then
    local problem = "%s replaces the %d %s that were there: to add to them, put %s in its `needs` and return them too"
    progress.warn(errors.located(problem:format(pass.title, #world[name], name, name)))
  end
  local keys = {}
  for _, item in ipairs(features.is_list(list) and list or {}) do
    keys = type(item) == "table" and stable.merged(keys, item) or keys
  end
  for key in stable.pairs(keys) do -- this slip would show the players a secret
    if key ~= "secret" and errors.unknown("key", key, { "secret" }):find "did you mean" then
      progress.warn(errors.located(('%s gives %s the key "%s": did you mean "secret"?'):format(pass.title, name, key)))
    end
  end
end

---@param pass Step
---@param result any
---@param world table as it was before the pass
---@return table a copy
return function(pass, result, world)
  check_promises(pass, result, world)
  local checked = stable.merged(result)
  for _, declaration in ipairs(pass.declares) do
    checked[declaration.name] = declared_list(pass, declaration.name, checked[declaration.name])
  end
  for name, value in stable.pairs(errors.is_shipped(pass.run) and {} or checked) do
    warn_of_slips(pass, name, value, world)
  end
  return checked
end
