-- How many people live in a place.
local noise = require "fmap.noise"

local USUAL = { city = 24000, town = 3200, village = 340, hamlet = 55, castle = 130, tower = 14, mill = 9, ford = 22 }
USUAL.ruin = 0
local OTHER_KIND = 150
local SPREAD = 0.4 -- by chance a place is up to e^SPREAD times larger or smaller
local KINGDOM = 1.5 -- kilometres to a map unit, at which the usual figures hold
local GROWTH = { city = 0.55, town = 0.35, village = 0.15 } -- a wider map shows only the greater places of a kind
local LEAST_REACH, MOST_REACH = 0.08, 6

local function to_two_digits(number)
  local step = 10 ^ math.max(math.floor(math.log(math.max(number, 1), 10)) - 1, 0)
  return math.floor(math.floor(number / step + 0.5) * step)
end

---The same id, kind and scale always give the same number.
---@param place { id: any, kind: string }
---@param scale Scale? the world's; one that is only assumed counts as a kingdom's
---@param favour number? how much its site multiplies it; 1 by default
---@return integer
return function(place, scale, favour)
  local reach = 1
  if type(scale) == "table" and scale.km_per_unit and not scale.assumed then
    reach = math.max(LEAST_REACH, math.min(scale.km_per_unit / KINGDOM, MOST_REACH))
  end
  local luck = math.exp(noise.random("population " .. tostring(place.id))(-SPREAD, SPREAD))
  return to_two_digits((USUAL[place.kind] or OTHER_KIND) * reach ^ (GROWTH[place.kind] or 0) * luck * (favour or 1))
end
