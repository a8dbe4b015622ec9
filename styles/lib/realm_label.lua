-- A realm's name on a crowded map: as large as the realm has room for, and beside it if it has none.
local fmap, grid = require "fmap", require "fmap.grid"
local survey = require "lib.survey"

local CELL = 4
local STEP = 0.84 -- from one size to the next
local SMALLEST = { capitals = 8.4, lower_case = 14 } -- before the world's fineness
local TRESPASS = { { 0, 0 }, { 3, 70 }, { 14, 220 }, { 30, 990 } } -- by the distance outside the realm
local PER_STEP = 6 -- what a name pays for each step down in size

local function grounds_of(lettering, found)
  local map = lettering.map
  lettering.coarse_shore = lettering.coarse_shore or survey.shore(map.world):resample { cell = CELL }
  local dry = lettering.coarse_shore:above(0)
  local inside = grid.new({ like = dry }):fill(found.rings) * dry
  local depth, away = (1 - inside):distance(), inside:distance()
  local ashore = away:curve(TRESPASS)
    + depth:curve { { 0, 9 }, { 8, 4 }, { 40, 0 } }
    + lettering.coarse_shore:below(-2) * 1000
  ashore = ashore + ashore:distance_to(lettering.realm_paths):curve { { 9, 160 }, { 22, 0 } } -- from other names
  return { inside = inside, depth = depth, away = away, dry = dry, ashore = ashore }
end

-- The sizes to try, as shares of the style's own, from that at which the name is about as wide as the realm.
local function shrinks_for(map, words, look, area)
  local width = map.text(words, { font = look.font, size = look.size, tracking = look.tracking }).width
  local least = math.min((look.capitals and SMALLEST.capitals or SMALLEST.lower_case) / look.size, 1)
    * map.world.fineness
  local shrink, shrinks = math.min(map.world.fineness, 1.25 * math.sqrt(area) / width), {}
  while shrink * STEP > least do
    shrinks[#shrinks + 1], shrink = shrink, shrink * STEP
  end
  shrinks[#shrinks + 1] = least
  return shrinks
end

---@param lettering Lettering
---@param found Found
---@param look table
return function(lettering, found, look)
  local map, grounds = lettering.map, grounds_of(lettering, found)
  local area = grounds.inside:mean() * map.world.width * map.world.height
  if area == 0 or map.world.zoom and area < 3000 then -- only a corner of it is in view
    return
  end
  local words = look.capitals and fmap.upper(found.feature.name) or found.feature.name
  local best
  local function try(shrink, surcharge, ground, search, prefer)
    local wish = { kind = found.report, look = look, ground = ground, search = search, prefer = prefer }
    local label = not (best and best.cost < surcharge) and lettering:try(wish, words, shrink)
    if label then
      label.cost = label.cost - (1 - shrink) * 45 + surcharge
      best = best and best.cost <= label.cost and best or label
    end
  end

  local shrinks = shrinks_for(map, words, look, area)
  local within = lettering:spots(grounds.inside, math.max(2, math.sqrt(area) / 19))
  for step, shrink in ipairs(#within > 0 and shrinks or {}) do
    try(shrink, step * PER_STEP, "lenient", { around = within, tries = 700, tilt = 0.5, bend = 0.14 }, grounds.ashore)
    local steep = { around = within, tries = 400, angle = math.pi / 2, tilt = 1, bend = 0.14 }
    try(shrink, step * PER_STEP + 16, "lenient", steep, grounds.ashore)
  end
  if not best or best.cost > 60 then
    local offshore = lettering:spots(grounds.away:below(36) * (1 - grounds.dry), 4, -grounds.away)
    local search = { around = offshore, tries = 700, tilt = 0.6, bend = 0.12 }
    if #offshore > 0 then
      try(shrinks[#shrinks], 45, "on_water", search, grounds.away * 1.5)
    end
  end
  if best then
    table.insert(lettering.realm_paths, lettering:keep(best).path)
  else
    map.layout:drop_label(words)
  end
end
