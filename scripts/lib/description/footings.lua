-- Puts land under what needs it, and brings the sea to what is on the coast.
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local line = require "fmap.line"
local outlines = require "lib.description.outlines"
local rules = require "lib.description.rules"

local footings = {}

local ROOM, FOOT = 28, 6.5 -- round a landmark that rises from the sea, and the least that it stands on
local FARTHEST_OUT = 90
local MOUTH = 22 -- of a river that was drawn may lie in the sea
local COASTAL = 15

---The depth in the land that some marks need. The farther out to sea one is, the more rises round it.
---@param marks Landmark[]
---@param inland Grid
---@return Grid
function footings.land_for(marks, inland)
  local wet = {}
  for _, mark in ipairs(marks) do
    local offshore = -inland:along(mark.points)
    if offshore > -ROOM - mark.size then
      local more = math.max(0, math.min(offshore, FARTHEST_OUT)) * 0.9
      wet[#wet + 1] = { points = mark.points, size = mark.size + more }
    end
  end
  return ROOM - landmarks.distance(wet, inland)
end

local function spot_of(entry)
  return line.new { entry.x, entry.y }
end

-- A road between two landmasses gets a neck of land, and a river gets land all the way.
local function add_necks(marks, coast, route, stops)
  local landmasses, last = coast.inland:above(4):components(), nil
  for _, stop in ipairs(stops) do
    if stop.x and kinds.of(stop).ground ~= "sea" and stop.kind ~= "river" then
      local straight = last and line.new({ last.x, last.y, stop.x, stop.y }):resample(4)
      local is_apart = last
        and landmasses:get(landmasses:cell_at(stop.x, stop.y)) ~= landmasses:get(landmasses:cell_at(last.x, last.y))
      if is_apart or last and route.kind == "river" and coast.inland:along(straight) < -8 then
        marks[#marks + 1] = { points = straight:wobble(straight:length() * 0.06, 120, route.id), size = 8 }
      end
      last = stop
    end
  end
end

local function needs_of(coast, entries)
  local marks, areas, feet = {}, {}, {}
  for _, entry in ipairs(entries) do
    local kind, points = kinds.of(entry), entry.points or entry.x and spot_of(entry)
    if entry.kind == "river" and entry.is_drawn then
      points = points:length() > MOUTH * 2.5 and points:resample(4):slice(MOUTH * 0.6, points:length() - MOUTH * 1.6)
        or nil
    end
    if entry.rings and (entry.kind == "lake" or entry.is_drawn and entry.kind ~= "realm") and kind.ground == "land" then
      areas[#areas + 1] = entry
    elseif points and kind.ground == "land" and coast.inland:along(points) < (kind.form == "point" and FOOT or 3) then
      marks[#marks + 1] = { points = points, size = entry.kind == "range" and entry.size or 0 }
    end
    feet[#feet + 1] = kind.ground == "land" and kind.form == "point" and points or nil
  end
  return marks, areas, feet
end

local function bring_sea(coast, entry, links)
  local reach = kinds.of(entry).form == "point" and 0 or rules.radius(entry) * 0.8
  if coast.inland:at(entry.x, entry.y) > COASTAL + reach then
    local x, y = line.new({ entry.x, entry.y, coast:nearest_sea(entry, links.on) }):at(rules.BESIDE + 12 + reach)
    coast:cut_gulf({ x = x, y = y }, 11, links.on)
  end
end

---@param coast Coast
---@param entries Entry[] all placed
---@param all table<Entry, Links>
function footings.lay(coast, entries, all)
  local marks, areas, feet = needs_of(coast, entries)
  local function raise(depth)
    coast:raise(depth + coast.ragged * 9, FOOT + 1 - coast.inland:distance_to(feet))
  end
  if marks[1] or areas[1] then
    local depth = footings.land_for(marks, coast.inland)
    raise(areas[1] and depth:max(outlines.depth(coast.world, areas, depth) + 16) or depth)
  end
  marks = {}
  for _, route in ipairs(coast.is_given and {} or kinds.only(entries, "river", "road")) do
    add_necks(marks, coast, route, route.is_drawn and {} or all[route].way)
  end
  if marks[1] then
    raise(footings.land_for(marks, coast.inland))
  end
  local before = coast.inland
  for _, entry in ipairs(coast.is_given and {} or entries) do
    if all[entry].is_coastal and kinds.of(entry).ground == "land" then
      bring_sea(coast, entry, all[entry])
    end
  end
  if coast.inland ~= before then
    raise(areas[1] and outlines.depth(coast.world, areas, before) or before * 0 - 1000)
  end
  coast:tidy()
end

return footings
