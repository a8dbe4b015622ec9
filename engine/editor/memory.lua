-- Remembers what the passes of the last preview gave, so that a changed control runs only those from it onward.
local errors = require "runtime.errors"
local json = require "runtime.files.json"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

local results = {} -- by a description of a pass and of all that went before it

-- A later pass may change what it is given.
local function copied(value, copies)
  if getmetatable(value) == "grid" then
    copies[value] = copies[value] or value:copy()
  elseif type(value) == "table" and not copies[value] then
    copies[value] = {}
    for key, item in next, value do
      copies[value][key] = copied(item, copies)
    end
  end
  return copies[value] or value
end

local function remembering(pass, history, earlier)
  return function(...)
    if earlier[history] then
      results[history] = earlier[history]
      return copied(results[history], {})
    end
    local warnings, result = #progress.warnings, pass.run(...)
    results[history] = #progress.warnings == warnings and copied(result, {}) or nil
    return result
  end
end

---The same passes, with a memory. It ends at the user's first own one, which may depend on more than its options.
---@param passes Step[]
---@param history string all else that the passes depend on
---@return Step[]
return function(passes, history)
  local earlier, adapted = results, stable.merged(passes)
  results = {}
  for index, pass in ipairs(passes) do
    local is_plain, options = pcall(json.encode, pass.options)
    if not (is_plain and errors.is_shipped(pass.run)) then
      break
    end
    history = history .. pass.name .. options
    adapted[index] = stable.merged(pass, { run = remembering(pass, history, earlier) })
  end
  return adapted
end
