-- Every feature of the parent, whatever its kind, bent and cut to the page.
local add_pieces = require "lib.pieces"
local fmap, line = require "fmap", require "fmap.line"
local survey = require "lib.survey"

local MADE_ANEW = { land = true, bridges = true }
local WATERS = { lakes = true, rivers = true }
local ON_ROAD = 3.2 -- of the parent's units
local UNBENT = 3 -- of the parent's units: farther than a line is bent
local BEYOND = 6 -- a lake runs on past the page, so that its edge is no shore

local function is_on_page(world, x, y)
  return x >= 0 and y >= 0 and x <= world.width and y <= world.height
end

local function close_ups(world)
  local by_id = {}
  for _, found in ipairs(fmap.features(world)) do
    by_id[found.list .. tostring(found.feature.id)] = found.feature
  end
  return by_id
end

local function outward(position, side)
  if position < 0.01 then
    return -UNBENT
  end
  return position > side - 0.01 and UNBENT or 0
end

-- Where a realm ends only because its parent's page does, a bend must not bring that onto the page as a border.
local function past_edges(ring, parent)
  local points, from_x, from_y = {}, ring:get(1)
  local function add(x, y, is_pushed)
    if is_pushed then
      x, y = x + outward(x, parent.width), y + outward(y, parent.height)
    end
    if x ~= points[#points - 1] or y ~= points[#points] then
      table.move({ x, y }, 1, 2, #points + 1, points)
    end
  end
  for index = 1, #ring do
    local x, y = ring:get(index % #ring + 1)
    local is_along = outward(x, parent.width) * outward(from_x, parent.width) > 0
      or outward(y, parent.height) * outward(from_y, parent.height) > 0
    add(from_x, from_y, is_along)
    add(x, y, is_along)
    from_x, from_y = x, y
  end
  add(points[1], points[2])
  return line.new(points)
end

local function add_area(list, feature, found, lens, bend)
  local is_water, rings = WATERS[found.list], fmap.merged(found.rings)
  if found.list == "realms" then
    for index, ring in ipairs(rings) do
      rings[index] = past_edges(ring, lens.parent)
    end
  end
  feature.rings = bend:rings(lens:enlarged(rings), is_water, is_water and BEYOND or 0)
  for index, ring in ipairs(feature.rings) do
    feature.rings[index] = ring:round()
  end
  if found.points then -- a range's crest
    local crests = bend:line(found.points:move(lens.frame))
    table.sort(crests, function(a, b)
      return a:length() > b:length()
    end)
    feature.points = crests[1]
  end
  list[#list + 1] = feature.rings[1] and feature or nil
end

-- A journey is set beside its road so as not to hide it, and that gap must not grow with the map.
local function beside_roads(path, lens)
  local points, from_roads = {}, lens.parent.page:distance_to(survey.lines_of(lens.parent.roads))
  local east, south = from_roads:sobel()
  for index, x, y in path:each() do
    local away = from_roads:at(x, y)
    local back = away * (1 - 1 / lens.scale) * math.max(0, math.min((ON_ROAD * 2 - away) / ON_ROAD, 1))
    local dx, dy = east:at(x, y), south:at(x, y)
    back = back / math.max(math.sqrt(dx * dx + dy * dy), 0.5)
    points[index] = { x - dx * back, y - dy * back }
  end
  return line.new(points)
end

local function add_line(list, feature, found, lens, bend)
  local whole = found.list == "journeys" and lens.parent.roads[1] and beside_roads(found.points, lens) or found.points
  local is_water = WATERS[found.list]
  whole = whole:move(lens.frame)
  for _, piece in ipairs(add_pieces(list, feature, bend:line(whole, is_water, is_water and 2.4 or 3))) do
    for tip, index in pairs { from = 1, to = #piece.points } do
      local x, y = piece.points:get(index)
      if math.min(x, y, lens.width - x, lens.height - y) < 0.01 then
        piece[tip] = nil
      end
    end
  end
end

return fmap.pass {
  name = "heritage",
  needs = { "*" },
  gives = { "*" },
  run = function(world)
    local lens, bend, near, lists = world.zooming.lens, world.zooming.bend, close_ups(world), {}
    for _, found in ipairs(lens.features) do
      local seen = not MADE_ANEW[found.list] and near[found.list .. tostring(found.feature.id)]
      if seen then
        local feature, list = fmap.merged(seen), lists[found.list] or {}
        if type(feature.label) == "table" and not is_on_page(world, feature.label[1], feature.label[2]) then
          feature.label = nil
        end
        if found.rings then
          add_area(list, feature, found, lens, bend)
        elseif found.points and #found.points > 1 then
          add_line(list, feature, found, lens, bend)
        else
          list[#list + 1] = feature
        end
        lists[found.list] = list
      end
    end
    return lists
  end,
}
