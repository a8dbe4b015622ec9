-- Joins settlements by the cheapest ways, and bridges the rivers.
local fmap, line = require "fmap", require "fmap.line"
local Network = require "lib.network"
local survey = require "lib.survey"

local function stated_line(network, mark, random)
  if mark.is_drawn then
    return mark.points:resample(2)
  end
  local legs = require "lib.waypoints"(network.costs, mark)
  for index, leg in ipairs(legs) do
    local smooth = leg:resample(2):smooth(4.5):wobble(1.6, 16, random)
    legs[index] = network.shore:along(smooth) < 1.2 and leg:resample(2) or smooth
    legs[index] = index > 1 and legs[index]:slice(1) or legs[index]
  end
  return line.join(table.unpack(legs))
end

local function stated_roads(network, marks, random)
  local open, secret = {}, {}
  for _, mark in ipairs(marks) do
    if mark.kind == "road" then
      local road = { id = mark.id, name = mark.name, secret = mark.secret }
      road.points = stated_line(network, mark, random:fork(mark.id))
      road.from, road.to = (mark.stops[1] or {}).id, (mark.stops[#mark.stops] or {}).id
      table.insert(mark.secret and secret or open, road)
      if network.shore:along(road.points) < -3 and mark.name then
        fmap.warn(('the road "%s" runs over water'):format(mark.name))
      end
    end
  end
  return open, secret
end

return fmap.pass {
  name = "roads",
  needs = {
    "places",
    "elevation",
    "land",
    "lakes",
    "rivers",
    "biome",
    "biomes",
    "forest",
    "landmarks?",
    "page_margin?",
  },
  gives = { "roads", "bridges" },
  options = {
    prices = Network.PRICES, -- what a map unit costs, over 1 on the open plain; on a road, only `paved`
    forsaken = { ruin = true }, -- kinds of place that no road goes to
    longest_detour = 2.4, -- a road that only closes a loop is at most this many times the straight way
    dearest_detour = 4, -- and this many times as dear
  },
  run = function(world, options, random)
    local network, places = Network.new(world, options.prices, random), {}
    for _, place in ipairs(survey.known_places(world)) do
      if not options.forsaken[place.kind] then
        places[#places + 1] = place
      end
    end
    local open, secret = stated_roads(network, world.landmarks or {}, random)
    network:adopt(open) -- no other road may join a secret one, nor a bridge betray it
    network:join(places, options)
    local bridges = network:bridges(world.rivers)
    return { roads = table.move(secret, 1, #secret, #network.roads + 1, network.roads), bridges = bridges }
  end,
}
