-- Settlements, each drawn by the symbol for its kind. They shrink when the map is crowded, and ranked ones thin out.
local fmap, line, private = require "fmap", require "fmap.line", require "fmap.private"
local entries = require "lib.legend_entries"
local fine = require "lib.fine"
local room = require "lib.room"
local settlements = require "symbols.settlements"
local steady = require "lib.steady"
local survey = require "lib.survey"

local ROOMY_AREA = 12000 -- of land for each place, at which symbols have their full size
local OUTLINE = line.new { -0.5, 0.1, -0.5, -0.4, -0.15, -1, 0.15, -1, 0.5, -0.4, 0.5, 0.1, -0.5, 0.1 }
local LEAST_SHRINK = 0.75 -- on a generalised world, symbols shrink up to this much more than letters
local RANKED_GAP = 30 -- the least between ranked places' symbols, at full size
local SIGN_HEIGHT = 6 -- a symbol no taller than this is a sign, centred on its spot

-- In steps, so that one more town seldom resizes the rest.
local function crowding_of(world)
  local area = survey.land(world):mean() * world.width * world.height
  local exact = math.sqrt(area / ROOMY_AREA / math.max(#world.places, 1))
  return math.max(0.4, math.min(1, math.floor(exact * 8 + 0.5) / 8))
end

-- The places that this layer draws, each with its symbol. One whose kind declares a look is left to `own_features`.
local function chosen(map)
  local world, symbols, list = map.world, map.options.symbols, {}
  for _, found in ipairs(fmap.features { places = world.places, feature_kinds = world.feature_kinds }) do
    local place = found.feature
    local is_in_view = not world.zoom or survey.inset(world):at(place.x, place.y) > map.layout.margin
    found.symbol = place.capital and symbols.capital or symbols[place.kind] or symbols.village
    if is_in_view and not found.about.look then
      assert(found.symbol.draw and found.symbol.width and found.symbol.height, "a symbol needs draw, width and height")
      list[#list + 1] = found
    end
  end
  return list
end

local function symbol_for(found, scale, crowding)
  local place = found.feature
  local symbol = { kind = place.kind, x = place.x, y = place.y, place = place, draw = found.symbol.draw }
  symbol.width, symbol.height = found.symbol.width * scale, found.symbol.height * scale
  symbol.scale, symbol.crowding = scale, crowding
  return symbol
end

local function outline_of(symbol)
  local points = {}
  for corner, x, y in OUTLINE:each() do
    points[corner] = { symbol.x + x * symbol.width, symbol.y + y * symbol.height }
  end
  return line.new(points)
end

local function stand(map, symbol)
  map.layout:claim_area(outline_of(symbol), 1)
  return map.layout:add_symbol(symbol)
end

local function is_apart(towns, symbol, gap)
  for _, town in ipairs(towns) do
    local dx, dy = town.x - symbol.x, town.y - symbol.y
    if dx * dx + dy * dy < gap * gap then
      return false
    end
  end
  return true
end

local function is_clear(map, symbol)
  local outline = line.join(outline_of(symbol), { symbol.x, symbol.y - symbol.height }):resample(1.5)
  return select(3, map.layout.taken:along(outline)) == 0 and survey.inset(map.world):along(outline) > map.layout.margin
end

-- The cities stand first. The other ranked places wait until the greater names are set, and the labels then admit them.
local function place_by_rank(map, found)
  local towns, waiting, fineness = {}, {}, map.world.fineness
  local scale = map.options.scale * fineness * math.max(fineness, LEAST_SHRINK)
  local function admit(symbol)
    towns[#towns + 1] = stand(map, symbol)
    map.layout:cross({ symbol.x, symbol.y - symbol.height * 0.3 }, symbol.width * 0.62, 0.01) -- a clearing
  end
  local function offer(place)
    local symbol = waiting[place]
    return is_apart(towns, symbol, RANKED_GAP * fineness + symbol.width) and is_clear(map, symbol) and symbol
  end
  table.sort(found, function(a, b)
    return (tonumber(a.feature.rank) or 0) < (tonumber(b.feature.rank) or 0)
  end)
  for _, town in ipairs(found) do
    local place, symbol = town.feature, symbol_for(town, scale, 1)
    local is_fixed = not math.type(place.rank) or place.label or place.given
    local is_seen = survey.inset(map.world):at(place.x, place.y) > map.layout.margin
    if is_fixed or place.kind == "city" and is_seen and is_apart(towns, symbol, symbol.width * 0.5) then
      admit(symbol)
    else
      waiting[place] = symbol
      if not (map.shown.labels and place.name and place.label ~= false) and offer(place) then
        admit(symbol)
      end
    end
  end
  map.layout.kept.towns = { is_waiting = waiting, offer = offer, admit = admit }
  return towns
end

local function legend_entry(name, symbol, scale)
  scale = math.min(scale * 0.85, 19 / symbol.width, 15 / symbol.height)
  local height = symbol.height * scale
  local function draw(pen)
    pen:at({ y = height > SIGN_HEIGHT and height * 0.38 or 0, scale = scale }, symbol.draw)
  end
  return { name = name, draw = draw, height = height * 1.12 }
end

return fmap.layer {
  name = "towns",
  priority = 90,
  options = {
    scale = 0.39,
    symbols = private.merging(settlements.KINDS, { open = true }), -- by kind: { draw, width, height }, on (0, 0)
  },
  place = function(map)
    local towns, found = {}, chosen(map)
    if map.world.fineness then
      return place_by_rank(map, found)
    end
    local crowding = crowding_of(map.world)
    for index, town in ipairs(found) do
      towns[index] = stand(map, symbol_for(town, map.options.scale * crowding, crowding))
    end
    return towns
  end,
  paint = function(map, towns)
    local pen = fine.pen(map)
    for _, town in ipairs(room.back_to_front(towns)) do
      steady.draw(map, pen, { x = town.x, y = town.y, scale = town.scale }, town.draw)
    end
  end,
  legend = function(map)
    local list, seen = {}, {}
    for _, found in ipairs(chosen(map)) do
      local name = found.symbol == map.options.symbols.capital and "capital" or entries.name_of(found.about)
      if name and not seen[name] then
        seen[name], list[#list + 1] = true, legend_entry(name, found.symbol, map.options.scale)
        list[#list].symbol = found.feature.kind
      end
    end
    return list
  end,
}
