-- Gives the parent's lines the wiggles that it was too far away to show. One field moves them all, so that what
-- touched still touches, no island is lost, and nothing new crosses. It is still at each place, which does not move.
local clip = require "lib.clip"
local line = require "fmap.line"

---@class Bend
---@field sheet Sheet
---@field broad { x: Grid, y: Grid }? for every line
---@field fine { x: Grid, y: Grid } for lakes and rivers as well
---@field near Box what may be moved onto the page
local Bend = {}
Bend.__index = Bend

local CELL, PAD, GAP = 3, 100, 2.5
local LONGEST = { on_parent = 15, on_page = 400 } -- of the broad waves
local FINE = { longest = 34, shortest = 8 }
local STEEPNESS = { broad = 0.45, fine = 0.6 } -- a wave's height against its length
local FARTHEST = { broad = 1.45, fine = 0.85, on_page = 70 } -- the first two in the parent's units

local function waves(sheet, random, longest, shortest, steepness, farthest)
  local size, octave = sheet.lens:octave(longest, 2)
  local octaves = math.max(1, math.floor(math.log(size / shortest, 2) + 1.001))
  local dx, dy =
    sheet:noise(random:fork(octave), size, octaves, 0.56) * (size * steepness),
    sheet:noise(random:fork(-1 - octave), size, octaves, 0.56) * (size * steepness)
  local limit = (1 + (dx * dx + dy * dy) / (farthest * farthest)):sqrt()
  return { x = dx / limit, y = dy / limit }
end

---@param lens Lens
---@param spots Line[] that must stay where they are
---@param random Random
---@return Bend
function Bend.new(lens, spots, random)
  local sheet, scale = lens:sheet(CELL, PAD), lens.scale
  local self, away = { sheet = sheet, near = clip.box(lens, PAD - 10) }, sheet:distance_to(spots)
  local longest = math.min(LONGEST.on_parent * scale, LONGEST.on_page)
  local farthest = math.min(FARTHEST.broad * scale, FARTHEST.on_page)
  local broad = waves(sheet, random:fork "broad", longest, FINE.longest, STEEPNESS.broad, farthest)
  local freedom = away:step(CELL * 2, math.min(CELL * 2 + farthest * 3.5, PAD))
  self.broad = { x = broad.x * freedom, y = broad.y * freedom }
  self.fine = waves(sheet, random:fork "fine", FINE.longest, FINE.shortest, STEEPNESS.fine, FARTHEST.fine * scale)
  freedom = away:step(4, 22) * (0.6 + sheet:noise(random:fork "wild", 210, 1):step(-0.25, 0.25) * 0.4)
  self.fine.x, self.fine.y = self.fine.x * freedom, self.fine.y * freedom
  return setmetatable(self, Bend)
end

---@param x number
---@param y number
---@return number x
---@return number y
function Bend:point(x, y)
  return x + self.sheet:at(self.broad.x, x, y), y + self.sheet:at(self.broad.y, x, y)
end

-- A segment is split the same from either end, so two rings that share it still share their points.
local function pushed(path, shift, sheet)
  local points, count, from_x, from_y = {}, 0, path:get(1)
  local at, along_x, along_y, left, top = shift.x.at, shift.x, shift.y, sheet.left, sheet.top
  for index, to_x, to_y in path:each() do
    local dx, dy = to_x - from_x, to_y - from_y
    local steps = math.max(math.ceil(math.sqrt(dx * dx + dy * dy) / GAP - 0.5), 1)
    for step = index == 1 and steps or 1, steps do
      local x, y = from_x + dx * step / steps, from_y + dy * step / steps
      points[count + 1], points[count + 2] = x + at(along_x, x - left, y - top), y + at(along_y, x - left, y - top)
      count = count + 2
    end
    from_x, from_y = to_x, to_y
  end
  return line.new(points)
end

function Bend:whole(path, is_fine)
  path = pushed(path, self.broad, self.sheet)
  return is_fine and pushed(path, self.fine, self.sheet) or path
end

---The stretches of a line that then lie on the page.
---@param path Line
---@param is_fine boolean?
---@param smoothing number?
---@return Line[]
function Bend:line(path, is_fine, smoothing)
  local pieces, page = {}, clip.box(self.sheet.lens, 0)
  for _, near in ipairs(clip.line(path, self.near)) do
    local bent = self:whole(near:resample(GAP):smooth(math.min(self.sheet.lens.scale * 0.7, 20)), is_fine)
    bent = smoothing and bent:smooth(smoothing) or bent
    local parts = clip.line(is_fine and bent:untangle() or bent, page) -- a journey may loop, but no river
    table.move(parts, 1, #parts, #pieces + 1, pieces)
  end
  return pieces
end

---Rings as they then lie on the page and a margin round it.
---@param rings Line[]
---@param is_fine boolean?
---@param margin number
---@return Line[]
function Bend:rings(rings, is_fine, margin)
  local bent = {}
  for index, ring in ipairs(clip.rings(rings, self.near)) do
    bent[index] = self:whole(ring, is_fine)
  end
  return clip.rings(bent, clip.box(self.sheet.lens, margin))
end

return Bend
