-- The room that is left for the marks that fill open country.
local room = require "lib.room"

local CELL = 4 -- they lie far apart, so a coarse grid places them as well

---@param map Map
---@return Grid distance from water, fields, and anything taken or busy
return function(map)
  local open, fields =
    map.layout:clearance():min(room.dryness(map.world)):resample { cell = CELL }, map.layout.kept.fields
  if fields then
    return open:min(fields.mask:resample({ like = open }):distance() - CELL / 2)
  end
  return open
end
