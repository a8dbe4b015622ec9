-- Runs passes in order to make a world. A pass sees only what it needs, and must return all that it gives.
local errors = require "runtime.errors"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local pipeline = {}

local ALWAYS_THERE = { "width", "height", "page" }

-- A name that ends in "?" is optional.
local function split_name(declared)
  return tostring(declared):match "^(.-)(%??)$"
end

local function givers_of(passes)
  local givers = {}
  for _, pass in ipairs(passes) do
    for _, name in ipairs(pass.gives or {}) do
      givers[name] = givers[name] or pass
    end
  end
  return givers
end

local function check_order(passes, world)
  local givers, given = givers_of(passes), stable.merged(world)
  for _, pass in ipairs(passes) do
    for _, declared in ipairs(pass.needs or {}) do
      local name, optional = split_name(declared)
      local giver = givers[name] ~= pass and givers[name]
      if not given[name] and giver then
        errors.fail(("%s needs %s, which %s gives later: swap them"):format(pass.title, name, giver.title), pass.origin)
      elseif not given[name] and optional == "" then
        local hint = errors.unknown("", name, givers):match " %(did you mean.*" or ""
        errors.fail(("%s needs %s, which no earlier pass gives%s"):format(pass.title, name, hint), pass.origin)
      end
    end
    given = stable.merged(given, givers_of { pass })
  end
end

local function view_for(pass, world)
  local view, declared = {}, {}
  for _, list in ipairs { ALWAYS_THERE, pass.needs or {} } do
    for _, entry in ipairs(list) do
      local name = split_name(entry)
      view[name], declared[name] = world[name], true
    end
  end
  return setmetatable(view, {
    __index = function(_, name)
      if not declared[name] then
        errors.fail(("%s reads world.%s, which is not in its `needs`"):format(pass.title, tostring(name)))
      end
    end,
  })
end

local function run_pass(pass, world, random)
  local result = pass.run(view_for(pass, world), pass.options, random) or {}
  errors.check_keys(result, pass.gives or {}, ("the result of %s, by its `gives`"):format(pass.title))
  for _, name in ipairs(pass.gives or {}) do
    if result[name] == nil then
      errors.fail(("%s did not return %s, which it `gives`"):format(pass.title, name))
    end
    world[name] = result[name]
  end
end

---@param list any what a script's `passes` gave
---@param origin Origin? of the script's map
---@return Step[]
function pipeline.check(list, origin)
  if type(list) ~= "table" then
    errors.fail("`passes` must give a list of passes, not " .. type(list), origin)
  end
  local passes = {}
  for index, handle in stable.pairs(list) do
    if handle then -- `p.rivers and passes.rivers {}` may leave a false
      passes[#passes + 1] = steps.unwrap(handle, "pass")
        or errors.fail(("item %s of `passes` is a %s, not a pass"):format(tostring(index), type(handle)), origin)
    end
  end
  return passes
end

---Fills the world in place.
---@param passes Step[]
---@param world World
---@param random Random
---@param seconds table<string, number>
function pipeline.run(passes, world, random, seconds)
  check_order(passes, world)
  local uses = {}
  for _, pass in ipairs(passes) do
    uses[pass.name] = (uses[pass.name] or 0) + 1
    steps.perform(pass, seconds, run_pass, pass, world, random:fork(pass.name):fork(uses[pass.name]))
  end
end

return pipeline
