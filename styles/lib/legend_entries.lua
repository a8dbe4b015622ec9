-- What layers put in the legend.
local private = require "fmap.private"

local entries = {}

---@class LegendEntry
---@field name string
---@field draw fun(pen: Pen) centred on (0, 0), and at most 20 wide
---@field height number? if it needs more than a line of text does
---@field symbol string? it is left out unless a symbol or sign of this kind or species was placed

---The words for a kind of feature, or nil if it is declared to have no entry.
---@param about table a declaration
---@return string?
function entries.name_of(about)
  if about.legend == false then
    return nil
  end
  return type(about.legend) == "string" and about.legend or (about.kind:gsub("_", " "))
end

---The entry for a kind of feature, in a list, if the world has enough of them.
---@param map Map
---@param kind string
---@param draw fun(pen: Pen)
---@param least integer? 1 by default
---@return LegendEntry[]
function entries.for_kind(map, kind, draw, least)
  local declaration = private.kinds(map.world)[kind]
  local name = #map.world[declaration.name] >= (least or 1) and entries.name_of(declaration)
  return { name and { name = name, draw = draw } or nil }
end

return entries
