-- Searches the page for the spot where an ornament or a creature spoils least. What a spot costs depends only on
-- what lies near it, so a change elsewhere seldom moves anything.
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"
local movable = require "lib.movable"
local survey = require "lib.survey"

local berths = {}

local CELL = 4
local OFF_FRAME = 6
local BY_EDGE = 30 -- the farthest from the frame that a box on land may stand
local OFF_ROUTE = 45 -- the farthest that an ornament steps aside for a sea route
local PULL, MOST_PULL = 0.06, 100 -- what a spot costs for each unit of charm that it lacks
local SEA_NAME, CREATURE = 45, 40 -- the radius that each is likely to fill
local ELBOW_ROOM = 9 -- between a creature and any name or ornament

-- The tries, in order: a scale, and the ground that it must lie on.
local ANYWHERE = {
  { 1, "sea" },
  { 0.85, "sea" },
  { 0.7, "sea" },
  { 0.8, "land", by_edge = true },
  { 0.6, "land", by_edge = true },
  { 0.55, "sea" },
  { 0.6, "no_lake", by_edge = true },
  { 0.45, "no_lake", by_edge = true },
  { 0.45, "no_lake" },
  { 0.45 },
}
local ROOMY_TEXT = 16 -- a press keeps letters from shrinking; those of this size crowd an ornament at full scale
local AT_SEA = { { 1, "sea", least_charm = -80 }, { 0.8, "sea", least_charm = -80 }, { 1, "sea" }, { 0.8, "sea" } }

-- What a box would spoil: little at sea, more on land the farther from a corner, and most across a coast.
local function measure_ground(map)
  local world, barred = map.world, map.layout.BARRED
  local shore = survey.shore(world):resample { cell = CELL }
  local function coarse(field)
    return field and field:resample { like = shore } or shore * 0
  end
  local coast, xs, ys = coarse(survey.coast(world)), shore:coordinates()
  local across, down = xs:min(world.width - xs), ys:min(world.height - ys)
  local on_land = coarse(world.elevation):step(0.2, 0.5) * 30
    + coarse(survey.rivers(world)):step(8, 2) * 25
    + coarse(world.forest) * 8
    + (across + down) * 0.06
  local bars = { sea = coast:above(-5) * barred, land = shore:below(5) * barred }
  bars.no_lake = shore:below(3) * coast:above(shore + 1) * barred
  local cost = shore:curve { { -40, 0 }, { -5, 5 }, { 0, 60 }, { 6, 20 } } + on_land * coast:above(0)
  return { bars = bars, cost = cost, across = across, down = down, aims = {} }
end

local function ground_of(map)
  map.layout.kept.berths = map.layout.kept.berths or measure_ground(map)
  return map.layout.kept.berths
end

local function taken_of(map)
  local ground = ground_of(map)
  local frame = ground.across:min(ground.down):below(map.layout.margin + OFF_FRAME)
  return (movable.taken_at_home(map):resample { like = frame } + frame):above(0)
end

local function middle_of(strip, scale)
  local x, y = strip:at(strip:length() / 2)
  return { x = x, y = y, scale = scale }
end

-- A change to one port may lay a route anew across the whole sea, so no ornament goes far to avoid one. Its dashes
-- stop short of one that stays.
local function off_routes(map, frame, search)
  local routes = map.layout.kept.sea_routes
  if not routes then
    return frame
  end
  local bars, near = (search.costs[1] * 0):stamp(routes, CELL, map.layout.BARRED), { frame.x, frame.y }
  for _, x, y in search.around:each() do
    if (x - frame.x) ^ 2 + (y - frame.y) ^ 2 < OFF_ROUTE ^ 2 then
      near[#near + 1], near[#near + 2] = x, y
    end
  end
  local costs = { bars, table.unpack(search.costs) }
  local strip = raster.fit(fmap.merged(search, { costs = costs, around = near, tries = #near // 2 }))
  return strip and middle_of(strip, frame.scale) or frame
end

---The scale of an ornament that has room: less on a narrow page.
---@param map Map
---@return number
function berths.largest(map)
  return math.min(1, math.sqrt(map.world.width * map.world.height / 650000))
end

local function first_fit(map, width, height, charm, tries, barred, dislike)
  local ground, world = ground_of(map), map.world
  charm = charm.cell == CELL and charm or charm:resample { like = barred }
  local cost = ground.cost + barred + ((charm:peak() - charm) * PULL):min(MOST_PULL) + (dislike or 0)
  local largest = berths.largest(map)
  local clearances, seed = {}, map.random:integer(0, 1e9)
  local legible = tries == ANYWHERE and math.min((map.smallest_text or 0) / ROOMY_TEXT, 1) or 0
  for _, try in ipairs(tries) do
    local bar = ground.bars[try[2]]
    local scale = math.max(largest * try[1], bar and legible or 0)
    clearances[bar or barred] = clearances[bar or barred] or (barred + (bar or 0)):above(0):distance()
    local within = clearances[bar or barred]:above(height * scale / 2)
    if try.by_edge or world.inset and tries == ANYWHERE and bar then -- the middle of a zoom is its subject
      local from_edge = (ground.across - width * scale / 2):min(ground.down - height * scale / 2)
      within = within * from_edge:below(map.layout.margin + BY_EDGE)
    end
    if try.least_charm then
      within = within * charm:above(try.least_charm)
    end
    local spots = noise.scatter { within = within, first = charm, gap = 5, step = 6, limit = 1500, seed = seed }
    local search = { costs = { cost, bar }, length = width * scale, height = height * scale, around = spots }
    search.tries = #spots
    local strip = #spots > 0 and raster.fit(search)
    if strip and tries == ANYWHERE then
      return off_routes(map, middle_of(strip, scale), search)
    elseif strip then
      return middle_of(strip, scale)
    end
  end
end

---The best place for a box: at sea if it fits there at any of the scales, else on land by the frame, else anywhere.
---@param map Map
---@param width number
---@param height number
---@param charm Grid higher where the box's centre would look better
---@param spared Grid? a cost grid with cells of 4, which bars more
---@return { x: number, y: number, scale: number }? frame for its centre
function berths.anywhere(map, width, height, charm, spared)
  return first_fit(map, width, height, charm, ANYWHERE, taken_of(map) * map.layout.BARRED + (spared or 0))
end

-- The most open water. It takes no notice of labels, or moving one would send a creature across the map.
local function aim_for(map, charm)
  local ground = ground_of(map)
  local others = (ground.cost * 0):fill(map.layout.kept.ornaments or {}):stamp(ground.aims, CREATURE)
  for _, region in ipairs(map.world.regions or {}) do
    if region.kind == "sea" and region.x then
      others:stamp({ region.x, region.y }, SEA_NAME)
    end
  end
  local apart = others:distance():min(ground.across:min(ground.down) - map.layout.margin):min(90)
  local whim = noise.field { like = apart, size = 260, octaves = 1, seed = map.random } * 25
  local _, x, y = (charm:resample { like = apart } + apart + whim - ground.bars.sea):peak()
  table.insert(ground.aims, line.new { x, y })
  return { x, y }
end

---The same for a box that must be at sea, and is better far from what is there already.
---@param map Map
---@param width number
---@param height number
---@param charm Grid
---@return { x: number, y: number, scale: number }?
function berths.at_sea(map, width, height, charm)
  local apart = taken_of(map):distance()
  local near, barred = -apart:distance_to(aim_for(map, charm)), apart:below(ELBOW_ROOM) * map.layout.BARRED
  return first_fit(map, width, height, near, AT_SEA, barred, apart:step(45, ELBOW_ROOM) * 12)
end

return berths
