-- Makes ports of the places with a harbour, and links the chief ones, so that ships reach every settled island.
local Seaways = require "lib.seaways"
local fmap = require "fmap"
local new_ids = require "lib.ids"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local SHELTERED = 0.45 -- the share of land round a mooring that makes it a bay
local FARTHEST_PORT = 45 -- from the water. An island whose places all lie farther inland has only a landing
local LONGEST_COASTING, MOST_DETOUR = 420, 2.8 -- between ports of one land: the way overland, and how many times that

local function island_of(world, place)
  for number = #world.land, 1, -1 do
    if world.land[number].rings[1]:contains(place.x, place.y) then
      return number
    end
  end
  return 0
end

local function with_mooring(harbour, seaways)
  harbour.mooring = harbour.mooring or seaways:mooring(harbour.place)
  return harbour.mooring ~= nil
end

local function is_port(harbour, seaways, reach)
  local place = harbour.place
  if place.port ~= nil then
    return place.port and with_mooring(harbour, seaways)
  end
  return harbour.inland < (reach[place.kind] or 0)
    and with_mooring(harbour, seaways)
    and (place.kind ~= "village" or harbour.mooring.shelter > SHELTERED)
end

-- The ports, and the place nearest the sea on each island that has none.
local function harbours_of(world, seaways, options)
  local harbours, nearest, is_served, islands = {}, {}, {}, 0
  for _, place in ipairs(survey.known_places(world)) do
    if place.kind ~= "ruin" and place.population ~= 0 then
      local island = island_of(world, place)
      local harbour = { place = place, island = island, inland = seaways.offing:at(place.x, place.y) }
      islands = islands + (nearest[island] and 0 or 1)
      if not nearest[island] or harbour.inland < nearest[island].inland then
        nearest[island] = harbour
      end
      if is_port(harbour, seaways, options.reach) then
        harbour.is_port, is_served[island], harbours[#harbours + 1] = true, true, harbour
      end
    end
  end
  for island, harbour in pairs(nearest) do
    if islands > 1 and not is_served[island] and with_mooring(harbour, seaways) then
      harbour.is_port, harbours[#harbours + 1] = harbour.inland < FARTHEST_PORT, harbour
    end
  end
  return harbours
end

-- The first come first, so one more town displaces none.
local function chief_of(harbours, apart)
  local chief = {}
  for _, harbour in ipairs(harbours) do
    local is_alone = true
    for _, other in ipairs(chief) do
      local is_same_shore = other.island == harbour.island and other.mooring.sea == harbour.mooring.sea
      is_alone = is_alone and not (is_same_shore and shapes.distance(other.place, harbour.place) < apart)
    end
    chief[#chief + 1] = is_alone and harbour or nil
  end
  return chief
end

local function links_between(harbours)
  local links = {}
  for index, from in ipairs(harbours) do
    for _, to in ipairs(table.move(harbours, index + 1, #harbours, 1, {})) do
      local length = shapes.distance(from.mooring, to.mooring)
      if from.mooring.sea == to.mooring.sea and (from.island ~= to.island or length < LONGEST_COASTING) then
        links[#links + 1] = { from = from, to = to, length = length }
      end
    end
  end
  table.sort(links, function(a, b)
    return a.length < b.length
  end)
  return links
end

-- The shortest links that join all the harbours of each sea, less those that a road serves far better.
local function routes_between(harbours, seaways, new_id)
  local routes, joined = {}, {}
  local function group_of(harbour)
    while joined[harbour] do
      harbour = joined[harbour]
    end
    return harbour
  end
  for _, link in ipairs(links_between(harbours)) do
    local from, to = link.from, link.to
    if group_of(from) ~= group_of(to) then
      local points = seaways:between(from, to)
      if points and (from.island ~= to.island or points:length() < link.length * MOST_DETOUR) then
        local id = new_id(from.place.id, to.place.id)
        routes[#routes + 1] = { id = id, from = from.place.id, to = to.place.id, points = points }
        joined[group_of(from)] = group_of(to)
      end
    end
  end
  return routes
end

return fmap.pass {
  name = "sea_routes",
  needs = { "places", "land", "sea_routes?" },
  gives = { "places", "sea_routes" },
  options = {
    reach = { city = 30, town = 24, village = 20 }, -- how near to open water a port of each kind is
    apart = 110, -- the least gap between the ports of one shore that have routes
  },
  run = function(world, options, random)
    local seaways, places, has_port = Seaways.new(world), {}, {}
    local harbours = harbours_of(world, seaways, options)
    for _, harbour in ipairs(harbours) do
      has_port[harbour.place] = harbour.is_port or nil
    end
    for index, place in ipairs(world.places) do
      places[index] = fmap.merged(place, { port = has_port[place] })
    end
    local routes = world.sea_routes -- an import's are all that there are
      or routes_between(chief_of(harbours, options.apart), seaways, new_ids("sea_routes", random))
    return { places = places, sea_routes = routes }
  end,
}
