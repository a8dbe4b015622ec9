-- Names on a world that has a `fineness`. They are smaller, they keep close to what they name, and a lesser town is
-- drawn only if its name has room too.
local fmap = require "fmap"
local Lettering = require "lib.lettering"
local realm_label = require "lib.realm_label"
local ways = require "lib.label_ways"

local DELAYS = { waiting = 13.5, river = -1.8, range = 3.2 } -- to their usual turns: realms first, lesser names last
local DEAREST = 30 -- a lesser name that costs more would lie on a river or among peaks, or far away
local LAKES = { least_area = 24, small = 45, sea_like = 90 } -- to be named; and widths
-- With rivers everywhere, a great name must be let across one.
local LENIENT = { { 0, 0 }, { 20, 12 }, { 420, 70 }, { 999, 90 }, { 1000, 1000 } }

local function scaled(look, share)
  return fmap.merged(look, { size = look.size * share })
end

local function wish_for(lettering, found, look, ground, search)
  local wish = { words = found.feature.name, kind = found.report, ground = ground, search = search }
  wish.look = scaled(look, lettering.map.world.fineness)
  return wish
end

local function round(symbol, patience)
  return function(width, height)
    local spots = Lettering.around(symbol, width, height)
    return { around = spots, tries = #spots, patience = patience }
  end
end

-- Such a name is not missed, so it is not reported as dropped.
local function if_cheap(lettering, wish, dearest)
  local label = lettering:try(wish, wish.look.capitals and fmap.upper(wish.words) or wish.words, 1)
  if label and label.cost < dearest then
    return lettering:keep(label)
  end
end

local own = {}

function own.waiting(lettering, found, look)
  local towns = lettering.map.layout.kept.towns
  local symbol = towns.offer(found.feature)
  if symbol and if_cheap(lettering, wish_for(lettering, found, look, "anywhere", round(symbol, 60)), DEAREST) then
    towns.admit(symbol)
  end
end

function own.town(lettering, found, look)
  if found.symbol then
    local near = wish_for(lettering, found, look, "lenient", round(found.symbol, 50))
    local wider = fmap.merged(found.symbol, { y = found.y + 7, width = found.symbol.width + 16 })
    wider.height = wider.height + 14
    if not if_cheap(lettering, near, DEAREST / 2) then
      local far = wish_for(lettering, found, look, "lenient", round(wider, 50))
      far.prefer = lettering.map.world.page + 80
      lettering:place(near, far)
    end
  end
end

function own.usual(lettering, found, look)
  ways[found.way](lettering, found, scaled(look, lettering.map.world.fineness))
end

function own.sea(lettering, found, look)
  ways.sea(lettering, found, scaled(look, math.sqrt(lettering.map.world.fineness)))
end

-- A narrow lake may be in several parts, and a river in several reaches. Only the first has the name.
local function is_first(lettering, found)
  local key = found.list .. found.feature.name
  lettering.named = lettering.named or {}
  lettering.named[key] = lettering.named[key] or found
  return lettering.named[key] == found
end

function own.lake(lettering, found, look)
  local area, left, top, right, bottom = math.abs(found.rings[1]:area()), found.rings[1]:bounds()
  if area < LAKES.least_area or not is_first(lettering, found) then
    return
  elseif math.max(right - left, bottom - top) > LAKES.small then
    return own.usual(lettering, found, scaled(look, math.max(1, math.min(math.sqrt(area) / LAKES.sea_like, 2.2))))
  end
  local shape = { x = (left + right) / 2, y = top + (bottom - top) * 0.8, width = right - left, height = bottom - top }
  if_cheap(lettering, wish_for(lettering, found, look, "on_land", round(shape, 40)), DEAREST * 1.5)
end

function own.river(lettering, found, look)
  local map = lettering.map
  local fineness, is_long = map.world.fineness, found.points:length() > map.options.shortest_river * map.world.fineness
  if map.shown.rivers and is_long and lettering.rivers_named < map.options.most_rivers / fineness ^ 2 then
    local beside = found.points:resample(3):smooth(9)
    local search = { beside = beside, near = 3 + 4 * fineness, far = 4 + 7 * fineness, tries = 220 }
    if
      is_first(lettering, found) and if_cheap(lettering, wish_for(lettering, found, look, "on_land", search), DEAREST)
    then
      lettering.rivers_named = lettering.rivers_named + 1
    end
  end
end

function own.range(lettering, found, look)
  if not found.points then
    return own.usual(lettering, found, look)
  end
  local search = { beside = found.points:smooth(32), near = 7, far = 24, tries = 400 }
  if_cheap(lettering, wish_for(lettering, found, scaled(look, 0.8), "lenient", search), DEAREST)
end

-- Only a close-up has room for the names of roads.
function own.road(lettering, found, look)
  if lettering.map.world.zoom and found.feature.kind ~= "trail" then
    local search = { beside = found.points:resample(3):smooth(9), near = 5, far = 8, tries = 120 }
    if_cheap(lettering, wish_for(lettering, found, scaled(look, 0.85), "on_land", search), DEAREST / 2)
  end
end

own.realm = realm_label

local function with_lenient_ground(way)
  return function(lettering, found, look)
    lettering.costs.lenient = lettering.costs.lenient or lettering.costs.anywhere:curve(LENIENT)
    way(lettering, found, look)
  end
end

---Gives each name in a queue its `turn`, and `own_way` to place it.
---@param map Map
---@param queue Found[] is changed
return function(map, queue)
  local is_waiting = (map.layout.kept.towns or {}).is_waiting or {}
  for _, found in ipairs(queue) do
    if is_waiting[found.feature] then
      found.own_way, found.turn = own.waiting, found.turn + DELAYS.waiting + found.feature.rank * 1e-6
    elseif not (found.feature.given or found.feature.label) then
      found.own_way = with_lenient_ground(found.list == "roads" and own.road or own[found.way] or own.usual)
      found.turn = found.turn + (DELAYS[found.way] or 0)
    end
  end
end
