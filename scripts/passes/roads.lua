-- Joins settlements by the cheapest ways, and bridges the rivers.
local fmap, line = require "fmap", require "fmap.line"
local Network = require "lib.network"
local shapes = require "lib.shapes"
local stream_sites = require "lib.stream_sites"
local survey = require "lib.survey"

local FORD_REACH = 15

local function stated_line(network, mark, random)
  if mark.is_drawn then
    return mark.points:resample(2)
  end
  local legs = require "lib.waypoints"(network.costs, mark)
  for index, leg in ipairs(legs) do
    local smooth = leg:resample(2):smooth(4.5):wobble(1.6, 16, random)
    legs[index] = network.shore:along(smooth) < 1.2 and leg:resample(2) or smooth
    legs[index] = index > 1 and legs[index]:slice(1) or legs[index]
  end
  return line.join(table.unpack(legs))
end

local function stated_roads(network, marks, random)
  local open, secret = {}, {}
  for _, mark in ipairs(marks) do
    if mark.kind == "road" then
      local road = { id = mark.id, name = mark.name, secret = mark.secret }
      road.points = stated_line(network, mark, random:fork(mark.id))
      road.from, road.to = (mark.stops[1] or {}).id, (mark.stops[#mark.stops] or {}).id
      table.insert(mark.secret and secret or open, road)
      if network.shore:along(road.points) < -3 and mark.name then
        fmap.warn(('the road "%s" runs over water'):format(mark.name))
      end
    end
  end
  return open, secret
end

-- The other lanes may meet a ford's short of its ends, which would then lead nowhere.
local function trimmed(lane, roads)
  local length = lane.points:length()
  local first, last = length / 2, length / 2
  for _, road in ipairs(roads) do
    for _, tip in ipairs(road ~= lane and { 1, #road.points } or {}) do
      local distance, along = lane.points:nearest(road.points:get(tip))
      if distance < 0.1 then
        first, last = math.min(first, along), math.max(last, along)
      end
    end
  end
  return last - first > 1 and lane.points:slice(first, last) or lane.points
end

-- Lanes join the lesser places to the roads. One runs through each ford, and the others meet it on the banks.
local function add_lanes(world, network, places, options)
  local first, stops, through = #network.roads + 1, {}, {}
  for _, place in ipairs(places) do
    local way = place.kind == "ford" and stream_sites.way_through(world, place)
    if way then
      local id = network.new_id(place.id)
      through[#through + 1] = { id = id, points = way }
      network:adopt { through[#through] }
      for _, tip in ipairs { 1, #way } do
        local x, y = way:get(tip)
        stops[#stops + 1] = { id = id, x = x, y = y }
      end
    else
      stops[#stops + 1] = place
    end
  end
  network:join(stops, options)
  for _, lane in ipairs(through) do
    lane.points = trimmed(lane, network.roads)
  end
  for index = first, #network.roads do
    network.roads[index].kind = "lane"
  end
end

local function unforded(bridges, places)
  local kept = {}
  for _, bridge in ipairs(bridges) do
    local is_ford = false
    for _, place in ipairs(places) do
      is_ford = is_ford or place.kind == "ford" and shapes.distance(place, bridge) < FORD_REACH
    end
    kept[#kept + 1] = not is_ford and bridge or nil
  end
  return kept
end

return fmap.pass {
  name = "roads",
  needs = {
    "places",
    "elevation",
    "land",
    "lakes",
    "rivers",
    "biome",
    "biomes",
    "forest",
    "landmarks?",
    "page_margin?",
  },
  gives = { "roads", "bridges" },
  options = {
    prices = Network.PRICES, -- what a map unit costs, over 1 on the open plain; on a road, only `paved`
    forsaken = { ruin = true }, -- kinds of place that no road goes to
    by_lane = { hamlet = true, mill = true, ford = true }, -- and those that only a lane goes to
    longest_detour = 2.4, -- a road that only closes a loop is at most this many times the straight way
    dearest_detour = 4, -- and this many times as dear
  },
  run = function(world, options, random)
    local network, places, greater = Network.new(world, options.prices, random), {}, {}
    for _, place in ipairs(survey.known_places(world)) do
      if not options.forsaken[place.kind] then
        places[#places + 1] = place
        greater[#greater + 1] = not options.by_lane[place.kind] and place or nil
      end
    end
    local open, secret = stated_roads(network, world.landmarks or {}, random)
    network:adopt(open) -- no other road may join a secret one, nor a bridge betray it
    network:join(greater, options)
    if #greater < #places then
      add_lanes(world, network, places, options)
    end
    local bridges = unforded(network:bridges(world.rivers), places)
    return { roads = table.move(secret, 1, #secret, #network.roads + 1, network.roads), bridges = bridges }
  end,
}
