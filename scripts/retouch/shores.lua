-- Where a world's land meets its water, exactly.
local lists = require "retouch.lists"
local rings = require "retouch.rings"
local survey = require "lib.survey"

---@class Bank
---@field points Line
---@field ends "sea"|"lake"|"river"
---@field lake table?

---@class Shores
---@field world World
---@field banks Bank[]
---@field land Line[]
---@field lakes Line[]
---@field masks table<string, Grid>
local Shores = {}
Shores.__index = Shores

local known = setmetatable({}, { __mode = "k" }) -- by land, and then by lakes

---@param world World
---@return Shores
function Shores.of(world)
  known[world.land] = known[world.land] or setmetatable({}, { __mode = "k" })
  local self = known[world.land][world.lakes]
  if not self then
    self = { page = world.page, banks = {}, masks = {}, land = survey.rings_of(world.land) }
    self.lakes = survey.rings_of(world.lakes)
    for index, ring in ipairs(self.land) do
      self.banks[index] = { points = ring, ends = "sea" }
    end
    for _, lake in ipairs(world.lakes) do
      for _, ring in ipairs(lake.rings) do
        table.insert(self.banks, { points = ring, ends = "lake", lake = lake })
      end
    end
    known[world.land][world.lakes] = setmetatable(self, Shores)
  end
  return self
end

---@return Grid mask with the lakes; never change it
function Shores:ashore()
  self.masks.ashore = self.masks.ashore or self.page:copy():fill(self.land)
  return self.masks.ashore
end

---@return Grid mask without the lakes; never change it
function Shores:dry()
  self.masks.dry = self.masks.dry or self:ashore():copy():fill(self.lakes, 0)
  return self.masks.dry
end

---@param x number
---@param y number
---@return boolean
function Shores:is_dry(x, y)
  return rings.hold(self.land, x, y) and not rings.hold(self.lakes, x, y)
end

---A mask of what is dry here and water in some earlier shores.
---@param earlier Shores
---@return Grid
function Shores:gained_on(earlier)
  return self:dry():above(earlier:dry())
end

---Where a line crosses some others, in order. Each crossing has the feature that it meets as its `bank`.
---@param path Line
---@param banks { points: Line }[]
---@return { x: number, y: number, along: number, other_along: number, bank: table }[]
function Shores.crossings(path, banks)
  local all = {}
  for _, bank in ipairs(lists.near(banks, { path:bounds() }, 0)) do
    for _, crossing in ipairs(path:crossings(bank.points)) do
      all[#all + 1], crossing.bank = crossing, bank
    end
  end
  table.sort(all, function(a, b)
    return a.along < b.along
  end)
  return all
end

---The stretches of a line on dry land, or else those on water, with the banks that they start and end on.
---@param path Line
---@param on_water boolean?
---@return { from: number, to: number, source: Bank?, mouth: Bank? }[]
function Shores:stretches(path, on_water)
  local stops, found, last = Shores.crossings(path, self.banks), {}, { along = 0 }
  stops[#stops + 1] = { along = path:length() }
  for _, stop in ipairs(stops) do
    if stop.along - last.along > 0.05 and self:is_dry(path:at((last.along + stop.along) / 2)) == not on_water then
      found[#found + 1] = { from = last.along, to = stop.along, source = last.bank, mouth = stop.bank }
    end
    last = stop
  end
  return found
end

---The longest of a line's stretches on dry land.
---@param path Line
---@return { from: number, to: number, source: Bank?, mouth: Bank? }?
function Shores:longest(path)
  return (lists.least(self:stretches(path), function(stretch)
    return stretch.from - stretch.to
  end, -2))
end

return Shores
