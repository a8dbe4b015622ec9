-- Joins settlements by the cheapest ways. A road follows an earlier one where it can, and bridges the rivers.
local flow, fmap, line, noise = require "fmap.flow", require "fmap", require "fmap.line", require "fmap.noise"
local margins = require "lib.margins"
local new_ids = require "lib.ids"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local CELL = 4
local COARSE = { cell = CELL }

local function travel_costs(world, prices, random)
  local shore = survey.shore(world):resample(COARSE)
  local costs = 1
    + noise.field({ like = shore, size = 36, octaves = 2, seed = random }):step(-0.5, 0.5) * prices.whim
    + world.elevation:resample(COARSE):curve { 0.18, 0, 0.3, prices.hills, 0.6, prices.peaks }
    + world.forest:resample(COARSE) * prices.forest
    + survey.cover(world, "marsh"):resample(COARSE) * prices.marsh
    + survey.rivers(world):resample(COARSE):curve { 4, prices.river, 6, 1.5, 11, 0 }
    + shore:step(14, 3) * 7
    + margins.depth(world):resample(COARSE):step(21, 5) * 12
  for _, place in ipairs(survey.known_places(world)) do -- roads come to the gate, and not through the houses
    costs:stamp({ place.x - 5, place.y - 9, place.x + 5, place.y - 9 }, 8, prices.peaks)
  end
  return costs * shore:above(3.5)
end

-- A pair is linked unless a third place is nearer to both: a spanning tree, and a few loops.
local function links_between(places, land_at)
  local links = {}
  for first, a in ipairs(places) do
    local near = {}
    for second, b in ipairs(places) do
      if second ~= first and land_at[first] == land_at[second] then
        near[#near + 1] = { from = a, to = b, length = shapes.distance(a, b), wanted = second > first }
      end
    end
    table.sort(near, function(p, q)
      return p.length < q.length
    end)
    for rank = 1, math.min(#near, 12) do
      local link = near[rank]
      for nearer = 1, rank - 1 do
        link.wanted = link.wanted and shapes.distance(near[nearer].to, link.to) >= link.length
      end
      if link.wanted then
        links[#links + 1] = link
      end
    end
  end
  table.sort(links, function(p, q)
    return p.length < q.length
  end)
  return links
end

-- The runs of a route that are not paved yet, each from one paved cell or end to the next.
local function new_runs(route, paved)
  local runs, run = {}, {}
  for index, x, y in route:each() do
    local on_road = paved:get(paved:cell_at(x, y)) > 0
    table.move({ x, y }, 1, 2, #run + 1, run)
    if on_road or index == #route then
      if #run > 4 then
        runs[#runs + 1] = line.new(run)
      end
      run = { x, y }
    end
  end
  return runs
end

-- The point that an end of a run should really have, and the id of its town or of the road that it joins.
local function anchor(network, link, x, y)
  for _, place in ipairs { link.from, link.to } do
    if shapes.distance(place, { x = x, y = y }) < CELL then
      return { place.x, place.y }, place.id
    end
  end
  local best, least, id = { x, y }, math.huge, nil
  for _, road in ipairs(network.roads) do
    local distance, along = road.points:nearest(x, y)
    if distance < least then
      best, least, id = { road.points:at(along) }, distance, road.id
    end
  end
  return { best[1], best[2] }, id
end

local function pave(network, link, run, random)
  local start, from = anchor(network, link, run:get(1))
  local finish, to = anchor(network, link, run:get(#run))
  local whole = line.join(start, run:slice(CELL / 2, run:length() - CELL / 2), finish):resample(2)
  if line.join({ whole:get(1) }, { whole:get(#whole) }):length() < 1 then
    return -- it would only loop back to where it left
  end
  local id = network.new_id(link.from.id, link.to.id)
  local points = whole:smooth(4.5):wobble(1.6, 16, random:fork(id))
  if network.shore:along(points) < 1.2 then -- smoothing cut a corner across the water
    points = whole
  end
  table.insert(network.roads, { id = id, points = points, from = from, to = to })
  for _, x, y in run:each() do
    local col, row = network.paved:cell_at(x, y)
    network.paved:set(col, row, 1)
    network.costs:set(col, row, network.price)
  end
end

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

local function pave_stated(network, marks, random)
  for _, mark in ipairs(marks) do
    if mark.kind == "road" then
      local road = { id = mark.id, name = mark.name, secret = mark.secret }
      road.points = stated_line(network, mark, random:fork(mark.id))
      road.from, road.to = (mark.stops[1] or {}).id, (mark.stops[#mark.stops] or {}).id
      table.insert(mark.secret and network.secret_roads or network.roads, road)
      if network.shore:along(road.points) < -3 and mark.name then
        fmap.warn(('the road "%s" runs over water'):format(mark.name))
      end
    end
  end
  for _, road in ipairs(network.roads) do
    network.paved:stamp(road.points, CELL * 0.7)
    network.costs = network.costs:mix(network.price, network.paved * network.costs:above(0))
  end
end

local function find_bridges(roads, rivers)
  local bridges = {}
  for _, road in ipairs(roads) do
    for _, river in ipairs(rivers) do
      for _, crossing in ipairs(road.points:crossings(river.points)) do
        local _, _, downstream = shapes.heading_at(river.points, crossing.other_along)
        local index = 1 + math.floor(crossing.other_along / river.points:length() * (#river.widths - 1))
        bridges[#bridges + 1] =
          { x = crossing.x, y = crossing.y, angle = downstream + math.pi / 2, span = river.widths[index] }
      end
    end
  end
  return bridges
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
    -- What a map unit costs, over 1 on the open plain. A road already there costs only `paved`.
    prices = { paved = 0.45, whim = 1.6, forest = 3, marsh = 8, hills = 7, peaks = 45, river = 14 },
    forsaken = { ruin = true }, -- kinds of place that no road goes to
    longest_detour = 2.4, -- a road that only closes a loop is at most this many times the straight way
    dearest_detour = 4, -- and this many times as dear
  },
  run = function(world, options, random)
    local costs = travel_costs(world, options.prices, random)
    local landmasses = costs:above(0):components()
    local places, land_at = {}, {}
    for _, place in ipairs(survey.known_places(world)) do
      local landmass = landmasses:get(landmasses:cell_at(place.x, place.y))
      if landmass > 0 and not options.forsaken[place.kind] then
        places[#places + 1], land_at[#places + 1] = place, landmass
      end
    end

    local network = { roads = {}, costs = costs, paved = costs * 0, price = options.prices.paved }
    network.shore, network.new_id = survey.shore(world), new_ids("roads", random)
    network.secret_roads = {} -- no other road may join one, nor a bridge betray it
    pave_stated(network, world.landmarks or {}, random)
    costs = network.costs
    local group = {}
    local function group_of(place)
      return group[place] and group_of(group[place]) or place
    end
    for _, link in ipairs(links_between(places, land_at)) do
      local from, to = group_of(link.from), group_of(link.to)
      local route, cost = flow.route(costs, link.from.x, link.from.y, link.to.x, link.to.y)
      local fair = route
        and route:length() < link.length * options.longest_detour
        and cost < link.length * options.dearest_detour
      if route and (from ~= to or fair) then
        if from ~= to then
          group[from] = to
        end
        for _, run in ipairs(new_runs(route, network.paved)) do
          pave(network, link, run, random)
        end
      end
    end
    local bridges = find_bridges(network.roads, world.rivers)
    table.move(network.secret_roads, 1, #network.secret_roads, #network.roads + 1, network.roads)
    return { roads = network.roads, bridges = bridges }
  end,
}
