-- Puts land under what needs it, and brings the sea to what is on the coast.
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local fmap, line = require "fmap", require "fmap.line"
local outlines = require "lib.description.outlines"
local rules = require "lib.description.rules"
local survey = require "lib.survey"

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

-- The straight lines between the stops of each road and river that has no line of its own. An island stays one.
local function legs_of(entries, all)
  local legs, islands = {}, kinds.only(entries, "island")
  local function island_of(stop)
    for _, island in ipairs(islands) do
      if island.rings[1]:contains(stop.x, stop.y) then
        return island
      end
    end
  end
  for _, route in ipairs(kinds.only(entries, "river", "road")) do
    local last
    for _, stop in ipairs(route.is_drawn and {} or all[route].way) do
      if stop.x and kinds.of(stop).ground ~= "sea" and stop.kind ~= "river" then
        local points = last
            and island_of(last) == island_of(stop)
            and line.new({ last.x, last.y, stop.x, stop.y }):resample(4)
          or nil
        points = points and points:wobble(points:length() * 0.06, 120, route.id)
        legs[#legs + 1], last = points and { points = points, size = 8, is_river = route.kind == "river" }, stop
      end
    end
  end
  return legs
end

-- A leg between two landmasses gets a neck of land, and at first a river's gets land all the way.
local function necks_of(coast, legs, is_first)
  local landmasses, necks = coast.inland:above(4):components(), {}
  for _, leg in ipairs(legs) do
    local from = landmasses:get(landmasses:cell_at(leg.points:get(1)))
    local is_apart = from ~= landmasses:get(landmasses:cell_at(leg.points:get(#leg.points)))
    if is_apart or is_first and leg.is_river and coast.inland:along(leg.points) < -8 then
      necks[#necks + 1] = leg
    end
  end
  return necks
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
    local way = coast:way_to_sea(entry, links.on)
    coast:cut_gulf(way:slice(math.min(rules.BESIDE + 12 + reach, way:length() - 1)), 11)
  end
end

local function cut_gulfs(coast, entries, all, dry)
  coast.kept_dry = dry
  for _, bay in ipairs(kinds.only(entries, "bay")) do
    coast:reopen(bay)
  end
  for _, entry in ipairs(entries) do
    if all[entry].is_coastal and kinds.of(entry).ground == "land" then
      bring_sea(coast, entry, all[entry])
    end
  end
end

---@param coast Coast
---@param entries Entry[] all placed
---@param all table<Entry, Links>
function footings.lay(coast, entries, all)
  local marks, areas, feet = needs_of(coast, entries)
  local nothing, legs = coast.inland * 0 - 1000, coast.is_given and {} or legs_of(entries, all)
  local in_areas = areas[1] and outlines.depth(coast.world, areas, nothing) or nothing
  local footing = FOOT + 1 - nothing:distance_to(feet)
  if marks[1] or areas[1] then
    coast:raise(footings.land_for(marks, coast.inland):max(in_areas + 16) + coast.ragged * 9, footing)
  end
  local necks = necks_of(coast, legs, true)
  if necks[1] then
    local broad, narrow = footings.land_for(necks, coast.inland), ROOM - landmarks.distance(necks, nothing)
    coast:raise((broad + narrow) / 2 + coast.ragged * 9, footing)
  end
  coast:tidy()
  local before, dry = coast.inland, survey.rings_of(areas)
  for _, entry in ipairs(table.move(entries, 1, #entries, #legs + 1, fmap.merged(legs))) do
    local is_inland = not all[entry] or kinds.of(entry).ground == "land" and not all[entry].is_coastal
    dry[#dry + 1] = is_inland and (entry.points or entry.x and entry.kind ~= "realm" and spot_of(entry)) or nil
  end
  if not coast.is_given then
    cut_gulfs(coast, entries, all, dry)
  end
  necks = necks_of(coast, legs)
  if coast.inland ~= before or necks[1] then
    coast:raise(in_areas, footing:max(4 - landmarks.distance(necks, nothing)))
    coast:tidy()
  end
end

return footings
