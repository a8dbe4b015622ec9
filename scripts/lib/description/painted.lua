-- What a sketch already shows. An entry in words lies on that if it can, and takes its shape.
local grid = require "fmap.grid"
local kinds = require "lib.description.kinds"
local shapes = require "lib.shapes"

local painted = {}

local NEAR_RIVER = 30

---Where things of a kind are painted; nil if none is.
---@param world World
---@param kind string
---@param layout Grid
---@return Grid?
function painted.mask(world, kind, layout)
  local mask, cover = grid.new { like = layout }, kinds.of({ kind = kind }).cover
  for _, mark in ipairs(kinds.only(world.painted_marks, kind)) do
    if mark.rings then
      mask:fill(mark.rings)
    else
      mask:stamp(mark.points, layout.cell)
    end
  end
  for number, terrain in ipairs(cover and world.coast_is_given and world.terrains or {}) do
    if terrain.name == kind then
      mask = world.terrain:equals(number):resample({ like = layout }):above(0.5)
    end
  end
  return mask:peak() > 0 and mask or nil
end

---The outline of the patch of a mask that an entry lies in.
---@param mask Grid?
---@param entry Entry
---@return Line[]?
function painted.patch(mask, entry)
  for _, area in ipairs(mask and shapes.areas(mask, 0.5) or {}) do
    if area.rings[1]:contains(entry.x, entry.y) then
      return area.rings
    end
  end
end

---The painted river that passes nearest to all the stops of a stated one.
---@param marks Entry[]
---@param stops Entry[]
---@return Entry?
function painted.river(marks, stops)
  local best, least = nil, NEAR_RIVER
  for _, mark in ipairs(kinds.only(marks, "river")) do
    local worst = 0
    for _, stop in ipairs(mark.is_painted and stops or {}) do
      local slack = kinds.of(stop).form == "area" and 200 or stop.kind == "range" and 120 or 0
      worst = math.max(worst, stop.x and mark.points:nearest(stop.x, stop.y) - slack or 0)
    end
    if mark.is_painted and worst < least then
      best, least = mark, worst
    end
  end
  return best
end

return painted
