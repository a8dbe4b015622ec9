-- A drawing that gives only its coast gets ranges and woods, so that it is not one bare plain.
local noise = require "fmap.noise"
local shapes = require "lib.shapes"

local wilds = {}

local RANGES, WOODS = 0.1, 0.24 -- shares of the land
local LEAST_RANGE = 500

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
  local folds = field(340, 1)
  local along_x, along_y = folds:sobel()
  local from_crest = folds:abs() / (along_x * along_x + along_y * along_y):sqrt():max(0.002) -- so widths are even
  local crests = inland:step(10, 60) * 30 + field(260, 2) * 34 - from_crest
  local ranges = crests:above(crests:quantile(1 - RANGES, land) or 0) * inland:above(16)
  local damp = field(150, 3)
  return shapes.without_specks(ranges, LEAST_RANGE), damp:above(damp:quantile(1 - WOODS, land) or 0) * land
end

return wilds
