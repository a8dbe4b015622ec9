-- Names on a world that has a `fineness`. They are smaller, they keep close to what they name, and a lesser town is
-- drawn only if its name has room too.
local fmap = require "fmap"
local Lettering = require "lib.lettering"
local realm_label = require "lib.realm_label"
local ways = require "lib.label_ways"

local TURNS = { river = 14.2, waiting = 14.5 } -- after the seas, ranges and forests
local DEAREST = 30 -- a lesser name that costs more would lie on a river or among peaks, or far away
local SMALL_LAKE = 45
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
    lettering:place(wish_for(lettering, found, look, "lenient", round(found.symbol, 50)))
  end
end

function own.usual(lettering, found, look)
  ways[found.way](lettering, found, scaled(look, lettering.map.world.fineness))
end

function own.sea(lettering, found, look)
  ways.sea(lettering, found, scaled(look, math.sqrt(lettering.map.world.fineness)))
end

function own.lake(lettering, found, look)
  local left, top, right, bottom = found.rings[1]:bounds()
  if math.max(right - left, bottom - top) > SMALL_LAKE then
    return own.usual(lettering, found, look)
  end
  local shape = { x = (left + right) / 2, y = top + (bottom - top) * 0.8, width = right - left, height = bottom - top }
  if_cheap(lettering, wish_for(lettering, found, look, "on_land", round(shape, 40)), DEAREST * 1.5)
end

function own.range(lettering, found, look)
  if not found.points then
    return own.usual(lettering, found, look)
  end
  local search = { beside = found.points:smooth(32), near = 7, far = 24, tries = 400 }
  if_cheap(lettering, wish_for(lettering, found, scaled(look, 0.8), "lenient", search), DEAREST)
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
      found.own_way, found.turn = own.waiting, TURNS.waiting + found.feature.rank * 1e-6
    elseif found.feature.given then
      found.own_way = own.usual
    else
      found.own_way, found.turn = with_lenient_ground(own[found.way] or own.usual), TURNS[found.way] or found.turn
    end
  end
end
