-- Settlements, each drawn by the symbol for its kind. They shrink when the map is crowded.
local fmap, line, private = require "fmap", require "fmap.line", require "fmap.private"
local Pen = require "lib.pen"
local entries = require "lib.legend_entries"
local room = require "lib.room"
local settlements = require "symbols.settlements"
local steady = require "lib.steady"
local survey = require "lib.survey"

local ROOMY_AREA = 12000 -- of land for each place, at which symbols have their full size
local OUTLINE = line.new { -0.5, 0.1, -0.5, -0.4, -0.15, -1, 0.15, -1, 0.5, -0.4, 0.5, 0.1, -0.5, 0.1 }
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
    local towns, crowding = {}, crowding_of(map.world)
    local scale = map.options.scale * crowding
    for index, found in ipairs(chosen(map)) do
      local place, width, height = found.feature, found.symbol.width * scale, found.symbol.height * scale
      towns[index] = map.layout:add_symbol {
        kind = place.kind,
        x = place.x,
        y = place.y,
        place = place,
        draw = found.symbol.draw,
        scale = scale,
        width = width,
        height = height,
        crowding = crowding,
      }
      local points = {}
      for corner, x, y in OUTLINE:each() do
        points[corner] = { place.x + x * width, place.y + y * height }
      end
      map.layout:claim_area(points, 1)
    end
    return room.back_to_front(towns)
  end,
  paint = function(map, towns)
    local pen = Pen.new(map)
    for _, town in ipairs(towns) do
      steady.draw(map, pen, { x = town.x, y = town.y, scale = town.scale }, town.draw)
    end
  end,
  legend = function(map)
    local list, seen = {}, {}
    for _, found in ipairs(chosen(map)) do
      local name = found.symbol == map.options.symbols.capital and "capital" or entries.name_of(found.about)
      if name and not seen[name] then
        seen[name], list[#list + 1] = true, legend_entry(name, found.symbol, map.options.scale)
      end
    end
    return list
  end,
}
