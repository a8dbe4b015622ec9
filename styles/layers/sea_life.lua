-- Ships and creatures, each once, wherever the sea has room.
local fmap = require "fmap"
local Pen = require "lib.pen"
local creatures = require "symbols.creatures"
local room = require "lib.room"
local ships = require "symbols.ships"
local steady = require "lib.steady"
local survey = require "lib.survey"

local BELOW = 40 -- of a symbol's units, for its ripples

return fmap.layer {
  name = "sea_life",
  priority = 35,
  options = {
    cast = { -- a group gives one of its symbols, { draw, width, height, turns? }, at this scale, and by this chance
      { scale = 0.2, chance = 0.75, creatures.serpent, creatures.whale, creatures.kraken, creatures.dolphins },
      { scale = 0.15, chance = 0.8, ships.carrack, ships.carrack, ships.galley },
      { scale = 0.11, chance = 0.25, ships.carrack, ships.galley, creatures.dolphins },
    },
  },
  place = function(map)
    local placed, seen, depth = {}, {}, (-survey.coast(map.world)):min(60)
    for number, group in ipairs(map.options.cast) do
      local own = fmap.merged(map, { random = map.random:fork(number) })
      local symbol = own.random:pick(group)
      local width, height = symbol.width * group.scale, (symbol.height + BELOW) * group.scale
      local is_last_hope = number == #map.options.cast and not placed[1]
      local is_cast = not group.chance or is_last_hope or own.random:chance(group.chance) and not seen[symbol]
      local frame = is_cast and room.claim_open_water(own, width + 8, height + 8, depth)
      if frame then
        seen[symbol] = true
        frame.y, frame.scale = frame.y + (height / 2 - BELOW * group.scale) * frame.scale, frame.scale * group.scale
        frame.mirror = symbol.turns and frame.x < map.world.width / 2 -- to face into the page
        placed[#placed + 1] = { frame = frame, draw = symbol.draw }
      end
    end
    map.layout.kept.sea_life = placed
    return placed
  end,
  paint = function(map, placed)
    for _, symbol in ipairs(placed) do
      steady.draw(map, Pen.new(map), symbol.frame, symbol.draw)
    end
  end,
}
