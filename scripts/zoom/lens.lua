-- How a window lies on its parent, and on the topmost world. Positions are the window's unless they say otherwise.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"

local FAR = 300 -- from a sheet, for a line to bear on nothing in it

---@class Lens
---@field parent World
---@field frame Frame from the parent's page to the window's
---@field scale number the window's map units in one of the parent's
---@field closeness number and in one of the topmost world's
---@field x number with `y`, the window's corner on the topmost world, if that were drawn as large
---@field y number
---@field width number
---@field height number
---@field features Found[] all of the parent's
local Lens = {}
Lens.__index = Lens

---A grid round the window whose cells lie the same for every window of that size.
---@class Sheet
---@field lens Lens
---@field layout Grid
---@field left number
---@field top number
local Sheet = {}
Sheet.__index = Sheet

---@param world World
---@return Lens
function Lens.new(world)
  local frame, window = world.zooming.frame, world.window
  local self = { parent = world.zooming.parent, scale = frame.scale, width = world.width, height = world.height }
  self.frame = { x = -frame.x * frame.scale, y = -frame.y * frame.scale, scale = frame.scale }
  self.closeness = math.max(world.width, world.height) / math.max(window[3], window[4])
  self.x, self.y, self.features = window[1] * self.closeness, window[2] * self.closeness, fmap.features(self.parent)
  return setmetatable(self, Lens)
end

---The greatest length up to a limit that is a power of two in the topmost world, or of a root of two.
---@param limit number
---@param root integer?
---@return number length
---@return integer octave which power it is
function Lens:octave(limit, root)
  local step, length, octave = ({ 2, 1.4142135623730951, 1.2599210498948732 })[root or 1], 1024 * self.closeness, 0
  while length > limit * 1.0001 do
    length, octave = length / step, octave + 1
  end
  return length, octave
end

---@param x number
---@param y number
---@return number x on the parent's page
---@return number y
function Lens:on_parent(x, y)
  return (x - self.frame.x) / self.scale, (y - self.frame.y) / self.scale
end

---Some of the parent's lines.
---@param lines Line[]
---@return Line[]
function Lens:enlarged(lines)
  local moved = {}
  for index, whole in ipairs(lines) do
    moved[index] = whole:move(self.frame)
  end
  return moved
end

---@param cell number
---@param pad number
---@return Sheet
function Lens:sheet(cell, pad)
  local left, top = (self.x - pad + 0.01) // cell * cell - self.x, (self.y - pad + 0.01) // cell * cell - self.y
  local cols, rows = math.ceil((self.width + pad - left) / cell), math.ceil((self.height + pad - top) / cell)
  return setmetatable(
    { lens = self, layout = grid.new { cols = cols, rows = rows, cell = cell }, left = left, top = top },
    Sheet
  )
end

---The window's own page, as a sheet.
---@param page Grid
---@return Sheet
function Lens:page(page)
  return setmetatable({ lens = self, layout = page, left = 0, top = 0 }, Sheet)
end

---@param random Random which is not drawn on
---@param size number
---@param octaves integer
---@param gain number?
---@return Grid
function Sheet:noise(random, size, octaves, gain)
  local x, y = self.lens.x + self.left, self.lens.y + self.top
  return noise.field {
    like = self.layout,
    x = x,
    y = y,
    size = size,
    octaves = octaves,
    gain = gain,
    seed = random:fork "noise",
  }
end

---Where each cell lies on the parent's page.
---@return Grid xs
---@return Grid ys
function Sheet:on_parent()
  local xs, ys = self.layout:coordinates()
  local lens = self.lens
  return xs / lens.scale + (self.left - lens.frame.x) / lens.scale,
    ys / lens.scale + (self.top - lens.frame.y) / lens.scale
end

---One of the parent's fields.
---@param field Grid
---@return Grid
function Sheet:sampled(field)
  if not self.dx then
    local xs, ys = self.layout:coordinates()
    local from_x, from_y = self:on_parent()
    self.dx, self.dy = from_x - xs, from_y - ys
  end
  return field:warp(self.dx, self.dy)
end

---Lines in the sheet's own positions, without those that lie far outside it.
---@param lines Line[]
---@return Line[]
function Sheet:laid(lines)
  local moved, width, height = {}, self.layout.cols * self.layout.cell, self.layout.rows * self.layout.cell
  for _, whole in ipairs(lines) do
    local left, top, right, bottom = whole:bounds()
    if math.max(self.left - right, self.top - bottom, left - self.left - width, top - self.top - height) < FAR then
      moved[#moved + 1] = whole:move { x = -self.left, y = -self.top }
    end
  end
  return moved
end

---@param lines Line[]
---@return Grid
function Sheet:distance_to(lines)
  return self.layout:distance_to(self:laid(lines)):min(1000)
end

---@param field Grid like the sheet
---@param x number
---@param y number
---@return number
function Sheet:at(field, x, y)
  return field:at(x - self.left, y - self.top)
end

return Lens
