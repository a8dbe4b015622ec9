-- The features that stand at one spot and that a game would look for: places, and the user's own points.
local fmap = require "fmap"

---@param world World
---@return Found[]
return function(world)
  local spots = {}
  for _, found in ipairs(fmap.features(world)) do
    if (found.about.own or found.about.layer) and not (found.points or found.rings) then
      spots[#spots + 1] = found
    end
  end
  return spots
end
