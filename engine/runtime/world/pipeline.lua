-- Runs passes in order to make a world. A pass sees only what it needs, and must return all that it gives.
local Facts = require "runtime.world.facts"
local Identity = require "runtime.world.identity"
local checked_result = require "runtime.world.results"
local errors = require "runtime.errors"
local inputs = require "runtime.world.inputs"
local kinds = require "runtime.world.kinds"
local noise = require "fmap.noise"
local progress = require "runtime.progress"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local pipeline = {}

local EVERYTHING = inputs.EVERYTHING

---@class Making
---@field passes Step[]
---@field start table what the world holds before any pass
---@field seed string
---@field seconds table
---@field is_strict boolean?
---@field recall? fun(pass: Step, context: table, run: function): table

local function givers_of(passes, world)
  local givers = {}
  for _, pass in ipairs(passes) do
    local given = inputs.set_of(pass.gives)
    for name in pairs(stable.merged(given, given[EVERYTHING] and kinds.of(world) or nil)) do
      givers[name] = givers[name] or pass
    end
  end
  return givers
end

local function is_sure_to_give(pass, name)
  for _, declared in ipairs(pass.gives) do
    if declared == name then
      return true
    end
  end
  return false
end

local function check_order(passes, world)
  local givers, given = givers_of(passes, world), stable.merged(world, { [EVERYTHING] = true })
  for _, pass in ipairs(passes) do
    for _, declared in ipairs(pass.needs or {}) do
      local name, optional = inputs.split(declared)
      local giver = givers[name] ~= pass and givers[name]
      if not given[name] and giver and is_sure_to_give(giver, name) then
        errors.fail(("%s needs %s, which %s gives later: swap them"):format(pass.title, name, giver.title), pass.origin)
      elseif not given[name] and not optional then
        local hint = not givers[name] and errors.unknown("", name, givers):match " %(did you mean.*" or ""
        errors.fail(("%s needs %s, which no earlier pass gives%s"):format(pass.title, name, hint), pass.origin)
      end
    end
    given = stable.merged(given, givers_of({ pass }, world))
  end
end

---The passes as they will run: one that works on every list runs again if a later pass declares another.
---@param passes Step[]
---@return Step[]
function pipeline.completed(passes)
  local general, is_late
  for _, pass in ipairs(passes) do
    if inputs.set_of(pass.gives)[EVERYTHING] and errors.is_shipped(pass.run) then
      general, is_late = pass, false
    elseif pass.declares[1] then
      is_late = true
    end
  end
  return stable.merged(passes, { [#passes + 1] = is_late and general or nil })
end

local function declarations_of(passes)
  local declared
  for _, pass in ipairs(passes) do
    for _, declaration in ipairs(pass.declares) do
      declared = declared or {}
      declared[declaration.name] = kinds.joined(declared[declaration.name], declaration)
    end
  end
  return declared
end

-- The specs check that shipped passes change no input, which spares them the copying.
local function outcome_of(pass, world, random, is_strict)
  local view = inputs.view(pass, world)
  local changes = not errors.is_shipped(pass.run) and inputs.watch(view)
  local result = pass.run(view, pass.options, random) or {}
  result = checked_result(pass, result, world)
  for _, name in ipairs(changes and changes(result) or {}) do
    local problem = "%s changes world.%s, which it only needs: change a copy, or add it to `gives` and return it"
    if is_strict then
      errors.fail(problem:format(pass.title, name))
    end
    progress.warn(errors.located(problem:format(pass.title, name)))
    result[name] = world[name]
  end
  return result
end

---@param making Making
---@return table world not yet settled
function pipeline.run(making)
  local world = stable.merged(making.start, { feature_kinds = declarations_of(making.passes) })
  local facts, identity, uses = Facts.new(), Identity.new(making.seed), {}
  local random, recall = noise.random(making.seed):fork "passes", making.recall
  local context = { scale = world.scale, kinds = world.feature_kinds } -- all else that a result depends on
  world.facts = facts.given
  check_order(making.passes, world)

  local function run_pass(pass)
    pass = steps.suited(pass, world)
    if inputs.set_of(pass.needs)[EVERYTHING] then
      uses[pass.name] = 0 -- so that a second run agrees with the first
    end
    uses[pass.name] = (uses[pass.name] or 0) + 1
    local function run()
      return outcome_of(pass, world, random:fork(pass.name):fork(uses[pass.name]), making.is_strict)
    end
    local result = recall and recall(pass, context, run) or run()
    if result.facts ~= nil and (result.facts == facts.given or facts:add(result.facts, world, identity)) then
      result.facts = nil
    end
    for name, value in pairs(result) do
      world[name] = value
    end
    identity:fill_world(world, result)
    facts:honour(world, result)
  end
  for _, pass in ipairs(making.passes) do
    steps.perform(pass, making.seconds, run_pass, pass)
  end
  if world.facts == facts.given then
    world.facts = nil
  end
  facts:finish(world)
  return world
end

return pipeline
