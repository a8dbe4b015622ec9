-- How far things lie inside the page's margin. A pass that asks must need "page_margin?".
local survey = require "lib.survey"

local margins = { USUAL = 31 }

local MOST_OF_SIDE = 1 / 9

local depths = setmetatable({}, { __mode = "k" }) -- by page, and then by margin

---A margin's width, made less on a narrow page.
---@param world World
---@param width number
---@return number
function margins.fitted(world, width)
  return math.max(0, math.min(width, math.min(world.width, world.height) * MOST_OF_SIDE))
end

---The distance from the margin: negative within it. Never change the grid that you get.
---@param world World
---@return Grid
function margins.depth(world)
  local margin = tonumber(rawget(world, "page_margin")) or margins.fitted(world, margins.USUAL)
  local known = depths[world.page] or {}
  depths[world.page], known[margin] = known, known[margin] or survey.inset(world) - margin
  return known[margin]
end

return margins
