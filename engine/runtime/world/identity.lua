-- Gives features ids that come from the seed and the place, so that they outlast a change elsewhere.
local features = require "runtime.world.features"
local noise = require "fmap.noise"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

---@class Identity
---@field random Random
---@field holders table<string, string> the list that each id was made for
local Identity = {}
Identity.__index = Identity

local GRAINS = { point = 4, shape = 32 } -- map units: a feature that shifts less than this mostly keeps its id

---@param seed string
---@return Identity
function Identity.new(seed)
  return setmetatable({ random = noise.random(seed):fork "ids", holders = {} }, Identity)
end

---An id for a feature of a list.
---@param name string the list's
---@param spot { x: number, y: number, points: Line?, rings: Line[]? }
---@param taken table<string, boolean>
---@return string
function Identity:make(name, spot, taken)
  local x, y, grain = spot.x, spot.y, (spot.rings or spot.points) and GRAINS.shape or GRAINS.point
  if spot.points then -- a river's mouth moves less than its source
    x, y = spot.points:get(#spot.points)
  end
  local is_near = math.abs(x) + math.abs(y) < 1e9 -- what is not is refused later, by name
  local random = self.random:fork(name):at(is_near and x // grain or 0, is_near and y // grain or 0)
  local id
  repeat
    id = ("%s-%07x"):format(name, random:integer(0, 0xfffffff))
  until not taken[id]
  self.holders[id] = name
  return id
end

---Gives an id to each feature of a list that has none, or has only a copy of another's.
---@param name string
---@param list table[] changed in place
function Identity:fill(name, list)
  local taken, lacking = {}, {}
  for index, feature in ipairs(list) do
    local id = type(feature) == "table" and rawget(feature, "id")
    if id and (taken[id] or (self.holders[id] or name) ~= name) then
      if not self.holders[id] then
        progress.warn(('two of the %s have the id "%s", so the second gets another'):format(name, id))
      end
      list[index], id = stable.merged(feature), nil
    end
    if id then
      taken[id] = true
    else
      lacking[#lacking + 1] = list[index]
    end
  end
  for _, feature in ipairs(lacking) do
    local spot = features.geometry(feature)
    if spot then
      feature.id = self:make(name, spot, taken)
      taken[feature.id] = true
    end
  end
end

---The same for some lists of a world.
---@param world table
---@param only table? whose keys are their names; all of them by default
function Identity:fill_world(world, only)
  local part = { feature_kinds = world.feature_kinds }
  for name in pairs(only or world) do
    part[name] = world[name]
  end
  for _, list in ipairs(features.lists(part)) do
    if not list.internal then
      self:fill(list.name, world[list.name])
    end
  end
end

return Identity
