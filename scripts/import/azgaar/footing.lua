-- Finds dry ground. In an export, rivers, roads and towns all lie on the middles of the same cells.
local line = require "fmap.line"
local survey = require "lib.survey"

---@class AzgaarFooting
---@field shore Grid
---@field from_rivers Grid
---@field bins table<integer, table[]> the rivers that pass through or near each square
local Footing = {}
Footing.__index = Footing

local BIN, BANK = 16, 1.7
local COMPASS = line.ellipse(0, 0, 1):resample(0.52):round()

local function bin_at(x, y)
  return y // BIN * 1000 + x // BIN
end

---@param world World
---@return AzgaarFooting
function Footing.new(world)
  local bins = {}
  for _, river in ipairs(world.rivers) do
    local left, top, right, bottom = river.points:bounds()
    for y = (top - 6) // BIN * BIN, bottom + 6, BIN do
      for x = (left - 6) // BIN * BIN, right + 6, BIN do
        bins[bin_at(x, y)] = bins[bin_at(x, y)] or {}
        table.insert(bins[bin_at(x, y)], river)
      end
    end
  end
  local shore = survey.shore(world):min(survey.inset(world) - 1)
  return setmetatable({ shore = shore, from_rivers = survey.rivers(world), bins = bins }, Footing)
end

-- The river whose bank a spot is on, if any: the widest.
function Footing:river_at(x, y, slack)
  for _, river in ipairs(self.from_rivers:at(x, y) < 6 and self.bins[bin_at(x, y)] or {}) do
    local distance, along, index = river.points:nearest(x, y)
    local reach = river.widths[index] / 2 + BANK
    if distance < reach - slack then
      return river, along, reach
    end
  end
end

---Moves a spot in a river to its right bank, so that a road that follows one seldom crosses it.
---@param x number
---@param y number
---@return number x
---@return number y
function Footing:beside_river(x, y)
  local river, along, reach = self:river_at(x, y, 0)
  if not river then
    return x, y
  end
  local middle_x, middle_y, dx, dy = river.points:at(along)
  return middle_x - dy * reach, middle_y + dx * reach
end

local function nearest_where(x, y, reach, is_good)
  if is_good(x, y) then
    return x, y
  end
  local radius = 0.5
  while radius <= reach do
    for _, dx, dy in COMPASS:each() do
      if is_good(x + dx * radius, y + dy * radius) then
        return x + dx * radius, y + dy * radius
      end
    end
    radius = radius + math.max(0.5, radius / 6)
  end
end

---The nearest spot that is some way from the sea and lakes, or nil.
---@param x number
---@param y number
---@param reach number how far to look
---@return number? x
---@return number? y
function Footing:ashore(x, y, reach)
  return nearest_where(x, y, reach, function(at_x, at_y)
    return self.shore:at(at_x, at_y) > 1
  end)
end

---The nearest spot that is clear of rivers too, or nil.
---@param x number
---@param y number
---@param reach number
---@return number? x
---@return number? y
function Footing:dry(x, y, reach)
  x, y = self:beside_river(x, y)
  return nearest_where(x, y, reach, function(at_x, at_y)
    return self.shore:at(at_x, at_y) > 1.4 and not self:river_at(at_x, at_y, 0.8)
  end)
end

return Footing
