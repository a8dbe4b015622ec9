-- Keeps a measurement of some lines for as long as they live. A finished world has new lists but the same lines, so
-- a style finds here what the passes have measured.
local function new_branch()
  return setmetatable({}, { __mode = "k" })
end

---@generic T
---@param lines_of fun(world: World): Line[]
---@param measure fun(world: World): T which may depend only on those lines, and on the page's cells
---@return fun(world: World): T measure whose result must never be changed
return function(lines_of, measure)
  local root = new_branch()
  return function(world)
    local branch, page = root, world.page
    for _, line in ipairs(lines_of(world)) do
      branch[line] = branch[line] or new_branch()
      branch = branch[line]
    end
    if branch == root then -- with no lines, it would be kept for ever
      return measure(world)
    end
    local cells = ("%d %d %a"):format(page.cols, page.rows, page.cell)
    branch[cells] = branch[cells] or measure(world)
    return branch[cells]
  end
end
