-- Cuts lines that run where they no longer can.
local Shores = require "retouch.shores"
local pieces = require "lib.pieces"

local SHORTEST = 10
local SHORT_OF_WATER = 1.5

---Some roads or canals without what has drowned, or some sea routes without what has run aground.
---@param list { points: Line }[]
---@param world World
---@param base World
---@param on_water boolean?
---@return table[]
return function(list, world, base, on_water)
  local shores, before, kept = Shores.of(world), Shores.of(base), {}
  if shores == before or not list[1] then
    return table.move(list, 1, #list, 1, kept)
  end
  local barred = on_water and shores:gained_on(before) or before:gained_on(shores)
  for _, feature in ipairs(list) do
    local points, lines, ends = feature.points, {}, {}
    local length = points:length()
    if select(3, barred:along(length > #points * 3 and points:resample(2) or points)) < 0.5 then
      kept[#kept + 1] = feature
    else
      for _, stretch in ipairs(shores:stretches(points, on_water)) do
        if stretch.to - stretch.from > SHORTEST then
          local from = stretch.source and stretch.from + SHORT_OF_WATER or 0
          lines[#lines + 1] = points:slice(from, stretch.mouth and stretch.to - SHORT_OF_WATER or length)
          ends[#lines] =
            { from = not stretch.source and feature.from or nil, to = not stretch.mouth and feature.to or nil }
        end
      end
      for index, piece in ipairs(pieces(kept, feature, lines)) do
        piece.from, piece.to = ends[index].from, ends[index].to
      end
    end
  end
  return kept
end
