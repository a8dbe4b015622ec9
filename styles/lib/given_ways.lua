-- Where a name that the user gave may go: only on its feature, or hard against it. Each way lists wishes.
local fmap, grid, line = require "fmap", require "fmap.grid", require "fmap.line"
local Lettering = require "lib.lettering"
local survey = require "lib.survey"

---@class GivenWish
---@field ground "anywhere"|"on_land"|"on_water"|"in_woods"
---@field search table|fun(width: number, height: number): table? options for raster.fit
---@field penalty number what it costs to come to this wish
---@field prefer Grid? a further cost grid
---@field is_caption boolean? it reads badly when it is long
---@field is_curved boolean? it has only one row

local ways = {}

local CELL = 4
local UNDRAWN = { width = 10, height = 10, centred = true } -- room for a symbol that the user's own layer draws
local MOST_ANCHORS = 48 -- along an outline
local MOST_COVERED = 0.3 -- of a wood or a marsh: under a larger label too little would be drawn
local UPRIGHT = math.pi / 2
local ON_WATER = { { angle = 0, tilt = 0.5, penalty = 0 }, { angle = UPRIGHT, tilt = 1.1, penalty = 8 } }
local WATERS = { -- how far a name lies from its spot at first and at last, and how far offshore it would like to
  sea = { reaches = { 70, 150 }, offshore = 45, pull = 14 },
  bay = { reaches = { 22, 48 }, offshore = 14, pull = 5 },
}

local function blank(lettering)
  return grid.new { like = lettering.map.world.page, cell = CELL }
end

local function coarse(field)
  return field:resample { cell = CELL }
end

-- A feature may lie partly under the frame, so a label that would too is pushed in from it.
local function pushed_in(map, x, y, width, height)
  local margin = map.layout.margin + 5
  x = math.max(margin + width / 2, math.min(x, map.world.width - margin - width / 2))
  return { x, math.max(margin + height / 2, math.min(y, map.world.height - margin - height / 2)) }
end

