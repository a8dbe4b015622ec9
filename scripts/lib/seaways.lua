-- The water that ships can sail: where a place's ships moor, and the way from one mooring to another.
local flow, line = require "fmap.flow", require "fmap.line"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

---@class Seaways
---@field world World
---@field depth Grid the distance from the coast, positive at sea
---@field seas Grid a number for each stretch of navigable water, else 0
---@field offing Grid the distance to that water
---@field costs Grid
local Seaways = {}
Seaways.__index = Seaways

local CELL = 4
local DRAUGHT = 3.2 -- from the coast: more than half a cell's diagonal, so that no step crosses land
local LEAST_SEA, LEAST_DEPTH = 1500, 0.8
local PRICES = { { DRAUGHT, 9 }, { 12, 3.2 }, { 24, 1.4 }, { 40, 1 } } -- by depth: ships stand well out
local UNDER_FRAME, FRAME = 8, 42
local SMOOTHINGS = { 26, 14, 7, 3 }
local BAY = 20 -- the radius within which land shelters a mooring

---@param world World
---@return Seaways
function Seaways.new(world)
  local self = setmetatable({ world = world, depth = -survey.coast(world) }, Seaways)
  local depth = self.depth:resample { cell = CELL }
  local navigable = shapes.without_specks(depth:above(DRAUGHT), LEAST_SEA)
  local hidden = survey.inset(world):resample({ like = depth }):step(FRAME, FRAME / 2)
  self.seas, self.offing = navigable:components(), navigable:distance()
  self.costs = (depth:curve(PRICES) + hidden * UNDER_FRAME) * navigable
  return self
end

---The navigable water nearest to a place, with the number of its sea, and the share of land around it.
---@param place { x: number, y: number }
---@return { x: number, y: number, sea: number, shelter: number }?
function Seaways:mooring(place)
  local radius, best, deepest = self.offing:at(place.x, place.y) + CELL, nil, 0
  if radius > self.world.width + self.world.height then
    return nil
  end
  for _, x, y in line.ellipse(place.x, place.y, radius):resample(CELL / 2):each() do
    if self.depth:at(x, y) > deepest and survey.inset(self.world):at(x, y) > CELL then
      local col, row = self.seas:cell_at(x, y)
      if self.seas:get(col, row) > 0 then
        best, deepest = { sea = self.seas:get(col, row) }, self.depth:at(x, y)
        best.x, best.y = self.seas:center(col, row)
      end
    end
  end
  if best then
    best.shelter = select(2, survey.land(self.world):along(line.ellipse(best.x, best.y, BAY)))
  end
  return best
end

-- From a mooring toward its place, as far as there is water.
function Seaways:approach(harbour)
  local mooring, place = harbour.mooring, harbour.place
  local way = line.new({ mooring.x, mooring.y, place.x, place.y }):resample(0.5)
  return way:where(self.depth, LEAST_DEPTH * 2)[1] or line.new { mooring.x, mooring.y }
end

---The way from the shore by one place to the shore by another, as smooth as the water allows.
---@param from { place: table, mooring: table }
---@param to { place: table, mooring: table }
---@return Line?
function Seaways:between(from, to)
  local way = flow.route(self.costs, from.mooring.x, from.mooring.y, to.mooring.x, to.mooring.y)
  if not way then
    return nil
  end
  way = line.join(self:approach(from):reverse(), way, self:approach(to)):resample(2)
  for _, radius in ipairs(SMOOTHINGS) do
    local smooth = way:smooth(radius):resample(3)
    if self.depth:along(smooth:resample(1)) > LEAST_DEPTH then
      return smooth
    end
  end
  return way
end

return Seaways
