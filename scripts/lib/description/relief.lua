-- The heights that a description asks for: new coasts, ranges with their spurs, hills, and low ground for the rest.
local grid, line, noise = require "fmap.grid", require "fmap.line", require "fmap.noise"
local compass = require "lib.description.compass"
local kinds = require "lib.description.kinds"
local outlines = require "lib.description.outlines"
local shapes = require "lib.shapes"

local relief = {}

local PLAIN = { -200, -0.6, -4, -0.008, 0, 0, 4, 0.008, 50, 0.045, 70, 0.052 }
local LENGTHS = { in_words = 320, at_a_spot = 110 }
local GAP = 6 -- between the points of a crest
local SPUR_REACH = 4 -- times the tolerance
local LOWLAND = 0.11

local function field(like, random, size, octaves)
  return noise.field { like = like, size = size, octaves = octaves, gain = 0.55, seed = random:fork(size) }
end

---A spine for a range that has only a position: the arc through it that best fits the land, and its part of the page.
---@param site Site
---@param entry Entry
---@param random Random
---@return Line
function relief.spine(site, entry, random)
  local longest = LENGTHS[entry.is_fixed and "at_a_spot" or "in_words"]
  longest = math.min(longest, math.max(site.world.width, site.world.height) * 0.8)
  local room = site.room.ground:min(site.room.place - 10)
  local outside = entry.at and compass.outside(site.world, entry.at, site.xs, site.ys, 0.36) or room * 0
  local function half(heading, length)
    return shapes.arc(entry.x, entry.y, heading, length / 2, random(-0.7, 0.7))
  end
  return (
    shapes.best_of(90, function()
      local heading, length = random(0, math.pi), longest * random(0.55, 1)
      local spine = line.join(half(heading + math.pi, length):reverse(), half(heading, length)):resample(GAP)
      local score = math.min(site.inland:along(spine), 35) * 3 + math.min(site.inside:along(spine), 10) * 3
      score = score + math.min(room:along(spine), 45) * 2 - select(3, outside:along(spine)) * 2
      return spine, score + select(2, site.elevation:along(spine)) * (site.is_given and 400 or 90) + length * 0.25
    end)
  )
end

---The elevation under a changed coast. Away from the changes it is as it was.
---@param coast Coast
---@param elevation Grid
---@param random Random
---@return Grid
function relief.with_coast(coast, elevation, random)
  if coast.inland == coast.before then
    return elevation
  end
  local now, before = coast.inland, coast.before
  local plain = now:curve(PLAIN)
  local kept = (now:step(0, 30) / before:step(0, 30):max(0.01)):min(1) * before:above(0)
  local rolling = (field(now, random, 105, 5) * 0.04 + 0.012) * now:step(0, 22) * before:step(22, 0)
  local anew = plain + ((elevation - before:curve(PLAIN)) * kept + rolling):max(plain:abs() * -0.8)
  local is_changed = (now:clamp(-200, 70) - before:clamp(-200, 70)):abs():step(0.5, 3)
  return elevation:mix(anew, is_changed:max((now * before):below(0)))
end