local function all_of(spots, more)
  local search = { around = line.new(spots), tries = #spots, patience = 10 }
  return fmap.merged(search, more)
end

-- Level labels whose edge or corner is just clear of one of some points, on each side of it.
local function against(map, anchors, slacks, turns)
  return function(width, height)
    local spots = {}
    for _, slack in ipairs(slacks) do
      for _, anchor in ipairs(anchors) do
        for turn = 0, turns - 1 do
          local dx, dy = math.cos(turn / turns * 2 * math.pi), math.sin(turn / turns * 2 * math.pi)
          local side = math.max(math.abs(dx), math.abs(dy))
          local aside = math.abs(dx) > 0.8 and dx / side or dx -- a bare corner would not tell whose label it is
          local x, y = anchor[1] + aside * width / 2 + dx * slack, anchor[2] + dy / side * height / 2 + dy * slack
          spots[#spots + 1] = pushed_in(map, x, y, width, height)
        end
      end
    end
    return spots[1] and all_of(spots)
  end
end

local function anchors_on(map, outlines)
  local shown = survey.stretches(outlines, survey.inset(map.world), map.layout.margin)
  local anchors, total = {}, 0
  if not shown[1] and not map.world.zoom then
    shown = outlines
  end
  for _, outline in ipairs(shown) do
    total = total + outline:length()
  end
  for _, outline in ipairs(shown) do
    for _, x, y in outline:resample(math.max(4, total / MOST_ANCHORS)):each() do
      anchors[#anchors + 1] = { x, y }
    end
  end
  return anchors
end

local function dense(outlines)
  local result = {}
  for index, outline in ipairs(outlines) do
    result[index] = outline:resample(3)
  end
  return result
end

-- Beside a feature, and not over it.
local function caption(lettering, found, ground, penalty, slacks)
  local outlines = dense(found.rings or { found.points })
  local body = blank(lettering):fill(found.rings or {})
  local prefer = body:distance_to(outlines) * (1 - body) / 3 + body * 40
  local search = against(lettering.map, anchors_on(lettering.map, outlines), slacks or { 3, 6, 11 }, 8)
  return { ground = ground, search = search, prefer = prefer, penalty = penalty, is_caption = true }
end

local function gap_to(symbol, spot, width, height)
  local across = math.abs(spot[1] - symbol.x) - (width + symbol.width) / 2
  local down = math.abs(spot[2] - symbol.y + symbol.height * 0.45) - (height + symbol.height) / 2
  return math.sqrt(math.max(across, 0) ^ 2 + math.max(down, 0) ^ 2)
end

-- Without the spots at which a label would seem to name another place.
local function unmistakable(map, own, search)
  return function(width, height)
    local rivals, spots, found = {}, {}, search(width, height)
    for _, symbol in ipairs(map.layout.symbols) do
      local is_other = symbol.place and symbol.place ~= own.place and symbol.width
      if is_other and gap_to(symbol, { own.x, own.y }, width * 2 + own.width, height * 2 + own.height * 2) < 20 then
        rivals[#rivals + 1] = symbol
      end
    end
    for _, x, y in found.around:each() do
      local spot, nearest = { x, y }, math.huge
      for _, rival in ipairs(rivals) do
        nearest = math.min(nearest, gap_to(rival, spot, width, height))
      end
      if nearest > gap_to(own, spot, width, height) + own.width * 0.15 then
        spots[#spots + 1] = spot
      end
    end
    return spots[1] and all_of(spots, { patience = found.patience })
  end
end

function ways.point(lettering, found)
  local map, symbol = lettering.map, fmap.merged(found.symbol or UNDRAWN, { x = found.x, y = found.y })
  if symbol.centred then
    symbol.y, symbol.height = symbol.y + symbol.height * 0.25, symbol.height * 0.85
  end
  local function usual(width, height)
    return { around = Lettering.around(symbol, width, height), patience = 22 }
  end
  local x, y, half = symbol.x, symbol.y, symbol.width / 2
  local sides = { { x + half, y }, { x - half, y }, { x, y + symbol.height * 0.1 }, { x, y - symbol.height } }
  local squeezed = against(map, sides, { 1.5, 3.5, 6.5 }, 16)
  local function wish(search, penalty)
    return { ground = "anywhere", search = search, penalty = penalty, is_caption = true }
  end
  return {
    wish(unmistakable(map, symbol, usual), 0),
    wish(unmistakable(map, symbol, squeezed), 24),
    wish(squeezed, 70),
    wish(against(map, sides, { 9, 12 }, 16), 130),
    wish(unmistakable(map, symbol, against(map, sides, { 15, 19, 23 }, 8)), 190), -- off the shore of its islet
  }
end

local function direction(path)
  local x, y = path:get(1)
  local far_x, far_y = path:get(#path)
  return math.atan(far_y - y, far_x - x)
end

-- Beside a line that is shorter than its name, or winds too much to be followed.
local function parallel(path, near, far)
  local spots, length = {}, path:length()
  for _, share in ipairs { 0.5, 0.4, 0.6, 0.3, 0.7 } do
    spots[#spots + 1] = { path:at(length * share) }
  end
  local angle = direction(path:slice(length * 0.15, length * 0.85))
  return function(_, height)
    local middles = {}
    for _, spot in ipairs(spots) do
      for step = 0, 5 do
        for _, side in ipairs { -1, 1 } do
          local offset = side * (height / 2 + near + (far - near) * step / 5)
          middles[#middles + 1] = { spot[1] - math.sin(angle) * offset, spot[2] + math.cos(angle) * offset }
        end
      end
    end
    return all_of(middles, { angle = angle, tilt = 0.15, bend = 0.06, tries = #middles * 3 })
  end
end

local function along(lettering, found, ground, gap)
  local path = found.points:resample(3)
  local away = blank(lettering):distance_to(path)
  local prefer = away:curve { { gap.far, 0 }, { gap.far * 2, 18 }, { gap.far * 5, 90 } }
  local function follow(smoothing, penalty)
    local track = path:smooth(smoothing)
    local function search(_, height)
      return { beside = track, near = height / 2 + gap.near, far = height / 2 + gap.far, tries = 400 }
    end
    return { ground = ground, search = search, prefer = prefer, penalty = penalty, is_curved = true }
  end
  local middle, slacks =
    path:slice(path:length() * 0.25, path:length() * 0.75), { gap.near + 1, gap.far * 0.6, gap.far }
  local steepness = math.abs(math.sin(direction(path))) * 6
  return {
    follow(gap.smoothing, 0),
    follow(gap.smoothing * 2.5, 5),
    { ground = ground, search = parallel(path, gap.near, gap.far), prefer = prefer, penalty = 14 + steepness },
    caption(lettering, { points = middle }, "anywhere", 30, slacks), -- at an end it would seem to name what is there
    caption(lettering, { points = path }, "anywhere", 70, slacks),
  }
end

function ways.line(lettering, found)
  return along(lettering, found, "anywhere", { near = 2, far = 8, smoothing = 9 })
end

function ways.river(lettering, found)
  return along(lettering, found, "on_land", { near = 2.5, far = 9, smoothing = 9 })
end

-- Within a feature: wholly if it can, and else with its middle in it.
local function inscriptions(lettering, found, ground, how)
  local map, inside = lettering.map, blank(lettering):fill(found.rings)
  if ground ~= "anywhere" then
    inside = inside * (coarse(survey.shore(map.world)) * (ground == "on_water" and -1 or 1)):above(0)
  end
  local depth = (1 - inside):distance():min(coarse(survey.inset(map.world)) - map.layout.margin)
  local deepest = depth:peak()
  if deepest <= 0 then
    return {}
  end
  local area = inside:mean() * map.world.width * map.world.height
  local spots = lettering:spots(depth:above(deepest * 0.3), math.max(CELL, math.sqrt(area / 500)), depth)
  local prefer = (1 - depth / math.min(deepest, 55)):max(0) * 9 + (how.prefer or 0)
  local beyond = inside:distance()
  local within = prefer + beyond:above(CELL) * 900 + (1 - inside) * 25
  local function wish(angle, tilt, costs, penalty)
    local function search(width, height)
      local is_small = how.is_drawn and width * height > area * MOST_COVERED
      return not is_small and { around = spots, tries = 700, angle = angle, tilt = tilt, bend = 0.16 } or nil
    end
    return { ground = ground, search = search, prefer = costs, penalty = penalty }
  end
  local wishes = { wish(0, 0.45, within, 0), wish(UPRIGHT, 1.1, within, 12) }
  if how.may_spill then
    wishes[3] = wish(0, 0.3, prefer + beyond * 1.5, 40)
  end
  return wishes
end

local function patch(inner_ground, outer_ground, how)
  return function(lettering, found)
    local wishes = inscriptions(lettering, found, inner_ground, how)
    table.insert(wishes, caption(lettering, found, outer_ground, how.is_drawn and 16 or 26))
    table.insert(wishes, outer_ground ~= "anywhere" and caption(lettering, found, "anywhere", 50) or nil)
    return wishes
  end
end

local areas = {
  area = patch("anywhere", "anywhere", {}),
  lake = patch("on_water", "on_land", {}),
  forest = patch("in_woods", "on_land", { is_drawn = true }),
  waste = patch("on_land", "on_land", { is_drawn = true }),
  island = patch("on_land", "on_water", {}),
}

function areas.realm(lettering, found)
  local map, neighbors = lettering.map, lettering.realm_paths -- two realms' names side by side would read as one
  local prefer = blank(lettering):distance_to(neighbors):curve { { 18, 200 }, { 36, 20 }, { 70, 0 } }
  local wishes = inscriptions(lettering, found, "on_land", { prefer = prefer, may_spill = not map.world.zoom })
  table.insert(wishes, caption(lettering, found, "on_water", 50))
  table.insert(wishes, caption(lettering, found, "on_land", 75)) -- which is another realm's
  return wishes
end

function areas.peak(lettering, found)
  local near = caption(lettering, found, "on_land", 0, { 3, 9, 15 })
  near.prefer = near.prefer + blank(lettering):stamp({ found.x, found.y - 12 }, 30, 150) -- where its symbol will rise
  return { near, caption(lettering, found, "anywhere", 90) }
end

function ways.range(lettering, found)
  if found.points then
    return along(lettering, found, "on_land", { near = 8, far = 34, smoothing = 32 })
  end
  return areas.waste(lettering, found)
end

-- The water that a spot is on or nearest to, without any that lies beyond a neck of land.
local function own_water(wet, away)
  local parts = wet:components()
  local _, x, y = (-away):peak(wet)
  return x and parts:equals(parts:get(parts:cell_at(x, y)))
end

local function on_water(lettering, found, water)
  local shore, wishes = coarse(survey.shore(lettering.map.world)), {}
  local away, wet = shore:distance_to { found.x, found.y }, shore:below(0)
  local prefer = away / water.pull + shore:step(-water.offshore, 0) * 9
  if found.way == "sea" then -- two seas' names side by side would read as one
    prefer = prefer + shore:distance_to(lettering.sea_paths):curve { { 20, 250 }, { 45, 30 }, { 80, 0 } }
  end
  local outline = found.rings and blank(lettering):fill(found.rings)
  for index, reach in ipairs(water.reaches) do
    local own = outline and index == 1 and outline * wet or own_water(wet * away:below(reach), away)
    local spots = own and lettering:spots(own * shore:below(-4), math.max(CELL, reach / 12), -away)
    for _, turn in ipairs(spots and #spots > 0 and ON_WATER or {}) do
      local search = { around = spots, tries = 700, angle = turn.angle, tilt = turn.tilt, bend = 0.2 }
      local wish = { ground = "on_water", search = search, prefer = prefer, is_caption = found.way == "bay" }
      wish.penalty = turn.penalty + (index - 1) * 30
      table.insert(wishes, wish)
    end
  end
  local own = own_water(wet * away:below(water.reaches[1]), away)
  local rings = own and own:contours(0.5) or {}
  table.insert(
    wishes,
    caption(lettering, { rings = rings[1] and rings or { line.ellipse(found.x, found.y, 3) } }, "anywhere", 100)
  )
  return wishes
end

---@param lettering Lettering
---@param found Found with its `way`, and perhaps its `symbol`
---@return GivenWish[]
return function(lettering, found)
  local way = found.way
  if WATERS[way] then
    return on_water(lettering, found, WATERS[way])
  elseif way == "town" or way == "point" or not (found.rings or found.points) then
    return ways.point(lettering, found)
  elseif way == "range" then
    return ways.range(lettering, found)
  elseif found.points and (way == "line" or not found.rings) then
    return (way == "river" and ways.river or ways.line)(lettering, found)
  end
  return (areas[way] or areas.area)(lettering, found)
end
