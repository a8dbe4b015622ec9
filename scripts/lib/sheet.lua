-- The printed sheet that a recipe asks for.
local private = require "fmap.private"

local sheet = {}

local SCREEN_DPI = 200 -- for a map with no --dpi or --paper

---The sheet's width and height in points, and the picture's box on it.
---@param recipe table
---@return number width
---@return number height
---@return number[] box
---@return number bleed
function sheet.points(recipe)
  local scale, margins, size = 72 / (recipe.dpi or SCREEN_DPI), recipe.margins or { 0, 0 }, recipe.size
  local bleed = private.bleed(recipe)
  margins = { margins[1] + 2 * bleed, margins[2] + 2 * bleed }
  local crop = recipe.crop or { -margins[1] / 2, -margins[2] / 2, size[1] + margins[1], size[2] + margins[2] }
  local box = { -crop[1] * scale, -crop[2] * scale, size[1] * scale, size[2] * scale }
  return crop[3] * scale, crop[4] * scale, box, bleed * scale
end

---The picture's size in pixels, reduced until no side is over `longest`.
---@param recipe table
---@param longest integer
---@return integer width
---@return integer height
function sheet.pixels(recipe, longest)
  local shrink = math.min(1, longest / math.max(table.unpack(recipe.size)))
  return math.ceil(recipe.size[1] * shrink - 1e-6), math.ceil(recipe.size[2] * shrink - 1e-6)
end

return sheet
