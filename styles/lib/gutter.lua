-- Keeps places, names and ornaments out of the strip that a book's binding swallows. The terrain runs on through it.
local fmap, line = require "fmap", require "fmap.line"
local pinned = require "lib.pinned"
local survey = require "lib.survey"

local gutter = {}

local HALF_WIDTHS = { city = 25, town = 17, castle = 17 } -- of a symbol, with a little to spare
local USUAL_HALF_WIDTH, CAPITAL = 13, 42
local OF_THE_GROUND = { bridges = true, regions = true, facts = true }
local LEAD_IN = 45 -- the length of road that bends to follow a place
local CELL = 3

local function from_middle(world, x)
  return math.abs(x - world.width / 2)
end

local function ground_of(world)
  local dry = survey.shore(world):resample { cell = CELL }
  local ground = { dry = dry, landmasses = dry:above(0):components(), xs = dry:coordinates() }
  local water = dry:min(survey.riverbanks(world):resample { like = dry })
  ground.costs = water:min(water:resample { y = -7 }):curve { { 0, 400 }, { 3, 40 }, { 9, 0 } }
    + survey.inset(world):resample({ like = dry }):step(50, 30) * 200
    + (world.elevation or world.page):resample({ like = dry }):step(0.2, 0.45) * 40
  return ground
end

-- The nearest good spot on the same land, or else on any. What floats stays afloat.
local function new_spot(world, ground, found, clear, others)
  local away = ground.dry:distance_to { found.x, found.y }
  local costs = away + ground.dry:distance_to(others):curve { { 0, 500 }, { 30, 0 } }
  local allowed = (ground.xs - world.width / 2):abs():above(clear)
  if not world.land[1] or ground.dry:at(found.x, found.y) < -CELL then
    costs = costs + ground.dry:above(0) * 400
  else
    local own = ground.landmasses:get(ground.landmasses:cell_at(found.x, found.y))
    costs, allowed = costs + ground.costs + (1 - ground.landmasses:equals(own)) * 300, allowed * ground.dry:above(1)
  end
  return select(2, (-costs):peak(allowed))
end

local function following(path, from, to)
  local points, gap = {}, path:length() / (#path - 1)
  local reach = math.min(LEAD_IN, path:length())
  for index, x, y in path:each() do
    local share = math.max(0, 1 - (#path - index) * gap / reach) ^ 2
    points[index] = { x + (to.x - from.x) * share, y + (to.y - from.y) * share }
  end
  return line.new(points)
end

local function lead_to(lines, from, to)
  for index, feature in ipairs(lines) do
    local path = feature.points
    for _ = 1, 2 do
      local x, y = path:get(#path)
      if math.abs(x - from.x) + math.abs(y - from.y) < 1 then
        path = following(path:resample(2), from, to)
        lines[index] = fmap.merged(feature, { points = path })
      end
      path = path:reverse()
    end
    if lines[index] ~= feature then
      lines[index].points = path
    end
  end
end

-- A label with `lettering` is moved once its size is known.
local function pinned_aside(world, feature, half)
  local spot = feature.label or feature.kind == "label" and { feature.x, feature.y }
  local clear = half + (utf8.len(feature.name or "") or 0) * 4 + 4
  if type(spot) == "table" and not pinned.has_lettering(feature) and from_middle(world, spot[1]) < clear then
    return fmap.merged(
      feature,
      { label = { world.width / 2 + (spot[1] < world.width / 2 and -clear or clear), spot[2] } }
    )
  end
  return feature
end

---The world with the things that stand in the gutter moved beside it, as it is to be drawn.
---@param whole World
---@param share number of the page's width
---@return World
function gutter.vacated(whole, share)
  local world, half, standing, others = fmap.merged(whole), whole.width * share / 2, {}, {}
  world.roads, world.journeys = fmap.merged(whole.roads), fmap.merged(whole.journeys)
  for _, found in ipairs(fmap.features(whole)) do
    world[found.list] = world[found.list] == whole[found.list] and fmap.merged(whole[found.list]) or world[found.list]
    world[found.list][found.index] = pinned_aside(whole, found.feature, half)
    if not (found.points or found.rings or OF_THE_GROUND[found.list]) then
      found.clear = half + (found.feature.capital and CAPITAL or HALF_WIDTHS[found.feature.kind] or USUAL_HALF_WIDTH)
      local is_in_way = from_middle(whole, found.x) < found.clear
      table.insert(is_in_way and standing or others, is_in_way and found or line.new { found.x, found.y })
    end
  end
  local ground = standing[1] and ground_of(whole)
  for _, found in ipairs(standing) do
    local x, y = new_spot(whole, ground, found, found.clear, others)
    local list, feature = world[found.list], found.feature
    if x then
      list[found.index], others[#others + 1] = fmap.merged(list[found.index], { x = x, y = y }), line.new { x, y }
      lead_to(world.roads, found, list[found.index])
      lead_to(world.journeys, found, list[found.index])
    end
    if not x or feature.given and ground.landmasses:at(x, y) ~= ground.landmasses:at(found.x, found.y) then
      fmap.warn(('the gutter leaves "%s" no room on its own land'):format(feature.name or found.about.kind))
    end
  end
  return world
end

local function strip_of(map)
  local width = map.world.width * map.options.share
  return line.box((map.world.width - width) / 2 - 1, -10, width + 2, map.world.height + 20)
end

local function nothing() end

-- The strip is taken while names and ornaments are placed, and given back before the peaks and trees.
gutter.closing = fmap.layer {
  name = "gutter",
  priority = 200,
  options = { share = 0 },
  place = function(map)
    map.layout:claim_area(strip_of(map), 1)
    map.layout.kept.gutter = map.world.width * map.options.share + 2
  end,
  paint = nothing,
}

gutter.opening = fmap.layer {
  name = "gutter",
  priority = 31,
  options = { share = 0 },
  place = function(map)
    map.layout.taken:fill(strip_of(map), 0):stamp(strip_of(map), 1, 0)
    map.layout:claim({}, 0)
  end,
  paint = nothing,
}

return gutter
