-- Settlements, each drawn by the symbol for its kind. They shrink when the map is crowded.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local room = require "lib.room"
local settlements = require "symbols.settlements"
local survey = require "lib.survey"

local ROOMY_AREA = 12000 -- of land for each place, at which symbols have their full size

return fmap.layer {
  name = "towns",
  priority = 90,
  options = {
    scale = 0.39,
    symbols = settlements.KINDS, -- by kind: { draw, width, height }, standing on (0, 0)
  },
  place = function(map)
    local world, towns = map.world, {}
    local area = survey.land(world):mean() * world.width * world.height
    local scale = map.options.scale
      * math.max(0.4, math.min(1, math.sqrt(area / ROOMY_AREA / math.max(#world.places, 1))))
    for index, place in ipairs(world.places) do
      local symbol = place.capital and map.options.symbols.capital
        or map.options.symbols[place.kind]
        or map.options.symbols.village
      local width, height = symbol.width * scale, symbol.height * scale
      towns[index] = map.layout:add_symbol {
        kind = place.kind,
        x = place.x,
        y = place.y,
        place = place,
        draw = symbol.draw,
        scale = scale,
        width = width,
        height = height,
        crowding = scale / map.options.scale,
      }
      local outline = line.new { -0.5, 0.1, -0.5, -0.4, -0.15, -1, 0.15, -1, 0.5, -0.4, 0.5, 0.1, -0.5, 0.1 }
      local points = {}
      for corner, x, y in outline:each() do
        points[corner] = { place.x + x * width, place.y + y * height }
      end
      map.layout:claim_area(points, 1)
    end
    return room.back_to_front(towns)
  end,
  paint = function(map, towns)
    local pen = Pen.new(map)
    for _, town in ipairs(towns) do
      pen:at({ x = town.x, y = town.y, scale = town.scale }, town.draw)
    end
  end,
}
