-- Grid arithmetic that several filters use.
local raster = require "fmap.raster"

local pixels = {}

---How light each pixel looks, from 0 to 1.
---@param picture table
---@return Grid
function pixels.lightness(picture)
  return picture.red * 0.3 + picture.green * 0.55 + picture.blue * 0.15
end

---The picture with a colour laid over it.
---@param picture table
---@param color string
---@param cover Grid from 0 to 1
---@return table
function pixels.overlaid(picture, color, cover)
  local parts = { raster.color(color) }
  return picture.each(function(channel, number)
    return channel:mix(parts[number], cover)
  end)
end

---How much of each pixel is covered by parallel lines of a width, in map units.
---@param across Grid each pixel's distance along the lines' normal
---@param gap number
---@param width Grid|number
---@return Grid
function pixels.lines(across, gap, width)
  local from_line = (across - (across / gap):floor() * gap - gap / 2):abs()
  return ((width / 2 - from_line) / across.cell + 0.5):min(width / across.cell):clamp(0, 1)
end

return pixels
