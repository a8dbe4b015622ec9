-- The places of an endless world. It is ruled in squares, and each may hold one, on the best of a few spots.
local Ground = require "lib.endless.ground"
local cached = require "lib.endless.cached"

local SIDE, BORDER = 112, 26 -- of a square, and how much of it at each side is left for names
local TRIES, CLEAR_OF_WATER, HIGHEST, WATERSIDE = 24, 15, 0.16, 24
local RISE = 7 -- from a symbol's foot to its middle
local OPEN_GROUND = 2 -- a biome's number
local SETTINGS = {
  waterside = { chance = 0.8, kinds = { "city", "town", "town", "town", "village", "village", "village", "castle" } },
  inland = { chance = 0.5, kinds = { "town", "village", "village", "village", "hamlet", "castle", "tower", "ruin" } },
}

---@class EndlessTown
---@field key string
---@field col integer
---@field row integer
---@field kind string
---@field x integer
---@field y integer

local function town_in(col, row, ground, rivers, luck)
  local left, top = col * SIDE, row * SIDE
  local patch = Ground.patch({ left = left, top = top, right = left + SIDE, bottom = top + SIDE }, 0)
  local heights, best = ground:field("elevation", patch), nil
  if heights:peak() <= 0 then
    return nil
  end
  local water = heights:below(0):stamp(rivers:lines_in(patch), Ground.CELL):distance()
  for _ = 1, TRIES do
    local x, y = luck:integer(BORDER, SIDE - BORDER), luck:integer(BORDER, SIDE - BORDER)
    local away = math.min(water:at(x, y - RISE), water:at(x, y) + RISE)
    local cost = math.min(away, 40) + (ground:at("biome", left + x, top + y) == OPEN_GROUND and 0 or 30)
    if away > CLEAR_OF_WATER and heights:at(x, y) < HIGHEST and not (best and best.cost <= cost) then
      best = { x = left + x, y = top + y, cost = cost }
    end
  end
  local setting = best and SETTINGS[best.cost < WATERSIDE and "waterside" or "inland"]
  if setting and luck:chance(setting.chance) then
    return { key = col .. " " .. row, col = col, row = row, kind = luck:pick(setting.kinds), x = best.x, y = best.y }
  end
end

---@class EndlessTowns
---@field in_square fun(col: integer, row: integer): EndlessTown|false
local Towns = { SIDE = SIDE }
Towns.__index = Towns

---@param ground Ground
---@param rivers EndlessRivers
---@param random Random
---@return EndlessTowns
function Towns.new(ground, rivers, random)
  local in_square = cached(function(col, row)
    return town_in(col, row, ground, rivers, random:fork(col .. " " .. row))
  end)
  return setmetatable({ in_square = in_square }, Towns)
end

---The places in a box and a margin round it, row by row.
---@param box Box
---@param margin number
---@return EndlessTown[]
function Towns:within(box, margin)
  local left, top, right, bottom = box.left - margin, box.top - margin, box.right + margin, box.bottom + margin
  local towns = {}
  for row = (top + BORDER) // SIDE | 0, (bottom - BORDER) // SIDE | 0 do
    for col = (left + BORDER) // SIDE | 0, (right - BORDER) // SIDE | 0 do
      local town = self.in_square(col, row)
      if town and town.x >= left and town.x < right and town.y >= top and town.y < bottom then
        towns[#towns + 1] = town
      end
    end
  end
  return towns
end

return Towns
