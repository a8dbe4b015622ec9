-- The heights that every heightmap holds.
local survey = require "lib.survey"

local SEA_LEVEL = 0.2 -- what heightmap.lua expects

---From 0 to 1, on the page.
---@param world World
---@return Grid
return function(world)
  local elevation = world.elevation or survey.land(world) * 0.1 - 0.05
  return elevation:curve { { -0.6, 0 }, { 0, SEA_LEVEL }, { 1, 1 } }
end
