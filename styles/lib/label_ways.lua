-- The ways in which a name is placed. Each gets the lettering, a feature as `fmap.features` finds it, and its look.
local fmap, grid = require "fmap", require "fmap.grid"
local Lettering = require "lib.lettering"
local great = require "lib.great_labels"
local survey = require "lib.survey"

local ways = {}

local CELL = 6 -- of the grids that hold a label's own preferences
local UNDRAWN = { width = 10, height = 10, centred = true } -- room for a symbol that the user's own layer draws
local WATERS = { -- how far offshore a name may lie and would like to, and how far from its own spot
  sea = { least = 22, best = 55, reach = 330, gap = 14, pull = 110 },
  bay = { least = 8, best = 16, reach = 55, gap = 5, pull = 16 },
}

local function wish_for(found, look, ground, search, prefer)
  local words = found.feature.name
  return { words = words, kind = found.report, look = look, ground = ground, search = search, prefer = prefer }
end

local function mask_of(lettering, rings)
  return grid.new({ like = lettering.map.world.page, cell = CELL }):fill(rings)
end

-- A name beside a small feature: as near to it as it can get.
local function caption(lettering, found, look, ground)
  local away = mask_of(lettering, found.rings or {}):stamp(found.rings or found.points, 4):distance()
  local search = { around = lettering:spots(away:below(42), 5, -away), tries = 500, tilt = 0.35, bend = 0.1 }
  return wish_for(found, look, ground, search, away / 3)
end

-- A name within a feature, deep enough to leave some of it on every side.
local function inscription(lettering, found, look, ground)
  local depth = (1 - mask_of(lettering, found.rings)):distance()
  local search = { around = lettering:spots(depth:above(9), 5, depth), tries = 400, tilt = 0.6, bend = 0.18 }
  return wish_for(found, look, ground, search, depth:curve { { 0, 26 }, { 8, 9 }, { 17, 0 } })
end

function ways.point(lettering, found, look)
  local symbol = fmap.merged(found.symbol or UNDRAWN, { x = found.x, y = found.y })
  if symbol.centred then
    symbol.y, symbol.height = symbol.y + symbol.height * 0.25, symbol.height * 0.85
  end
  look = fmap.merged(look, { size = look.size * math.max(symbol.crowding or 1, 0.65) })
  lettering:place(wish_for(found, look, "anywhere", function(width, height)
    local spots = Lettering.around(symbol, width, height)
    return { around = spots, tries = #spots, patience = 22 }
  end))
end

function ways.line(lettering, found, look)
  local path = found.points:resample(3)
  local search = { beside = path:smooth(9), near = look.size * 0.75, far = look.size * 1.4, tries = 220 }
  local nearby = caption(lettering, fmap.merged(found, { points = path }), look, "anywhere")
  nearby.prefer = nearby.prefer + 20 -- for a line that is too short or too winding to be followed
  lettering:place(wish_for(found, look, "anywhere", search), nearby)
end

local function patch(inner_ground, outer_ground)
  return function(lettering, found, look)
    if not found.rings then
      return ways.point(lettering, found, look)
    end
    lettering:place(inscription(lettering, found, look, inner_ground), caption(lettering, found, look, outer_ground))
  end
end

ways.area = patch("anywhere", "anywhere")
ways.lake = patch("on_water", "on_land")
ways.waste = patch("on_land", "on_land")
ways.island = patch("on_land", "on_water")

function ways.town(lettering, found, look)
  if found.symbol then
    ways.point(lettering, found, look)
  end
end

ways.realm = great.realm

function ways.forest(lettering, found, look)
  local way = found.rings and great.forest or ways.point
  way(lettering, found, look)
end

function ways.peak(lettering, found, look)
  if not (found.rings or found.points) then
    return ways.point(lettering, found, look)
  end
  lettering:place(caption(lettering, found, look, "on_land"))
end

function ways.range(lettering, found, look)
  if not (found.rings or found.points) then
    return ways.point(lettering, found, look)
  end
  great.range(lettering, found, look)
end

local function name_water(lettering, found, look, water, other_names)
  local coast = survey.coast(lettering.map.world):resample { cell = CELL }
  local away = coast:distance_to { found.x, found.y }
  local within = coast:below(-water.least) * away:below(water.reach)
  if other_names[1] then -- two names side by side would not read as two seas
    within = within * coast:distance_to(other_names):above(170)
  end
  local spots, prefer = lettering:spots(within, water.gap), away / water.pull + coast:step(-water.best, 0) * 9
  local function wish(angle, tilt)
    local search = { around = spots, tries = 600, angle = angle, tilt = tilt, bend = 0.2 }
    return wish_for(found, look, "on_water", search, prefer + angle)
  end
  if #spots > 0 or not other_names[1] then
    return lettering:place(wish(0, 0.9), wish(math.pi / 2, 0.7))
  end
end

function ways.sea(lettering, found, look)
  local label = name_water(lettering, found, look, WATERS.sea, lettering.sea_paths)
  table.insert(lettering.sea_paths, label and label.path)
end

function ways.bay(lettering, found, look)
  name_water(lettering, found, look, WATERS.bay, {})
end

function ways.river(lettering, found, look)
  if lettering.map.shown.rivers and found.is_great then
    local search = { beside = found.points:resample(3):smooth(9), near = 7, far = 14, tries = 220 }
    lettering:place(wish_for(found, look, "on_land", search))
  end
end

return ways