local function add_crest(crests, path, height_at, width)
  local points = path:resample(GAP)
  for index, x, y in points:each() do
    local height = height_at((index - 1) / (#points - 1) * points:length())
    table.insert(crests.points, { x, y })
    table.insert(crests.heights, height)
    table.insert(crests.widths, width * (0.55 + 0.45 * height))
  end
  table.insert(crests.lines, points)
end

local function add_range(crests, entry, is_clear, random)
  local length, reach = entry.points:length(), math.min(entry.tolerance * SPUR_REACH, entry.points:length() * 0.3)
  local swell, taper = noise.field { cols = 200, rows = 1, size = 12, seed = random }, math.min(90, length * 0.3)
  local function height_at(along)
    local end_on = math.max(0, math.min(1, along / taper, (length - along) / taper))
    return (0.52 + 0.48 * end_on) * (0.97 + 0.2 * swell:at(along / 9, 0))
  end
  add_crest(crests, entry.points, height_at, entry.size)
  local side, along = random:sign(), random(50, 100)
  while reach > 20 and along < length - 45 do
    local x, y, heading = shapes.heading_at(entry.points, along)
    local spur = shapes.arc(x, y, heading + side * random(0.9, 2.2), reach * random(0.75, 1), random(-0.9, 0.9))
    local root = height_at(along)
    if is_clear:along(spur) > 0.5 then
      add_crest(crests, spur, function(out)
        return root * (0.95 - 0.42 * out / spur:length())
      end, entry.size * 0.9)
    end
    side, along = -side, along + random(70, 130)
  end
end

local function of_ranges(layout, ranges, is_clear, random)
  local crests = { points = {}, heights = {}, widths = {}, lines = {} }
  for _, entry in ipairs(ranges) do
    add_range(crests, entry, is_clear, random:fork(entry.id))
  end
  local function spread(values)
    return grid
      .from_points({ like = layout, cell = 6, points = crests.points, values = values, nearest = 3 })
      :resample { like = layout }
  end
  local away = layout:distance_to(crests.lines) / spread(crests.widths)
  return spread(crests.heights) * (-away * away):exp() * (1 + field(layout, random, 28, 2) * 0.25) * 0.86
end

local function of_areas(world, entries, random)
  local heights, massifs = world.page, {}
  for _, entry in ipairs(kinds.only(entries, "range")) do
    massifs[#massifs + 1] = entry.rings and entry or nil
  end
  if massifs[1] then
    local depth = outlines.depth(world, massifs, heights):blur(3)
    local folds = (1 - field(heights, random, 120, 2):abs() * 1.5 * depth:step(18, 40)):max(0.45)
    heights = depth:curve { -20, 0, -5, 0.14, 2, 0.34, 12, 0.62, 24, 0.85 } * folds
  end
  local hills = kinds.only(entries, "hills")
  if hills[1] then
    local knolls = 0.27 + field(heights, random, 36, 2) * 0.09
    heights = heights:max(outlines.depth(world, hills, heights):step(-14, 6) * knolls:min(0.34))
  end
  for _, peak in ipairs(kinds.only(entries, "peak")) do
    local away = heights:distance_to { peak.x, peak.y } / peak.size
    heights = heights:max((-away * away * 0.8):exp() * 0.98)
  end
  return heights
end

local function depth_in(world, entries)
  local areas, lines = {}, {}
  for _, entry in ipairs(entries) do
    table.insert(entry.rings and areas or lines, entry.rings and entry or entry.points or line.new { entry.x, entry.y })
  end
  local depth = -world.page:distance_to(lines)
  return areas[1] and depth:max(outlines.depth(world, areas, depth)) or depth
end

local function from_rivers(world, entries, all)
  local lines = {}
  for index, river in ipairs(kinds.only(entries, "river")) do
    local points = {}
    for _, stop in ipairs(all[river].way) do
      points[#points + 1] = stop.x and { stop.x, stop.y }
    end
    lines[index] = river.points or line.new(points)
  end
  return world.page:distance_to(lines)
end

local function lowered(elevation, share)
  return elevation:mix(elevation:min(LOWLAND + (elevation - LOWLAND) * 0.08), share)
end

---@param world World
---@param coast Coast
---@param entries Entry[]
---@param all table<Entry, Links>
---@param random Random
---@return Grid
function relief.of(world, coast, entries, all, random)
  local elevation, land = relief.with_coast(coast, world.elevation, random), coast.inland:above(0)
  local towns, lakes = -depth_in(world, kinds.only(entries, "place")), -depth_in(world, kinds.only(entries, "lake"))
  local uplands, chains = kinds.only(entries, "range", "hills", "peak"), {}
  local covers = depth_in(world, kinds.only(entries, "forest", "marsh", "desert"))
  if not world.coast_is_given then -- invented mountains make way
    local near_upland = uplands[1] and depth_in(world, kinds.only(uplands, "range", "hills")):step(-95, -50) or 0
    elevation = lowered(elevation, covers:max(20 - from_rivers(world, entries, all)):step(-32, -4):max(near_upland))
  end
  for _, entry in ipairs(kinds.only(uplands, "range")) do
    chains[#chains + 1] = entry.points and entry or nil
  end
  if uplands[1] then
    local heights = of_areas(world, uplands, random)
    if chains[1] then
      heights = heights:max(of_ranges(heights, chains, coast.inland:min(towns - 20):min(lakes):above(12), random))
    end
    heights = heights * coast.inland:step(0, 9)
    local base = elevation:min(LOWLAND)
    elevation = elevation:max(base + (heights + heights:blur(26) * 0.12 * coast.inland:step(0, 22)) * (1 - base) * land)
  end
  elevation = elevation:mix(elevation:min(0.17), towns:min(lakes):step(34, 12))
  local hollow = elevation * (1 - lakes:step(45, -5) * 0.6)
  return elevation:mix(hollow + towns:step(17, 0) * 0.035, land):min(1) -- rivers go round a town's knoll
end

return relief
