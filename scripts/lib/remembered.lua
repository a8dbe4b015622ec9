-- Keeps a measurement for as long as each key of the world that it depends on stays the same value. An edit changes
-- some keys and leaves the rest, so name all of them.
local RESULT, ABSENT = {}, {}

local function new_branch()
  return setmetatable({}, { __mode = "k" })
end

---@generic T
---@param keys string[]
---@param measure fun(world: World): T
---@return fun(world: World): T measure whose result must never be changed
return function(keys, measure)
  local root = new_branch()
  return function(world)
    local branch = root
    for _, key in ipairs(keys) do
      local subject = world[key] or ABSENT
      branch[subject] = branch[subject] or new_branch()
      branch = branch[subject]
    end
    branch[RESULT] = branch[RESULT] or measure(world)
    return branch[RESULT]
  end
end
