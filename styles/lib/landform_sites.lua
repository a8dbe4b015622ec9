-- Where each sign of the landforms layer belongs, by the world's own heights, waters and roads.
-- A site has the `x`, `y`, `angle` and `scale` of its frame, and whatever else its symbol needs.
local line, noise = require "fmap.line", require "fmap.noise"
local in_steps = require "lib.in_steps"
local large_patches = require "lib.large_patches"
local open_ground = require "lib.open_ground"
local remembered = require "lib.remembered"
local survey = require "lib.survey"

local sites = {}

local CELL = 4 -- of the grids that judge the ground
local BUSY = 1 -- enough to keep tufts and ripples off a sign
local FOOTHILLS = 0.215 -- the elevation at which hills are drawn
local LOWLAND = 0.045 -- and that below which a river has no falls
local FORDABLE = 1.15 -- a stream's width
local GREAT = { city = true, town = true }
local LEAST_DROP, FALL_REACH = 0.011, 4 -- a river's loss of level, within this many points up and down
local SANDY, ROLLING = 0.25, 0.32 -- at most, of low shores and of open ground: the rest stays calm
local CLIFF = { score = 0.75, shortest = 22, step = 1.3, most = 0.3 } -- `most` is a share of the coast

---@class GroundSurvey
---@field map Map
---@field world World
---@field size number of signs, which are smaller on a crowded map
---@field clear Grid the distance from anything taken or busy, or from the frame
---@field height Grid
---@field shore Grid
---@field open Grid the distance from water, too; 0 unless the ground is grass or heath
---@field rugged Grid on a coast, about 0 for a sheltered flat, and over 1 for a steep or exposed one

local relief_of = remembered({ "page", "land", "lakes", "elevation" }, function(world)
  local shore = survey.shore(world):resample { cell = CELL }
  local height = (world.elevation or world.page):resample({ like = shore }):max(0)
  local exposure = 0.5 - survey.land(world):resample({ like = shore }):blur(26)
  return { shore = shore, height = height, rugged = height:blur(10) * 30 + exposure * 6 }
end)

---The measurements that the searches share, on coarse grids.
---@param map Map
---@return GroundSurvey
function sites.survey(map)
  local world, relief = map.world, relief_of(map.world)
  local function coarse(field)
    return field:resample { like = relief.shore }
  end
  local clear = coarse(map.layout:clearance()):min(coarse(survey.inset(world)) - map.layout.margin)
  local grassy = coarse(survey.cover(world, "grass") + survey.cover(world, "heath"))
  return {
    map = map,
    world = world,
    size = world.fineness or 1,
    clear = clear,
    height = relief.height,
    shore = relief.shore,
    open = coarse(open_ground(map)):min(clear) * grassy:above(0.5),
    rugged = relief.rugged,
  }
end

