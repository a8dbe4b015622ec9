-- How an option that is a table takes a change: records merge key by key; lists and sets are replaced.
local errors = require "runtime.errors"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

local merging = {}

---@class MergeRule
---@field also string[]? keys that it takes besides those of its default
---@field open boolean? it takes any key, and an empty table clears it
---@field whole string[]? a table with all of these keys stands alone; by default, with all of the default's

local rules = setmetatable({}, { __mode = "k" }) -- by default

---Says how a table among a step's defaults merges.
---@param default table
---@param rule MergeRule
---@return table default
function merging.describe(default, rule)
  rules[default] = rule
  return default
end

---Fails unless a value has its default's type. A default of false takes any value, and a name may stand for a table.
---@param default any
---@param value any
---@param key string
---@param owner string
function merging.check_type(default, value, key, owner)
  if default and type(value) ~= type(default) and not (type(default) == "string" and type(value) == "table") then
    errors.fail(('"%s" in %s must be a %s, not a %s'):format(key, owner, type(default), type(value)))
  end
end

local function is_record(value)
  if type(value) ~= "table" or rawlen(value) > 0 then
    return false
  end
  for _, item in next, value do
    if item ~= true then
      return true
    end
  end
  return false
end

local function has_all(given, keys)
  for _, key in ipairs(keys) do
    if given[key] == nil then
      return false
    end
  end
  return keys[1] ~= nil
end

-- A strange key may be meant, unless the table is known to have no use for it.
local function has_strange_keys(given, known, owner, is_closed)
  local found = false
  for key in stable.pairs(given) do
    if known[key] == nil then
      local message = errors.unknown("key", key, known) .. " in " .. owner
      if is_closed then
        errors.fail(message)
      elseif message:find "did you mean" then
        progress.warn(errors.located(message))
      end
      found = true
    end
  end
  return found
end

---An option's value after a change.
---@param default any
---@param current any
---@param given any
---@param owner string the option, for messages
---@param is_shipped boolean nothing is known of the keys that a user's own step takes
---@return any
function merging.changed(default, current, given, owner, is_shipped)
  local rule = rules[default] or is_shipped and {}
  if type(given) ~= "table" or rawlen(given) > 0 or not (is_record(default) and is_record(current)) then
    return given
  end
  local known = stable.merged(default, current)
  for _, key in ipairs(rule and rule.also or {}) do
    known[key] = known[key] or false
  end
  local is_closed = rule and not rule.open
  local is_whole = has_all(given, rule and rule.whole or stable.keys(default))
  local is_strange = has_strange_keys(given, known, owner, is_closed and not is_whole)
  if is_whole or (is_strange and not rule) or (next(given) == nil and not is_closed) then
    return given
  end
  local result = stable.merged(current)
  for key, value in stable.pairs(given) do
    if rule and type(known[key]) ~= "boolean" and (value or is_closed) then
      merging.check_type(known[key], value, key, owner)
    end
    local inner = ("%s of %s"):format(key, owner)
    result[key] = merging.changed(default[key] or current[key], current[key], value, inner, is_shipped)
  end
  return result
end

return merging
