-- A network of roads that grows by the cheapest ways. A road follows an earlier one where it can.
local flow, line, noise = require "fmap.flow", require "fmap.line", require "fmap.noise"
local margins = require "lib.margins"
local new_ids = require "lib.ids"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

---@class Network
---@field roads table[]
---@field costs Grid
---@field paved Grid a mask
---@field shore Grid
---@field price number of a paved cell
---@field new_id fun(...: any): string
---@field random Random
local Network = {}
Network.__index = Network

-- What a map unit costs, over 1 on the open plain. A road already there costs only `paved`.
Network.PRICES = { paved = 0.45, whim = 1.6, forest = 3, marsh = 8, hills = 7, peaks = 45, river = 14 }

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

---@param world World
---@param prices table
---@param random Random
---@return Network
function Network.new(world, prices, random)
  local costs = travel_costs(world, prices, random)
  local self = { roads = {}, costs = costs, paved = costs * 0, price = prices.paved, random = random }
  self.shore, self.new_id = survey.shore(world), new_ids("roads", random)
  return setmetatable(self, Network)
end

---Takes in some roads that are there already.
---@param roads table[]
function Network:adopt(roads)
  for _, road in ipairs(roads) do
    table.insert(self.roads, road)
    self.paved:stamp(road.points, CELL * 0.7)
  end
  self.costs = self.costs:mix(self.price, self.paved * self.costs:above(0))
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

---Lays the parts of a route that no road follows yet.
---@param route Line from `flow.route` on the network's costs
---@param from { id: string?, x: number, y: number }
---@param to { id: string?, x: number, y: number }
function Network:pave(route, from, to)
  for _, run in ipairs(new_runs(route, self.paved)) do
    pave(self, { from = from, to = to }, run, self.random)
  end
end

---Joins each place to its neighbours on the same land.
---@param candidates table[]
---@param limits { longest_detour: number, dearest_detour: number } for a road that only closes a loop
function Network:join(candidates, limits)
  local landmasses, places, land_at, group = self.costs:above(0):components(), {}, {}, {}
  for _, place in ipairs(candidates) do
    local landmass = landmasses:get(landmasses:cell_at(place.x, place.y))
    if landmass > 0 then
      places[#places + 1], land_at[#places + 1] = place, landmass
    end
  end
  local function group_of(place)
    return group[place] and group_of(group[place]) or place
  end
  for _, link in ipairs(links_between(places, land_at)) do
    local from, to = group_of(link.from), group_of(link.to)
    local route, cost = flow.route(self.costs, link.from.x, link.from.y, link.to.x, link.to.y)
    local is_fair = route
      and route:length() < link.length * limits.longest_detour
      and cost < link.length * limits.dearest_detour
    if route and (from ~= to or is_fair) then
      if from ~= to then
        group[from] = to
      end
      self:pave(route, link.from, link.to)
    end
  end
end

---Where its roads cross some rivers.
---@param rivers table[]
---@return table[]
function Network:bridges(rivers)
  local bridges = {}
  for _, road in ipairs(self.roads) do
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

return Network