-- The best few by `merit`, kept apart, and marked so that later signs and tufts keep off.
local function best(ground, candidates, most, apart, radius)
  table.sort(candidates, function(a, b)
    return a.merit > b.merit
  end)
  local chosen, busy = {}, ground.map.layout.busy
  for _, site in ipairs(candidates) do
    local is_apart = #chosen < most
    for _, other in ipairs(is_apart and chosen or {}) do
      is_apart = is_apart and (site.x - other.x) ^ 2 + (site.y - other.y) ^ 2 > apart ^ 2
    end
    if is_apart then
      site.scale, chosen[#chosen + 1] = ground.size, site
      ground.map.layout:cross({ site.x, site.y }, radius * ground.size, math.max(BUSY, busy:at(site.x, site.y)))
      ground.clear:stamp({ site.x, site.y }, radius * 2 * ground.size, 0)
      ground.open:stamp({ site.x, site.y }, radius * 2 * ground.size, 0)
    end
  end
  return chosen
end

local function minor_roads(world)
  local is_minor, lines = {}, {}
  for _, place in ipairs(world.places) do
    is_minor[place.id or place] = not GREAT[place.kind]
  end
  for _, road in ipairs(world.roads) do
    if road.kind == "lane" or road.kind == "trail" or is_minor[road.from] or is_minor[road.to] then
      lines[#lines + 1] = road.points
    end
  end
  return lines
end

---Where a minor road crosses a small stream. The roads layer leaves these unbridged.
---@param ground GroundSurvey
---@return table[]
function sites.fords(ground)
  local found, forded, roads = {}, {}, minor_roads(ground.world)
  for _, bridge in ipairs(ground.map.shown.roads and ground.world.bridges or {}) do
    local span = bridge.span or 1
    for _, road in ipairs(span < FORDABLE and roads or {}) do
      if not forded[bridge] and road:nearest(bridge.x, bridge.y) < 1 then
        forded[bridge] = true
        found[#found + 1] = { x = bridge.x, y = bridge.y, angle = bridge.angle, scale = ground.size, span = span }
      end
    end
  end
  ground.map.layout.kept.fords = forded
  return found
end

local function is_free(ground, x, y, radius)
  local layout = ground.map.layout
  local _, _, taken = layout.taken:along(line.ellipse(x, y, radius * ground.size))
  return taken == 0 and layout.taken:at(x, y) == 0 and survey.inset(ground.world):at(x, y) > layout.margin + radius
end

---Where a road tops a rise between heights.
---@param ground GroundSurvey
---@return table[]
function sites.passes(ground)
  local found, height = {}, ground.height
  for _, road in ipairs(ground.map.shown.roads and ground.world.roads or {}) do
    local _, _, summit = height:along(road.points)
    for along = 12, summit > FOOTHILLS * 0.7 and road.points:length() - 12 or 0, 3 do
      local x, y, dx, dy = road.points:at(along)
      local here = height:at(x, y)
      if here > summit * 0.75 then
        local _, _, left = height:along { x + dy * 14, y - dx * 14, x + dy * 25, y - dx * 25, x + dy * 36, y - dx * 36 }
        local _, _, right =
          height:along { x - dy * 14, y + dx * 14, x - dy * 25, y + dx * 25, x - dy * 36, y + dx * 36 }
        local is_saddle = math.min(left, right) > math.max(here + 0.02, FOOTHILLS)
        if is_saddle and is_free(ground, x, y, 5.5) and survey.riverbanks(ground.world):at(x, y) > 5 then
          found[#found + 1] = { x = x, y = y, angle = math.atan(dy, dx), merit = here }
        end
      end
    end
  end
  return best(ground, found, 4, 70, 6)
end

---Where a river that is more than a rill drops fastest.
---@param ground GroundSurvey
---@return table[]
function sites.falls(ground)
  local found, marsh = {}, survey.cover(ground.world, "marsh")
  for _, river in ipairs(ground.map.shown.rivers and ground.world.rivers or {}) do
    local levels, points = river.levels, river.points
    for index = 1 + FALL_REACH, #levels - FALL_REACH, 2 do
      local drop, span = levels[index - FALL_REACH] - levels[index + FALL_REACH], river.widths[index]
      if drop > LEAST_DROP and span > 0.7 and levels[index] > LOWLAND then
        local x, y = points:get(index)
        local from_x, from_y = points:get(index - 3)
        local on_x, on_y = points:get(index + 3)
        local heading = math.atan(on_y - from_y, on_x - from_x)
        local faces_us = math.sin(heading) > 0.6 -- the sheet of water is drawn from the front
        if
          faces_us
          and marsh:at(x, y) == 0
          and ground.shore:at(x, y) > 14
          and ground.clear:at(x, y + 2) > 8 * ground.size
        then
          found[#found + 1] = { x = x, y = y, heading = heading, span = span, merit = drop * math.sqrt(span) }
        end
      end
    end
  end
  return best(ground, found, 3, 130, 8)
end

-- The unit vector that points away from the land.
local function seaward(shore, x, y)
  local dx, dy = shore:at(x - 3, y) - shore:at(x + 3, y), shore:at(x, y - 3) - shore:at(x, y + 3)
  local length = math.max(math.sqrt(dx * dx + dy * dy), 1e-6)
  return dx / length, dy / length
end

-- The face hangs from the coastline. The view is from the south, so that side shows most of it.
local function cliff_along(ground, top)
  local foot, count, shore = {}, #top, survey.shore(ground.world)
  for index, x, y in top:each() do
    local dx, dy = seaward(ground.shore, x, y)
    local tall = math.min((index - 1) / 5, (count - index) / 5, 1) ^ 0.6 * ground.size
    tall = tall * math.min(0.55 + ground.rugged:at(x, y) * 0.3, 1.15)
    tall = tall * math.min(1, math.max(0.2, -shore:at(x + dx * 7, y + dy * 7) / 5)) -- leaves a narrow water open
    foot[2 * index - 1], foot[2 * index] = x + dx * 2.3 * tall, y + (dy * 2 + math.max(0, dy + 0.75) * 2.5) * tall
  end
  local x, y = top:get(count // 2)
  local home = { x = -x, y = -y }
  foot = line.new(foot)
  ground.map.layout:cross(foot, 2, BUSY)
  ground.clear:stamp(foot, 12, 0)
  return { x = x, y = y, top = top:move(home), foot = foot:move(home) }
end

---Stretches of coast that are steep or exposed, away from river mouths and marshes.
---@param ground GroundSurvey
---@return table[]
function sites.cliffs(ground)
  local world, shore, found = ground.world, ground.shore, {}
  local least =
    math.max(CLIFF.score, in_steps(ground.rugged:quantile(1 - CLIFF.most, shore:abs():below(CELL)) or 0, 1.3))
  local wet = survey.cover(world, "marsh"):resample({ like = shore }):blur(6)
  local steep = ground.rugged:above(least) * wet:below(0.1) * survey.rivers(world):resample({ like = shore }):above(8)
  local roomy = ground.clear:resample({ y = 5 }):above(3.5) * ground.clear:above(1.5)
  for _, stretch in ipairs(survey.stretches(survey.coastlines(world), steep * roomy, 0.6)) do
    if stretch:length() > CLIFF.shortest then
      found[#found + 1] = cliff_along(ground, stretch:resample(CLIFF.step * ground.size))
    end
  end
  return found
end

local function is_strait(shore, x, y, dx, dy)
  local ahead, behind = shore:at(x - dy * 30, y + dx * 30), shore:at(x + dy * 30, y - dx * 30)
  return shore:at(x + dx * 20, y + dy * 20) > 0 and math.max(ahead, behind) < -6
end

---Banks off the mouths of great rivers, and in shallow straits.
---@param ground GroundSurvey
---@return table[]
function sites.shoals(ground)
  local world, shore, found = ground.world, ground.shore, {}
  local silt = shore * 0
  for _, river in ipairs(world.rivers) do
    local width = river.widths[#river.widths]
    if river.ends == "sea" and width > 2.2 then
      silt:stamp({ river.points:get(#river.points) }, math.min(18 + width * 3, 36))
    end
  end
  local offshore = -survey.coast(world):resample { like = shore }
  local within = offshore:above(6) * offshore:below(14)
  for _, x, y in noise.scatter({ within = within, gap = 7, step = CELL, seed = ground.map.random }):each() do
    local size = math.min(ground.clear:at(x, y) / ground.size - 1, 10)
    if size > 6 then
      local dx, dy = seaward(shore, x, y)
      local reach = size * ground.size
      local _, _, shallowest = shore:along { x - dy * reach, y + dx * reach, x + dy * reach, y - dx * reach }
      if shallowest < -4 and (silt:at(x, y) > 0.5 or is_strait(shore, x, y, dx, dy)) then
        local merit = silt:at(x, y) * 10 + size - shallowest / 4
        found[#found + 1] = { x = x, y = y, angle = math.atan(dx, -dy), size = size, merit = merit }
      end
    end
  end
  return best(ground, found, 7, 17 * ground.size, 4)
end

-- Signs of a half-width, in groups.
local function groups(ground, mask, size, gap)
  local found, reach, random = {}, size * ground.size, ground.map.random
  local within = large_patches(mask, 5 * reach * reach)
  local search = { within = within, gap = gap * ground.size, squash = 2.1, step = CELL / 2, seed = random }
  for _, x, y in noise.scatter(search):each() do
    local width = math.min(size * random:at(x, y)(0.8, 1.25), ground.open:at(x, y) / ground.size - 0.5)
    if width > size * 0.6 then
      found[#found + 1] = { x = x, y = y, scale = ground.size, size = width }
      ground.map.layout:cross({ x - reach / 2, y, x + reach / 2, y }, 2.5, BUSY)
    end
  end
  return found
end

---Low, dry shores. The plains layer draws a desert's dunes.
---@param ground GroundSurvey
---@return table[]
function sites.dunes(ground)
  local world, shore = ground.world, ground.shore
  if not (world.rainfall and world.elevation) then
    return {}
  end
  local flat = survey.coast(world):resample({ like = shore }):below(14) * ground.rugged:below(CLIFF.score * 0.7)
  local strand, rain = flat * ground.open:above(4 * ground.size), world.rainfall:resample { like = shore }
  local sandy = strand * rain:below(math.min(0.5, in_steps(rain:quantile(SANDY, strand) or 0, 1.25)))
  local found = groups(ground, sandy, 5.4, 11.5)
  ground.open = ground.open * sandy:blur(8):below(0.1)
  return found
end

---Open ground that swells above what lies round it, but not so far as to be hills.
---@param ground GroundSurvey
---@return table[]
function sites.downs(ground)
  local height, roomy = ground.height, ground.open:above(8 * ground.size)
  local swell = height:blur(5) - height:blur(22)
  local least = math.max(0.001, in_steps(swell:quantile(1 - ROLLING, roomy) or 0, 2))
  return groups(ground, roomy * swell:above(least) * height:above(0.03) * height:below(FOOTHILLS), 9, 17)
end

return sites
