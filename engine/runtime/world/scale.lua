-- How much ground a world covers.
local scale = { EXPECTED = 'a distance such as "600 miles", "1200km" or "40 leagues"' }

---@class Scale
---@field km_per_unit number
---@field unit string for the scale bar
---@field is_set boolean? the user gave it with --set, so no pass may change it
---@field assumed boolean? nobody chose it, so a style may draw a bar of its own

local KILOMETRES = { miles = 1.609344, km = 1, leagues = 4.828032, metres = 0.001, feet = 0.0003048 }
local SPELLINGS = {
  miles = "mi mile miles",
  km = "km kms kilometre kilometres kilometer kilometers",
  leagues = "league leagues",
  metres = "m metre metres meter meters",
  feet = "ft foot feet",
}
local LONGER_SIDE, USUAL_KM, LEAST_KM, MOST_KM = 1000, 2000 * KILOMETRES.miles, 0.001, 1e8

---To four decimals, as all of a world's numbers are, but never to fewer than four digits.
---@param km_per_unit number
---@return number
function scale.rounded(km_per_unit)
  return tonumber((km_per_unit < 0.1 and "%.4g" or "%.4f"):format(km_per_unit))
end

---A distance in kilometres, and the unit that it was given in; nil if the text is not one.
---@param text any
---@return number?
---@return string?
function scale.kilometres(text)
  local digits, word = tostring(text):lower():gsub("\u{a0}", " "):match "^%s*(%d[%d.,]*)%s*(%a+)%s*$"
  if not digits then
    return nil
  end
  local has_thousands = digits:gsub(",%d%d%d%f[%D]", ""):find "^[1-9]%d?%d?%f[%D][^,]*$"
  local number = tonumber((digits:gsub(",", has_thousands and "" or ".")))
  for unit, spellings in pairs(SPELLINGS) do
    if number and spellings:find("%f[%a]" .. word .. "%f[%A]") then
      return number * KILOMETRES[unit], unit
    end
  end
end

---The scale of a world whose longer side covers a distance; nil if the text is not one.
---@param text any
---@return Scale?
function scale.parse(text)
  local km, unit = scale.kilometres(text)
  local may_be_thousands = tostring(text):find "^%s*[1-9]%d?%d?%.%d%d0%f[%D]" -- much of the world writes 1.200 km
  if km and km >= LEAST_KM and km <= MOST_KM and not may_be_thousands then
    return { km_per_unit = scale.rounded(km / LONGER_SIDE), unit = unit }
  end
end

---The scale of a world that was given none.
---@param unit string?
---@return Scale
function scale.usual(unit)
  return { km_per_unit = scale.rounded(USUAL_KM / LONGER_SIDE), unit = unit or "leagues", assumed = true }
end

---A world's scale as a file keeps it. A pass may use the key `scale` for data of its own, which gives nil.
---@param value any
---@param fail fun(path: string, problem: string)
---@return Scale?
function scale.settled(value, fail)
  if type(value) ~= "table" or value.km_per_unit == nil then
    return nil
  end
  local km = math.type(value.km_per_unit) and value.km_per_unit * LONGER_SIDE
  if not (km and km >= LEAST_KM * 0.99 and km <= MOST_KM and KILOMETRES[value.unit or "km"]) then
    fail("scale", "needs a km_per_unit above 0, and miles, km, leagues, metres or feet for its unit")
  end
  return {
    km_per_unit = scale.rounded(value.km_per_unit),
    unit = value.unit or "km",
    assumed = value.assumed == true or nil,
  }
end

---How many of the scale's own units lie in a map unit.
---@param own Scale
---@return number
function scale.per_map_unit(own)
  return own.km_per_unit / KILOMETRES[own.unit]
end

return scale
