-- The stated regions, and the found ones that they do not stand for.
local kinds = require "lib.description.kinds"
local line = require "fmap.line"
local shapes = require "lib.shapes"

local SAME_WATER = { sea = { sea = 640, bay = 110 }, bay = { sea = 90, bay = 130 } } -- a stated one, and a found one
local GREAT_ISLAND = 60000 -- is lettered as a land
local FAMILIES = { range = "upland", hills = "upland", peak = "upland" }

local function region_of(mark)
  local region = { id = mark.id, name = mark.name, kind = mark.kind, x = mark.x, y = mark.y, rings = mark.rings }
  if #mark.points > 1 then
    region.points, region.x, region.y = mark.points, mark.points:at(mark.points:length() / 2)
  end
  if mark.kind == "island" and math.abs(mark.rings[1]:area()) > GREAT_ISLAND then
    region.kind = "land"
  end
  region.rings = region.rings or { line.ellipse(region.x, region.y - mark.size / 3, mark.size * 0.7) }
  return region
end

local function stands_for(stated, found)
  if SAME_WATER[stated.kind] then
    local reach = SAME_WATER[stated.kind][found.kind]
    return reach
      and (
        shapes.distance(stated, found) < reach
        or found.kind == stated.kind and stated.rings[1]:contains(found.x, found.y)
      )
  elseif not found.rings or (FAMILIES[stated.kind] or stated.kind) ~= (FAMILIES[found.kind] or found.kind) then
    return stated.kind == "land" and found.kind == "island" and found.rings[1]:contains(stated.x, stated.y)
  elseif stated.kind == "peak" and found.points:length() > 110 then
    return false
  end
  for _, x, y in (stated.points or line.new { stated.x, stated.y }):each() do
    if found.rings[1]:contains(x, y) then
      return true
    end
  end
  return stated.rings[1]:contains(found.x, found.y)
end

---@param marks Landmark[]
---@param found table[]
---@return table[]
return function(marks, found)
  local stated, regions = {}, {}
  for _, mark in
    ipairs(kinds.only(marks, "sea", "bay", "land", "island", "range", "hills", "peak", "forest", "marsh", "desert"))
  do
    stated[#stated + 1] = (mark.name or mark.kind ~= "land") and region_of(mark) or nil
  end
  table.move(stated, 1, #stated, 1, regions)
  for _, region in ipairs(found) do
    local is_replaced = false
    for _, other in ipairs(stated) do
      is_replaced = is_replaced or stands_for(other, region)
    end
    regions[#regions + 1] = not is_replaced and region or nil
  end
  return regions
end
