-- What a pass may see of the world, and a watch on whether it changes any of that.
local errors = require "runtime.errors"
local stable = require "runtime.stable"

local inputs = { EVERYTHING = "*" }

local ALWAYS_THERE = { "width", "height", "page", "scale", "feature_kinds" }

---A name from `needs` without the "?" that makes it optional, and whether it had one.
---@param declared any
---@return string
---@return boolean
function inputs.split(declared)
  local name, mark = tostring(declared):match "^(.-)(%??)$"
  return name, mark == "?"
end

---The names in a pass's `needs` or `gives`, as a set.
---@param list string[]?
---@return table<string, boolean>
function inputs.set_of(list)
  local names = {}
  for _, declared in ipairs(list or {}) do
    names[inputs.split(declared)] = true
  end
  return names
end

---The world as a pass gets it.
---@param pass Step
---@param world table
---@return table
function inputs.view(pass, world)
  local view, declared = {}, stable.merged(inputs.set_of(ALWAYS_THERE), inputs.set_of(pass.needs))
  if declared[inputs.EVERYTHING] then
    return stable.merged(world)
  end
  for name in pairs(declared) do
    view[name] = world[name]
  end
  return setmetatable(view, {
    __index = function(_, name)
      if not declared[name] then
        errors.fail(("%s reads world.%s, which is not in its `needs`"):format(pass.title, tostring(name)))
      end
    end,
  })
end

local function is_same(now, before, seen)
  if getmetatable(before) == "grid" then -- "not a number" equals nothing, so the copy is compared with itself too
    return getmetatable(now) == "grid"
      and now.cols == before.cols
      and now.rows == before.rows
      and (now:equals(before) - before:equals(before)):abs():peak() == 0
  elseif type(before) ~= "table" or type(now) ~= "table" or rawequal(now, before) then
    return rawequal(now, before) or (now ~= now and before ~= before)
  elseif seen[before] then
    return true
  end
  seen[before] = true
  for key, value in next, now do
    if not is_same(value, rawget(before, key), seen) then
      return false
    end
  end
  for key in next, before do
    if rawget(now, key) == nil then
      return false
    end
  end
  return true
end

---Starts to watch all that a pass sees.
---@param view table
---@return fun(given: table): string[] changed the names of what it has changed without giving it
function inputs.watch(view)
  local seen = stable.merged(view)
  local before = stable.copied(seen)
  return function(given)
    local changed = {}
    for name, value in stable.pairs(seen) do
      if given[name] == nil and not is_same(value, before[name], {}) then
        changed[#changed + 1] = name
      end
    end
    return changed
  end
end

return inputs
