-- Which realm a spot belongs to.
local holds = require "lib.holds"
local shapes = require "lib.shapes"

---The realm that holds a spot, or else the one whose seat is nearest.
---@param realms table[]
---@param spot { x: number, y: number }
---@return table? realm
---@return integer? position in the list
return function(realms, spot)
  local nearest
  for number, realm in ipairs(realms) do
    if holds(realm, spot) then
      return realm, number
    elseif not nearest or shapes.distance(realm, spot) < shapes.distance(realms[nearest], spot) then
      nearest = number
    end
  end
  return realms[nearest or 0], nearest
end
