-- Rivers, places, roads and names for an endless window. They too depend on position alone.
---@private
local Ground = require "lib.endless.ground"
local Names = require "lib.endless.names"
local Network = require "lib.network"
local Rivers = require "lib.endless.rivers"
local Towns = require "lib.endless.towns"
local add_pieces = require "lib.pieces"
local clip = require "lib.clip"
local fmap = require "fmap"
local population = require "lib.population"
local roads_near = require "lib.endless.roads"
local survey = require "lib.survey"

local MARGIN = 96 -- past the page: what lies further off cannot show on it, nor move anything that does

local function id_of(list, thing)
  return ("%s-%s"):format(list, thing.key:gsub("-", "m"):gsub(" ", "_"))
end

local function on_page(points, thing, page)
  return points:move { x = thing.x - page.left, y = thing.y - page.top }
end

local function places_in(country, box, page, names)
  local places = {}
  for index, town in ipairs(country.towns:within(box, 0)) do
    local place = { id = id_of("places", town), kind = town.kind, x = town.x - page.left, y = town.y - page.top }
    place.name = names:of_town(town)
    place.population, places[index] = population { id = place.id .. place.name, kind = place.kind }, place
  end
  return places
end

local function rivers_in(country, box, page, names)
  local rivers = {}
  for index, river in ipairs(country.rivers:near(box)) do
    local whole = { id = id_of("rivers", river), name = names:of_river(river), ends = river.ends }
    whole.points, whole.levels, whole.widths = on_page(river.points, river, page), river.levels, river.widths
    local beside = whole.name and names:beside(river)
    whole.beside, rivers[index] = beside and on_page(beside, river, page), whole
  end
  return rivers
end

local function roads_in(country, box, page, random)
  local roads = {}
  for index, road in ipairs(roads_near(country, box, random)) do
    roads[index] = { id = id_of("roads", road), kind = road.kind, points = on_page(road.points, road, page) }
    roads[index].from, roads[index].to = id_of("places", road.from), id_of("places", road.to)
  end
  return roads
end

local function bridges_of(roads, rivers)
  local bridges = {}
  for _, road in ipairs(roads) do
    for _, river in ipairs(rivers) do
      for number, bridge in ipairs(Network.bridges({ roads = { road } }, { river })) do
        bridge.id, bridges[#bridges + 1] = ("bridges-%s-%s-%d"):format(road.id, river.id, number), bridge
      end
    end
  end
  return bridges
end

local function touches(piece, index, whole, whole_index)
  local x, y = piece.points:get(index)
  local whole_x, whole_y = whole.points:get(whole_index)
  return math.abs(x - whole_x) + math.abs(y - whole_y) < 0.001
end

local function cut_rivers(wholes, world)
  local rivers = {}
  for _, whole in ipairs(wholes) do
    for _, piece in ipairs(add_pieces(rivers, whole, clip.line(whole.points, clip.box(world, 0)))) do
      piece.levels, piece.widths, piece.beside = {}, {}, nil
      for index, x, y in piece.points:each() do
        local nearest = select(3, whole.points:nearest(x, y))
        piece.levels[index], piece.widths[index] = whole.levels[nearest], whole.widths[nearest]
      end
      piece.ends = touches(piece, #piece.points, whole, #whole.points) and whole.ends or "edge"
    end
  end
  return rivers
end

local function cut_roads(wholes, world)
  local roads = {}
  for _, whole in ipairs(wholes) do
    for _, piece in ipairs(add_pieces(roads, whole, clip.line(whole.points, clip.box(world, 0)))) do
      piece.from = touches(piece, 1, whole, 1) and whole.from or nil
      piece.to = touches(piece, #piece.points, whole, #whole.points) and whole.to or nil
    end
  end
  return roads
end

local function split_at_edge(spots, world)
  local inside, outside = {}, {}
  for _, spot in ipairs(spots) do
    local is_inside = spot.x >= 0 and spot.y >= 0 and spot.x < world.width and spot.y < world.height
    table.insert(is_inside and inside or outside, spot)
  end
  return inside, outside
end

return fmap.pass {
  name = "endless_country",
  needs = { "window", "tiling" },
  gives = { "rivers?", "places?", "roads?", "bridges?", "surroundings?" },
  run = function(world, _, random)
    local ground = Ground.behind[world.tiling.cells]
    if not ground then
      return fmap.warn "this window has no rivers, roads or places: they need today's endless_window pass"
    end
    local x, y = survey.origin(world)
    local page = { left = x, top = y, right = x + world.width, bottom = y + world.height }
    local patch = Ground.patch(page, MARGIN)
    local box = { left = patch.x, top = patch.y, right = patch.x + patch.width, bottom = patch.y + patch.height }
    local country = { ground = ground, rivers = Rivers.new(ground, random:fork "rivers") }
    country.towns = Towns.new(ground, country.rivers, random:fork "towns")
    local names = Names.new(country, random:fork "names")

    local around = { x = patch.x - x, y = patch.y - y }
    around.elevation, around.biome = ground:field("elevation", patch), ground:field("biome", patch)
    around.rivers, around.roads =
      rivers_in(country, box, page, names), roads_in(country, box, page, random:fork "roads")
    local result = { rivers = cut_rivers(around.rivers, world), roads = cut_roads(around.roads, world) }
    result.places, around.places = split_at_edge(places_in(country, box, page, names), world)
    result.bridges, around.bridges = split_at_edge(bridges_of(around.roads, around.rivers), world)
    return fmap.merged(result, { surroundings = around })
  end,
}
