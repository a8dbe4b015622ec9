-- Remembers what the passes of the last map gave, so that a changed control runs only those from it onward.
local errors = require "runtime.errors"
local json = require "runtime.files.json"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

local results = {} -- by a description of a pass and of all that went before it

---A memory for one run through the passes. It ends at the user's first own, which may depend on more than its options.
---@param history string all else that the passes depend on
---@return fun(pass: Step, context: table, run: function): table
return function(history)
  local earlier
  return function(pass, context, run)
    if not earlier then
      earlier, results = results, {}
    end
    local is_plain, description = pcall(json.encode, { pass.name, pass.options, context })
    history = history and is_plain and errors.is_shipped(pass.run) and history .. description
    if not history then
      return run()
    end
    results[history] = earlier[history]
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
