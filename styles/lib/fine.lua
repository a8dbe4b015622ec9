-- For layers that draw symbols on a generalised world.
local Pen = require "lib.pen"

local fine = {}

local STREAM = 0.8 -- half the width of one that is not drawn

---A pen whose nib suits the world's smaller symbols.
---@param map Map
---@return Pen
function fine.pen(map)
  local pen = Pen.new(map)
  if map.world.fineness then
    local share = map.world.fineness ^ 0.85
    pen.nib, pen.wobble, pen.wash, pen.gap = pen.nib * share, pen.wobble * share, pen.wash * share, pen.gap * share
  end
  return pen
end

---Whether a spot is in a river that the page has no room to show.
---@param world World
---@param x number
---@param y number
---@return boolean
function fine.is_in_stream(world, x, y)
  local streams = world.fineness and world.streams
  for _, stream in ipairs(streams and streams.distance:at(x, y) < 2.5 and streams.lines or {}) do
    if stream:nearest(x, y) < STREAM then
      return true
    end
  end
  return false
end

return fine
