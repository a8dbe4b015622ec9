-- A drawing that gives only its coast gets ranges and woods, so that it is not one bare plain.
local noise = require "fmap.noise"

local wilds = {}

local RANGES, WOODS = 0.1, 0.24 -- shares of the land

---@param land Grid a mask
---@param keep_clear Grid a mask of rivers and lakes
---@param random Random
---@return Grid ranges a mask
---@return Grid woods a mask
function wilds.invent(land, keep_clear, random)
  local function field(size, octaves)
    return noise.field { like = land, size = size, octaves = octaves, seed = random }
  end
  local inland = (1 - land):max(keep_clear):distance()
  local crests = inland:step(10, 60) * 0.4 + field(330, 1) * 0.22 - field(300, 2):abs() * 1.5
  local ranges = crests:above(crests:quantile(1 - RANGES, land) or 0) * inland:above(16)
  local damp = field(130, 4)
  return ranges, damp:above(damp:quantile(1 - WOODS, land) or 0) * land * ranges:distance():above(8)
end

return wilds
