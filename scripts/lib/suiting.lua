-- Reads data/scales.lua, and tables like its rows, into the options of a pass or a layer.
local fmap = require "fmap"

local suiting = {}

local KM_PER_MILE = 1.609344

local function is_named(value)
  return type(value) == "table" and not value[1] and next(value) ~= nil
end

local function resolved(given, own)
  if type(given) == "function" then
    return given(own)
  elseif given == nil then
    return own
  end
  return given
end

local function blended(own, from, to, share)
  if type(own) == "table" and (is_named(from) or is_named(to)) then
    local result = fmap.merged(own)
    for key in pairs(fmap.merged(from, to)) do
      result[key] = blended(own[key], (from or {})[key], (to or {})[key], share)
    end
    return result
  end
  from, to = resolved(from, own), resolved(to, own)
  if own == 0 then
    return own
  elseif math.type(from) and math.type(to) then
    local value = from + (to - from) * share
    local is_count = math.type(own) == "integer" and (own > 1 or math.type(from + to) == "integer")
    return is_count and math.floor(value + 0.5) or value
  elseif share < 0.5 then
    return from
  end
  return to
end

-- The rows on either side, and how far it is from the first to the second.
local function rows_round(miles)
  local rows = require "data.scales"
  for index = 2, #rows do
    local from, to = rows[index - 1], rows[index]
    if miles <= to.miles or index == #rows then
      local share = math.log(miles / from.miles) / math.log(to.miles / from.miles)
      return from[1], to[1], math.max(0, math.min(share, 1))
    end
  end
end

---Some options, as they suit the world's scale.
---@param world World
---@param part "passes"|"layers"
---@param name string of the pass or layer
---@param options table
---@return table
function suiting.to_scale(world, part, name, options)
  local scale = world.scale
  if type(scale) ~= "table" or not scale.km_per_unit or scale.assumed then
    return options
  end
  local miles = scale.km_per_unit
    * math.max(world.width, world.height)
    * (world.magnified or world.zoom or 1)
    / KM_PER_MILE
  local from, to, share = rows_round(miles)
  from, to = (from[part] or {})[name], (to[part] or {})[name]
  return (from or to) and blended(options, from, to, share) or options
end

---Some options with changes, whose functions are given the values that they replace.
---@param options table
---@param changes table
---@return table
function suiting.changed(options, changes)
  local result = fmap.merged(options)
  for key, value in pairs(changes) do
    result[key] = resolved(value, options[key])
  end
  return result
end

return suiting
