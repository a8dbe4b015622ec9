-- The engine names no content. Each shipped file in a `plugins` folder hooks what it adds to a named point.
local modules = require "runtime.sandbox.modules"

local hooks = {}

local hooked ---@type table<string, function[]>?

---Forgets them, for a new sandbox.
function hooks.reset()
  hooked = nil
end

---@param point string
---@return function[]
function hooks.all(point)
  if not hooked then
    hooked = {}
    modules.run_shipped "plugins"
  end
  return hooked[point] or {}
end

---@param point string
---@param action function
function hooks.add(point, action)
  local actions = hooks.all(point)
  table.insert(actions, action)
  hooked[point] = actions
end

---The answer of the first action at a point that gives one.
---@param point string
---@param ... any
---@return any
function hooks.ask(point, ...)
  for _, action in ipairs(hooks.all(point)) do
    local answer = action(...)
    if answer then
      return answer
    end
  end
end

return hooks
