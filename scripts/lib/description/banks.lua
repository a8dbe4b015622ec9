-- The waters that a river may end in.
local line = require "fmap.line"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

---@class Banks
---@field inland Grid
---@field inset Grid
---@field coasts Line[]
---@field lakes Line[]
local Banks = {}
Banks.__index = Banks

local TOUCHING, PAST = 12, 3 -- an end this near to water is meant to be in it, and is carried so far past its bank
local ON_BANK = 0.3

Banks.LAKE, Banks.RIVER, Banks.SEA = 1, 2, 3

---@param world World
---@param inland Grid
---@param lakes Entry[]
---@return Banks
function Banks.new(world, inland, lakes)
  local self = { inland = inland, inset = survey.inset(world), coasts = inland:contours(0) }
  self.lakes = survey.rings_of(lakes)
  return setmetatable(self, Banks)
end

---The water that a spot is in or beside, if any. The page's edge counts as sea.
---@param x number
---@param y number
---@param rivers Entry[]
---@return { water: integer, is_in: boolean?, bank: Line?, along: number?, away: number?, river: Entry? }?
function Banks:near(x, y, rivers)
  if self.inland:at(x, y) <= 0 or self.inset:at(x, y) < 1.2 then
    return { water = Banks.SEA, is_in = true }
  end
  local best = { away = TOUCHING }
  local function consider(bank, water, river)
    local away, along = bank:nearest(x, y)
    if away < best.away then
      best = { away = away, water = water, river = river, bank = bank, along = along }
    end
  end
  for _, ring in ipairs(self.lakes) do
    if ring:contains(x, y) and ring:nearest(x, y) > 1 then
      return { water = Banks.LAKE, is_in = true }
    end
    consider(ring, Banks.LAKE)
  end
  for _, ring in ipairs(self.coasts) do
    consider(ring, Banks.SEA)
  end
  for _, river in ipairs(best.away > 2 and rivers or {}) do
    consider(river.points, Banks.RIVER, river)
  end
  return best.bank and best or nil
end

---A line carried a little past the bank that it ends by, so that the two are sure to cross.
---@param path Line
---@param found table as `near` gives it
---@return Line
function Banks.into(path, found)
  if found.is_in then
    return path
  elseif found.away < ON_BANK and path:length() > PAST then -- it may come in aslant, so it turns square to the bank
    local body = path:slice(0, path:length() - PAST / 2)
    local x, y = body:get(#body)
    local away, along = found.bank:nearest(x, y)
    local to_x, to_y = found.bank:at(along)
    local past = 1 + PAST / math.max(away, 0.01)
    return line.join(body, { x + (to_x - x) * past, y + (to_y - y) * past })
  end
  local body = found.away < PAST and path:length() > 2 * PAST and path:slice(0, path:length() - PAST) or path
  local x, y = body:get(#body)
  local to_x, to_y = found.bank:at(found.along + (found.river and 2 or 0))
  local past = 1 + PAST / math.max(shapes.distance({ x = x, y = y }, { x = to_x, y = to_y }), 0.5)
  return line.join(body, { x + (to_x - x) * past, y + (to_y - y) * past }):resample(1.5)
end

return Banks
