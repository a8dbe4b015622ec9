-- Where people would settle, and the best spot that is left.
local margins = require "lib.margins"
local noise = require "fmap.noise"
local survey = require "lib.survey"

---@class Sites
---@field masks table<string, Grid> `dry`, `roomy`, `grand` and `central`, from the widest choice to the narrowest
---@field charms table<string, Grid> `homely`, `wild` and `central`
---@field taken { x: number, y: number }[]
---@field free table<string, { mask: Grid, stamped: integer }> by mask and gap
---@field random Random
local Sites = {}
Sites.__index = Sites

local CELL = 4
local COARSE = { cell = CELL }
local HEADROOM, ELBOW_ROOM = 18, 4 -- between the frame and a settlement that is squeezed in
local SQUEEZES = { 1, 0.75, 0.5 }

local function masks_of(world, ground, limits)
  local water, depth = ground.shore:min(ground.rivers), margins.depth(world):resample(COARSE)
  -- A settlement is drawn rising from its foot, so it is the ground a little to the north that must be clear.
  local clear = water:min(water:resample { y = -8 })
  local function clear_by(room)
    return clear:above(room.water) * depth:above(room.margin) * ground.upland:above(room.upland)
  end
  local framed = depth:min(depth:resample { x = -ELBOW_ROOM, y = -HEADROOM }):min(depth:resample { x = ELBOW_ROOM })
  local masks = { dry = water:above(3) * framed:above(3) * ground.elevation:below(limits.highest) }
  masks.roomy = clear_by(limits.room) * survey.cover(world, "marsh"):resample(COARSE):below(0.5)
  masks.grand = masks.roomy * clear_by(limits.city_room)
  if limits.capital then
    local inland = survey.shore(world):resample({ cell = CELL, y = -20 }):above(42)
    masks.central = masks.grand * (1 - masks.roomy):distance():above(6) * inland
  end
  return masks
end

local function charms_of(world, ground, likes, random)
  local whim = noise.field { like = ground.shore, size = 40, seed = random } * likes.whim
  local wooded, charms = world.forest:resample(COARSE):blur(8), {}
  charms.homely = likes.river * ground.rivers:step(30, 13)
    + likes.shore * ground.shore:step(30, 13)
    + likes.forest * wooded
    + likes.height * ground.elevation
    + whim
  charms.wild = ground.upland:step(34, 12) + ground.shore:blur(28):step(6, -8) * 1.3 + whim - wooded * 0.4
  charms.central = survey.coast(world):min(survey.inset(world)):resample(COARSE) + charms.homely * 12
  return charms
end

---@param world World
---@param options table those of the settlements pass
---@param random Random
---@return Sites
function Sites.new(world, options, random)
  local ground = { shore = survey.shore(world):resample(COARSE), rivers = survey.rivers(world):resample(COARSE) }
  ground.elevation = world.elevation:resample(COARSE)
  ground.upland = ground.elevation:above(options.upland):distance()
  local masks, charms = masks_of(world, ground, options), charms_of(world, ground, options.likes, random)
  return setmetatable({ masks = masks, charms = charms, taken = {}, free = {}, random = random }, Sites)
end

function Sites:left_in(name, gap)
  local key = name .. gap
  local free = self.free[key] or { mask = self.masks[name]:copy(), stamped = 0 }
  for index = free.stamped + 1, #self.taken do
    free.mask:stamp({ self.taken[index].x, self.taken[index].y }, gap, 0)
  end
  self.free[key], free.stamped = free, #self.taken
  return free.mask
end

---Takes the best spot that is left, crowding the others only if there is none otherwise.
---@param choices string[] masks, the best first
---@param charm string
---@param gap number
---@return { x: number, y: number }?
function Sites:take(choices, charm, gap)
  for _, name in ipairs(choices) do
    for _, squeeze in ipairs(SQUEEZES) do
      local _, x, y = self.charms[charm]:peak(self:left_in(name, math.max(gap * squeeze, CELL)))
      if x then
        local luck = self.random:at(x, y)
        table.insert(self.taken, { x = x + luck(-1.4, 1.4), y = y + luck(-1.4, 1.4) })
        return self.taken[#self.taken]
      end
    end
  end
end

return Sites
