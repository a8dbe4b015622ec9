-- The width and height, in km, of the ground that a heightmap covers; nil for a size that no place has.
local ground = {}

local KM_A_DEGREE, MERCATOR_RADIUS = 111.195, 6378137

local function plausible(width, height)
  if width >= 0.001 and height >= 0.001 and width < 1e5 and height < 1e5 then
    return { width, height }
  end
end

-- Rounded, since the C library's last bit differs between processors.
local function narrowing(latitude)
  return math.cos(latitude) // 1e-6 * 1e-6
end

---@param width number
---@param height number
---@return number[]?
function ground.of_metres(width, height)
  return plausible(width / 1000, height / 1000)
end

---@param width number
---@param height number
---@param latitude number of the middle
---@return number[]?
function ground.of_degrees(width, height, latitude)
  return plausible(width * KM_A_DEGREE * narrowing(math.rad(latitude)), height * KM_A_DEGREE)
end

---Web maps' metres are true only on the equator.
---@param width number
---@param height number
---@param northing number of the middle
---@return number[]?
function ground.of_mercator(width, height, northing)
  local shrinking = narrowing(2 * math.atan(math.exp(northing / MERCATOR_RADIUS)) - math.pi / 2)
  return ground.of_metres(width * shrinking, height * shrinking)
end

return ground
