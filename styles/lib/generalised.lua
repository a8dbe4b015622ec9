-- A `crowded` world holds more than a page can show. This leaves out its lesser lines, and gives it a
-- `fineness`: the share of their usual size at which symbols and letters are drawn.
local fmap = require "fmap"
local survey = require "lib.survey"

local USUAL_SHEET, FINEST_SHEET = 420, 0.45 -- in millimetres, A3; and the least that a larger one shrinks things to
local ROOMY, FINEST = 110, 0.66 -- the gap between places at which all has its full size; and the least size
local LEAST_RIVER = 38 -- the area of its water
local ROOM_FOR_TRAILS = 27 -- the gap between places
local LEAST_BRIDGE = 1.1 -- the river's width

local function count_ranked(places)
  local count = 0
  for _, place in ipairs(places) do
    if math.type(place.rank) and math.type(place.population) then
      count = count + 1
    end
  end
  return count
end

local function water_in(river)
  local total = 0
  for _, width in ipairs(river.widths) do
    total = total + width
  end
  return total / #river.widths * river.points:length()
end

local function trunk_of(river, rivers)
  local x, y = river.points:get(#river.points)
  for _, other in ipairs(river.ends == "river" and rivers or {}) do
    if other ~= river and other.points:nearest(x, y) < 0.1 then
      return other
    end
  end
end

local function greater_rivers(rivers, sheet)
  local is_kept, kept, streams = {}, {}, {}
  for _, river in ipairs(rivers) do
    local onward = (river.label or river.given or water_in(river) >= LEAST_RIVER * sheet * sheet) and river
    while onward and not is_kept[onward] do
      is_kept[onward], onward = true, trunk_of(onward, rivers)
    end
  end
  for _, river in ipairs(rivers) do
    if is_kept[river] then
      local widths = {}
      for index, width in ipairs(river.widths) do
        widths[index] = width * math.sqrt(sheet)
      end
      kept[#kept + 1] = fmap.merged(river, { widths = widths })
    else
      streams[#streams + 1] = river.points
    end
  end
  return kept, streams
end

local function greater_roads(world, with_trails, rivers)
  local roads, bridges, is_highway = {}, {}, {}
  for _, road in ipairs(world.roads) do
    is_highway[road.id] = road.kind ~= "trail"
    roads[#roads + 1] = (with_trails or is_highway[road.id]) and road or nil
  end
  local from_rivers = survey.rivers { page = world.page, rivers = rivers }
  for _, bridge in ipairs(world.bridges) do
    local is_seen = (bridge.span or 1) >= LEAST_BRIDGE and from_rivers:at(bridge.x, bridge.y) < 1.5
    bridges[#bridges + 1] = is_seen and is_highway[bridge.road] ~= false and bridge or nil
  end
  return roads, bridges
end

---@param world World
---@param millimetres number? the sheet's longer side
---@return World? nil if its places are not ranked
return function(world, millimetres)
  local count = count_ranked(world.places)
  if count == 0 then
    return nil
  end
  local sheet = math.max(FINEST_SHEET, math.min((USUAL_SHEET / (millimetres or USUAL_SHEET)) ^ 0.7, 1))
  local gap = math.sqrt(survey.land(world):mean() * world.width * world.height / count) / sheet
  local fineness = sheet * math.max(FINEST, math.min((gap / ROOMY) ^ 0.35, 1))
  local shown = fmap.merged(world, { fineness = math.floor(fineness * 50 + 0.5) / 50 })
  local rivers, streams = greater_rivers(world.rivers, sheet)
  shown.rivers, shown.streams = rivers, { lines = streams, distance = world.page:distance_to(streams) }
  shown.roads, shown.bridges = greater_roads(world, gap >= ROOM_FOR_TRAILS, shown.rivers)
  return shown
end
