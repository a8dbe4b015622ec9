-- A lane from each new place to the nearest road, or to a place that has one; and the bridges.
local Network = require "lib.network"
local flow, fmap, line = require "fmap.flow", require "fmap", require "fmap.line"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local ALONG_ROADS = 12 -- between the spots at which a lane may aim
local GROWN_UP = 2.5 -- this much closer, the parent's lanes are roads

local function nearest_on(lines, x, y)
  local best, least = nil, ALONG_ROADS
  for _, path in ipairs(lines or {}) do
    local away, along = path:nearest(x, y)
    if away < least then
      local to_x, to_y = path:at(along)
      best, least = { to_x, to_y }, away
    end
  end
  return best, least
end

-- Smoothing and rounding take the end of a road a little way from the place or the road that it ran to.
local function rejoin(roads, places)
  local ends = {}
  for _, place in ipairs(places) do
    ends[place.id] = { line.new { place.x, place.y, place.x + 0.001, place.y } }
  end
  for _, road in ipairs(roads) do
    local id = road.id:match "^(roads%-%x+)%-%d+$" or road.id -- of the whole that it is a piece of
    ends[id] = fmap.merged(ends[id], { [#(ends[id] or {}) + 1] = road.points })
  end
  for _, road in ipairs(roads) do
    for _, tip in ipairs { "from", "to" } do
      local path = tip == "from" and road.points:reverse() or road.points
      local spot, away = nearest_on(ends[road[tip] or ""], path:get(#path))
      if spot then
        path = line.join(path:slice(0, math.max(path:length() - away - 1, path:length() / 2)), spot)
        road.points = tip == "from" and path:reverse() or path
      end
    end
  end
end

local function goals_of(world, roads, is_new)
  local goals = {}
  for _, road in ipairs(roads) do
    for _, x, y in road.points:resample(ALONG_ROADS):each() do
      goals[#goals + 1] = { id = road.id, x = x, y = y }
    end
  end
  for _, place in ipairs(survey.known_places(world)) do
    goals[#goals + 1] = not is_new[place.id] and place.kind ~= "ruin" and place or nil
  end
  return goals
end

local function offer(waiting, goal, land_at)
  local land = land_at(goal)
  for _, wish in ipairs(waiting) do
    local away = shapes.distance(wish.place, goal)
    if away < wish.away and wish.land == land then
      wish.goal, wish.away = goal, away
    end
  end
end

local function take_nearest(waiting)
  local best = 1
  for index, wish in ipairs(waiting) do
    best = wish.away < waiting[best].away and index or best
  end
  return table.remove(waiting, best)
end

local function add_lanes(network, places, goals)
  local landmasses, waiting = network.costs:above(0):components(), {}
  local function land_at(spot)
    return landmasses:get(landmasses:cell_at(spot.x, spot.y))
  end
  for index, place in ipairs(places) do
    waiting[index] = { place = place, land = land_at(place), away = math.huge }
  end
  for _, goal in ipairs(goals) do
    offer(waiting, goal, land_at)
  end
  while waiting[1] do
    local wish = take_nearest(waiting)
    local place, goal = wish.place, wish.goal
    local route = goal and flow.route(network.costs, place.x, place.y, goal.x, goal.y)
    if route then
      network:pave(route, place, goal)
    end
    offer(waiting, place, land_at)
  end
end

return fmap.pass {
  name = "lanes",
  needs = { "zooming", "places", "roads", "elevation", "land", "lakes", "rivers", "biome", "biomes", "forest" },
  gives = { "roads", "bridges" },
  options = { prices = fmap.merged(Network.PRICES, { river = 24 }) },
  run = function(world, options, random)
    local network, open, secret, is_new, places = Network.new(world, options.prices, random), {}, {}, {}, {}
    for _, road in ipairs(world.roads) do
      local own = fmap.merged(road)
      if own.kind == "lane" and world.zooming.lens.scale >= GROWN_UP then
        own.kind = nil
      end
      table.insert(road.secret and secret or open, own)
    end
    rejoin(open, world.places)
    for _, site in ipairs(world.zooming.sites) do
      is_new[site.id] = true
    end
    for _, place in ipairs(world.places) do
      places[#places + 1] = is_new[place.id] and place or nil
    end
    network:adopt(open)
    add_lanes(network, places, goals_of(world, open, is_new))
    for index = #open + 1, #network.roads do
      network.roads[index].kind = "lane"
    end
    local bridges = network:bridges(world.rivers)
    return { roads = table.move(secret, 1, #secret, #network.roads + 1, network.roads), bridges = bridges }
  end,
}
