-- Remembers what the passes of the last preview gave, so that a changed control runs only those from it onward.
local errors = require "runtime.errors"
local json = require "runtime.files.json"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

local results = {} -- by a description of a pass and of all that went before it

-- It ends at the user's first own pass, which may depend on more than its options.
local function recaller(history, earlier)
  return function(pass, context, run)
    local is_plain, description = pcall(json.encode, { pass.name, pass.options, context })
    history = history and is_plain and errors.is_shipped(pass.run) and history .. description
    if not history then
      return run()
    end
    results[history] = results[history] or earlier[history]
    if results[history] then
      return stable.copied(results[history]) -- facts, and later passes that give it again, change it
    end
    local warnings, result = progress.count, run()
    if progress.count == warnings then
      results[history] = stable.copied(result)
    end
    return result
  end
end

---A memory for one map. Each call of it starts a run through the passes.
---@param history string all else that the passes depend on
---@return fun(): fun(pass: Step, context: table, run: function): table
return function(history)
  local earlier = results
  results = {}
  return function()
    return recaller(history, earlier)
  end
end
