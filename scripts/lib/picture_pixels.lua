-- A world's fields on the pixels of its picture, so that every file of one command lines up.
local fmap, grid = require "fmap", require "fmap.grid"
local height_field = require "lib.height_field"

---@class Pixels
---@field cols integer
---@field rows integer
---@field cell number map units to a pixel
---@field x number with `y`, the top left corner on the page
---@field y number
local Pixels = {}
Pixels.__index = Pixels

local LONGEST = 8192

local function fitted(world, recipe, longest)
  local left, top, width, height = table.unpack(recipe.crop or { 0, 0, table.unpack(recipe.size) })
  local unit = math.max(world.width, world.height) / math.max(table.unpack(recipe.size))
  local shrink = (longest or math.max(width, height)) / math.max(width, height)
  local pixels = { cols = math.ceil(width * shrink - 1e-6), rows = math.ceil(height * shrink - 1e-6) }
  pixels.cell, pixels.x, pixels.y = unit / shrink, left * unit, top * unit
  return setmetatable(pixels, Pixels)
end

---The picture, or its crop.
---@param export Export
---@param longest integer? the pixels on its longer side, if not the picture's own
---@return Pixels
function Pixels.of(export, longest)
  local pixels = fitted(export.world, export.recipe, longest)
  if math.max(pixels.cols, pixels.rows) <= LONGEST then
    return pixels
  end
  local reduced = fitted(export.world, export.recipe, LONGEST)
  local message = "heights and biomes have at most %d pixels a side, so they are %dx%d, not %dx%d: --crop gives parts"
  fmap.warn(message:format(LONGEST, reduced.cols, reduced.rows, pixels.cols, pixels.rows))
  return reduced
end

---Heights from 0 to 1, with the sea's surface at 0.2.
---@param world World
---@return Grid
function Pixels:heights(world)
  return height_field(world):resample { cols = self.cols, rows = self.rows, cell = self.cell, x = self.x, y = self.y }
end

---A field's value at each pixel, unmixed.
---@param field Grid
---@return Grid
function Pixels:pick(field)
  local xs, ys = grid.new({ cols = self.cols, rows = self.rows }):coordinates()
  return field:pick((xs + self.x / self.cell) * self.cell, (ys + self.y / self.cell) * self.cell)
end

return Pixels
