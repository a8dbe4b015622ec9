-- Ships and creatures, each once, wherever the sea has room.
local fmap = require "fmap"
local Pen = require "lib.pen"
local berths = require "lib.berths"
local creatures = require "symbols.creatures"
local movable = require "lib.movable"
local ships = require "symbols.ships"
local survey = require "lib.survey"

local CELL = 4 -- of the search for their places
local BELOW = 40 -- of a symbol's units, for its ripples

-- The second ship is "ship-2".
local function named(symbol, counts)
  local name = type(symbol.name) == "string" and symbol.name or "creature"
  local title = name:gsub("^%l", string.upper)
  counts[name] = (counts[name] or 0) + 1
  if counts[name] > 1 then
    return { ornament = name .. "-" .. counts[name], title = title .. " " .. counts[name] }
  end
  return { ornament = name, title = title }
end

return fmap.layer {
  name = "sea_life",
  priority = 35,
  options = {
    cast = { -- a group gives one of its symbols, { draw, width, height, turns?, name? }, at this scale and chance
      { scale = 0.2, chance = 0.75, creatures.serpent, creatures.whale, creatures.kraken, creatures.dolphins },
      { scale = 0.15, chance = 0.8, ships.carrack, ships.carrack, ships.galley },
      { scale = 0.11, chance = 0.25, ships.carrack, ships.galley, creatures.dolphins },
    },
  },
  place = function(map)
    local placed, seen, counts = {}, {}, {}
    local depth = (-survey.coast(map.world):resample { cell = CELL }):min(60)
    for number, group in ipairs(map.options.cast) do
      local own = fmap.merged(map, { random = map.random:fork(number) })
      local symbol = own.random:pick(group)
      local width, height = symbol.width * group.scale, (symbol.height + BELOW) * group.scale
      local is_last_hope = number == #map.options.cast and not next(seen)
      local is_cast = not group.chance or is_last_hope or own.random:chance(group.chance) and not seen[symbol]
      local thing = is_cast and fmap.merged(named(symbol, counts), { width = width + 8, height = height + 8, air = 1 })
      local home = thing and berths.at_sea(own, thing.width, thing.height, depth)
      local spot = home and movable.stand(map, thing, home)
      seen[symbol] = seen[symbol] or home or nil
      if spot then
        local frame = { x = spot.x, y = spot.y + (height / 2 - BELOW * group.scale) * spot.scale }
        frame.scale = spot.scale * group.scale
        frame.mirror = symbol.turns and home.x < map.world.width / 2 -- to face into the page
        placed[#placed + 1] = { frame = frame, draw = symbol.draw, number = number }
      end
    end
    map.layout.kept.sea_life = placed
    return placed
  end,
  paint = function(map, placed)
    for _, symbol in ipairs(placed) do
      local random = map.random:fork(symbol.number) -- so that it looks the same wherever it is moved
      map.canvas:reseed(random)
      Pen.new(fmap.merged(map, { random = random })):at(symbol.frame, symbol.draw)
    end
  end,
}
