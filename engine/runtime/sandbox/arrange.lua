-- Changes an inherited list of passes or layers: by name `false`, a replacement or options; by position an insertion.
local errors = require "runtime.errors"
local progress = require "runtime.progress"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local PLURALS = { pass = "passes", layer = "layers" }

local function position_of(list, name)
  for index, step in ipairs(list) do
    if step.name == name then
      return index
    end
  end
end

local function known_position(plan, name)
  local names = {}
  for index, step in ipairs(plan.steps) do
    names[index] = step.name
  end
  return position_of(plan.steps, name) or errors.fail(errors.unknown(plan.kind, name, names))
end

-- A step takes the place of an inherited one of its name, unless it is told where to go.
local function insert(plan, step, index)
  local twin = position_of(plan.steps, step.name)
  if twin and plan.inserted[step.name] then
    local problem = "there are two %s named %s: write `%s = ...` to replace one"
    errors.fail(problem:format(PLURALS[plan.kind], step.name, step.name))
  elseif twin then
    local notice = "%s replaces the one that was inherited: write `%s = ...` if you mean that"
    progress.warn(errors.located(notice:format(step.title, step.name)))
    table.remove(plan.steps, twin)
    index = index and index - (twin < index and 1 or 0) or twin
  end
  index = index or #plan.steps + 1
  table.insert(plan.steps, index, step)
  plan.inserted[step.name], plan.dropped[step.name], plan.brings_steps = true, nil, true
  return index
end

-- An entry is a step, or a list of them with `after` or `before`.
local function add_entry(plan, entry)
  local group = steps.unwrap(entry, plan.kind) and { entry } or entry
  local form = ("each item of `%s` must be a %s, or { %s, after = NAME }"):format(
    PLURALS[plan.kind],
    plan.kind,
    plan.kind
  )
  if type(group) ~= "table" or group[1] == nil then
    errors.fail(form)
  end
  local index
  for key, name in stable.pairs(group) do
    if key == "after" or key == "before" then
      index = known_position(plan, name) + (key == "after" and 1 or 0)
    elseif type(key) ~= "number" then
      errors.fail(errors.unknown("key", key, { "after", "before" }) .. " in an inserted " .. plan.kind)
    end
  end
  for _, handle in ipairs(group) do
    local placed = insert(plan, steps.unwrap(handle, plan.kind) or errors.fail(form), index)
    index = index and placed + 1
  end
end

local function change_step(plan, name, change)
  local index, replacement = known_position(plan, name), steps.unwrap(change, plan.kind)
  if change == false then
    table.remove(plan.steps, index)
    plan.dropped[name] = true
  elseif replacement then
    plan.steps[index], plan.brings_steps = stable.merged(replacement, { name = name }), true
  elseif change ~= true then
    plan.steps[index] = steps.configure(plan.steps[index], change)
  end
end

---@param kind "pass"|"layer"
---@param inherited Step[]
---@param changes table?
---@param dropped table<string, boolean>? the names that ancestors dropped
---@return { steps: Step[], dropped: table<string, boolean>, brings_steps: boolean? }
return function(kind, inherited, changes, dropped)
  local plan = { kind = kind, steps = stable.merged(inherited), dropped = stable.merged(dropped), inserted = {} }
  for key, entry in stable.pairs(changes or {}) do
    if type(key) ~= "number" then
      change_step(plan, key, entry)
    elseif entry then -- `p.wells and passes.wells {}` may leave a false
      add_entry(plan, entry)
    end
  end
  return plan
end
