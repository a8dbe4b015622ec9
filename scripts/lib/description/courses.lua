-- Finds a way for a stated river: through its stops, round the hills, and on to the water that it ends in.
local clash = require "lib.description.clash"
local flow, grid, line, noise = require "fmap.flow", require "fmap.grid", require "fmap.line", require "fmap.noise"
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local outlines = require "lib.description.outlines"
local rules = require "lib.description.rules"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

---@class Courses
---@field world World
---@field coast Coast
---@field all table<Entry, Links>
---@field inland Grid like the three below, coarse
---@field heights Grid
---@field costs Grid
---@field lakes Entry[]
---@field places Entry[]
---@field laid Entry[] rivers, each after the one that it joins
local Courses = {}
Courses.__index = Courses

local CELL = 3
local USUAL_LENGTH = 330 -- from a source that nobody gave

local function spot(entry)
  return { entry.x, entry.y }
end

---@param world World
---@param ground { coast: Coast, elevation: Grid, entries: Entry[], links: table<Entry, Links> }
---@param random Random
---@return Courses
function Courses.new(world, ground, random)
  local self = { world = world, coast = ground.coast, all = ground.links, laid = {} }
  self.inland, self.heights = ground.coast.inland:resample { cell = CELL }, ground.elevation:resample { cell = CELL }
  self.lakes, self.places = kinds.only(ground.entries, "lake"), kinds.only(ground.entries, "place")
  local whim = noise.field({ like = self.inland, size = 75, octaves = 3, seed = random }):step(-0.45, 0.45)
  local edge = survey.inset(world):resample { like = whim }
  self.costs = 1 + whim * 3.2 + self.heights:curve { 0, 0, 0.2, 2, 0.4, 25, 0.8, 90 }
  self.costs = self.costs + self.inland:step(40, 4) * 9 + edge:step(70, 20) * 6 + edge:step(36, 22) * 40
  local ranges = {}
  for _, range in ipairs(kinds.only(ground.entries, "range")) do
    ranges[#ranges + 1] = range.points
  end
  ranges = self.inland:distance_to(ranges)
  self.costs = self.costs + ranges:step(75, 25) * 14 -- a valley along the foot would cut a range away
  for _, place in ipairs(self.places) do
    self.costs:stamp({ place.x, place.y, place.x, place.y - 7 }, 6.5, 300)
  end
  return setmetatable(self, Courses)
end

-- What a river may cross on its way: no sea, no other river, and no lake that it does not name.
function Courses:open_for(river)
  local open, is_stop = self.inland:above(2.5), {}
  for _, stop in ipairs(self.all[river].way) do
    is_stop[stop] = true
  end
  local others = grid.new { like = open }
  for _, lake in ipairs(self.lakes) do
    if not is_stop[lake] then
      others:fill(lake.rings):stamp(lake.rings, 4)
    end
  end
  others:stamp(survey.lines_of(self.laid), 4)
  for lake in next, is_stop do -- rivers meet in a lake without crossing
    if lake.kind == "lake" then
      others:fill(lake.rings, 0)
    end
  end
  return (self.costs + others:distance():step(34, 0) * 6) * open * (1 - others)
end

-- Where the river may pass a stop, and what each such cell costs besides the way to it.
function Courses:zone_of(stop)
  local xs, ys = self.inland:coordinates()
  local away = xs:distance_to(spot(stop))
  if kinds.is_place(stop) then
    return away:below(rules.BESIDE + 7), (away - rules.BESIDE):abs() * 8 + (stop.y - ys) * 1.5
  end
  return away:below(30), away * 6
end

function Courses:source_in(range)
  local near = range.rings and outlines.depth(self.world, { range }, self.inland):above(-6)
    or self.inland:distance_to(range.points or spot(range)):below(rules.radius(range) * 1.3)
  local crowded = self.inland:distance_to(survey.lines_of(self.laid)):step(70, 0) * 300
  return near, (self.heights - 0.36):abs() * 2500 + self.inland:distance_to(spot(range)) * 1.6 + crowded
end

-- High ground, a good way up from the first stop.
function Courses:free_source(first, rest)
  local away = self.inland:distance_to(spot(first))
  local wanted = math.max(USUAL_LENGTH - rest, 110)
  local bias = (away - wanted):abs() * 5 - away * 3 - self.inland:min(400) * 2.5 - self.heights:min(0.3) * 900
  return away:above(20) * self.heights:below(0.4) * survey.inset(self.world):resample({ like = away }):above(45), bias
end

-- The water that it ends in, as the cells beside that, and the banks there.
function Courses:mouth_of(mouth)
  if mouth and mouth.kind == "river" then
    return self.inland:distance_to(mouth.points:slice(8, mouth.points:length() - 8)):below(8.5),
      self.inland:step(40, 10) * 900
  end
  local shore = self.inland:below(7)
  if mouth and kinds.of(mouth).ground == "sea" then
    local waters = self.inland:below(0):components()
    local same = waters:equals(waters:get(waters:cell_at(mouth.x, mouth.y)))
    local outside = (-outlines.depth(self.world, { mouth }, shore)):max(0)
    return shore * same:distance():below(9), outside * 12 + shore:distance_to(spot(mouth)) * 0.6
  end
  local joins = self.inland:distance_to(survey.lines_of(self.laid)):below(8.5)
  local edge = survey.inset(self.world):resample({ like = shore }):below(CELL)
  return shore:max(joins):max(edge), (1 - shore) * 400 + edge * 900
end

function Courses:leg(river, costs, from, stop, zone, bias)
  local totals = flow.cheapest(costs, from)
  local _, x, y = (-totals:min(1e7) - bias):peak(zone * totals:below(1e7) * costs:above(0))
  local route = x and flow.route(costs, from[1], from[2], x, y)
  if not route then
    local goal = stop and ('"%s"'):format(stop.name or stop.kind) or "the sea"
    local gap = stop and stop.x and shapes.distance(stop, { x = from[1], y = from[2] })
    local problem = "cannot reach %s%s without crossing the sea, a lake or another river"
    landmarks.reject(river, problem:format(goal, gap and (", %s away,"):format(clash.in_words(self.world, gap)) or ""))
  end
  return route
end

local function is_upland(stop)
  return stop.kind == "range" or stop.kind == "peak"
end

function Courses:start_of(costs, stop, mouth)
  local zone, bias = self:zone_of(stop)
  if is_upland(stop) then
    zone, bias = self:source_in(stop)
    bias = bias + (mouth and self.inland:distance_to(mouth.points or spot(mouth)) or self.inland) * 3
  end
  local _, x, y = (-bias):peak(zone * costs:above(0))
  return { x or stop.x, y or stop.y }
end

-- A leg that is behind the river bars the rest of it, except just where it ends.
local function barred(costs, leg)
  local behind = leg:length() > 12 and leg:slice(0, leg:length() - 9)
  return behind and (costs + costs:above(0) * costs:distance_to(behind):step(30, 0) * 6):stamp(behind, 3.5, 0) or costs
end

---@param river Entry
---@return Line
function Courses:through_stops(river)
  local links, legs, costs = self.all[river], {}, self:open_for(river)
  local way, mouth = links.way, links.mouth
  local is_water = mouth and (mouth.kind == "river" or kinds.of(mouth).ground == "sea")
  local last = #way - (is_water and 1 or 0)
  local first = links.source and is_upland(links.source) and last > 1 and 2 or 1 -- a spring is found from below
  local here = self:start_of(costs, way[first], mouth)
  local start = here
  for index = first + 1, last do
    legs[#legs + 1] = self:leg(river, costs, here, way[index], self:zone_of(way[index]))
    costs, here = barred(costs, legs[#legs]), { legs[#legs]:get(#legs[#legs]) }
  end
  if not (mouth and mouth.kind == "lake") then
    legs[#legs + 1] = self:leg(river, costs, here, is_water and mouth, self:mouth_of(is_water and mouth))
  end
  local lower = legs[1] and line.join(table.unpack(legs)) or line.new(start)
  if first == 2 or not links.source then
    costs = barred(self:open_for(river), lower:reverse())
    local zone, bias = self:free_source(way[1], lower:length())
    if links.source then
      zone, bias = self:source_in(links.source)
    end
    if links.source or (zone * flow.cheapest(costs, start):below(1e7)):peak() > 0 then
      lower = line.join(self:leg(river, costs, start, links.source, zone, bias):reverse(), lower)
    end
  end
  return lower
end

---The way on from the end of a drawn river to its water, if there is one.
---@param river Entry
---@param path Line
---@return Line?
function Courses:onward(river, path)
  local mouth, here = self.all[river].mouth, { path:get(#path) }
  local zone, bias = self:mouth_of(mouth)
  if mouth and mouth.kind == "lake" then
    zone, bias = self:zone_of(mouth)
  end
  local ok, route =
    pcall(self.leg, self, river, barred(self:open_for(river), path):stamp(here, 5, 5), here, mouth, zone, bias)
  return ok and route or nil
end

return Courses
