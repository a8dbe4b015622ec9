-- Makes landmarks of the file's towns, realms and named lands. A realm that has no town gets a capital.
local Chart = require "import.geojson.chart"
local Footing = require "import.azgaar.footing"
local areas = require "import.geojson.areas"
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local holds = require "lib.holds"
local kinds = require "lib.description.kinds"
local new_ids = require "lib.ids"
local survey = require "lib.survey"

local FARTHEST_MOVE = 14 -- to dry ground
local ROOM_FOR_CAPITAL = 28 -- from a border
local LEAST_REALM = { city = 2500, town = 900 } -- for a capital of each kind
local SEATS = { city = true, town = true }

local function mark_of(shape, id, x, y)
  local mark = { id = id, kind = shape.kind, name = shape.name, secret = shape.secret, x = x, y = y, size = 0 }
  mark.rings, mark.population, mark.given = shape.rings, shape.population, shape.given
  mark.rank, mark.port = shape.rank, shape.port
  return fmap.merged(mark, { points = line.new { x, y } })
end

-- The spot in an area that is best by a field, and not on its edge.
local function best_in(rings, field, room)
  local inside, values, left, top = areas.window(rings, field)
  local xs, ys = inside:coordinates()
  local side = inside.cols * inside.cell
  local depth = (1 - inside):distance():min(xs:min(ys):min(side - xs):min(side - ys))
  local _, x, y = (values + depth:min(room) / math.min(depth:peak(), room) * 3):peak(inside)
  if x then
    return left + x, top + y
  end
  return rings[1]:get(1)
end

local function charm_of(world, random)
  local shore, rivers = survey.shore(world), survey.rivers(world)
  local dry = shore:step(0, 3) * 6 + shore:step(3, 14) + rivers:step(2, 11) * 2
  local whim = noise.field { like = shore, size = 60, seed = random } * 0.5
  return dry + rivers:min(shore):step(32, 14) - world.elevation:step(0.15, 0.3) * 2 + whim
end

local function add_towns(made, chart, footing)
  local lost = {}
  for number, shape in ipairs(chart:only "place") do
    local x, y = footing:dry(shape.x, shape.y, FARTHEST_MOVE)
    if not x then
      x, y = footing:ashore(shape.x, shape.y, FARTHEST_MOVE)
    end
    if x then
      local town = mark_of(shape, made.place_id(shape.name or number), x, y)
      made.towns[#made.towns + 1], made.sources[town] = town, shape
    else
      lost[#lost + 1] = shape
    end
  end
  chart:warn(lost, "left out, for want of dry ground")
end

-- The town that it names, or else its greatest.
local function capital_of(made, realm)
  local wanted, greatest = realm.values.capital, nil
  for _, town in ipairs(made.towns) do
    local source = made.sources[town]
    if wanted and (source.key == wanted or source.name == wanted and holds(realm, source)) then
      return town
    end
    greatest = greatest or SEATS[town.kind] and not town.secret and holds(realm, source) and town
  end
  return type(wanted) ~= "string" and greatest or nil
end

-- A city's symbol would hide a small realm.
local function seat_for(realm)
  local size = areas.size(realm.rings)
  return size > LEAST_REALM.city and "city" or size > LEAST_REALM.town and "town" or "village"
end

local function add_realms(made, chart, charm, random)
  local realm_id = new_ids("realms", random)
  for number, shape in ipairs(chart:only "realm") do
    local seat = capital_of(made, shape)
    if not seat then
      local x, y = best_in(shape.rings, charm, ROOM_FOR_CAPITAL)
      local name = not chart.page.is_own and type(shape.values.capital) == "string" and shape.values.capital or nil
      if made.shore:at(x, y) > 0 then
        seat =
          mark_of({ kind = seat_for(shape), name = name, secret = shape.secret }, made.place_id("seat", number), x, y)
        made.towns[#made.towns + 1], made.sources[seat] = seat, seat
      end
      seat = seat or { x = x, y = y }
    end
    if seat.kind == "town" and seat_for(shape) == "city" and not chart.page.is_own then
      seat.kind = "city"
    end
    local realm = mark_of(shape, realm_id(shape.name or number), seat.x, seat.y)
    realm.capital, realm.bordered = seat.id, not chart.page.is_own or shape.values.bordered == true or nil
    table.insert(made.realms, realm)
  end
end

local function named_lands(chart, world, random)
  local marks, region_id = {}, new_ids("regions", random)
  for _, shape in ipairs(chart:only("land", "island")) do
    if shape.name and shape.rings then
      marks[#marks + 1] = mark_of(shape, region_id(shape.name), best_in(shape.rings, world.page, math.huge))
    end
  end
  return marks
end

local function add_marks(result, marks)
  for rank, mark in ipairs(marks) do
    if #marks > Chart.CROWD and kinds.is_place(mark) then
      mark.rank = mark.rank or rank
    end
    if mark.name and mark.given ~= false then
      table.insert(result.facts, { id = mark.id, kind = mark.kind, name = mark.name, x = mark.x, y = mark.y })
    end
    table.insert(result.landmarks, mark)
  end
end

return fmap.pass {
  name = "towns",
  needs = { "landmarks", "elevation", "land", "lakes", "rivers" },
  gives = { "landmarks", "facts" },
  options = { file = "", coordinates = "auto" },
  run = function(world, options, random)
    local chart, result = Chart.of(options, world), { landmarks = fmap.merged(world.landmarks), facts = {} }
    local made = { towns = {}, realms = {}, sources = {}, place_id = new_ids("places", random) }
    made.shore = survey.shore(world)
    add_towns(made, chart, Footing.new(world))
    add_realms(made, chart, charm_of(world, random), random)
    for _, marks in ipairs { made.towns, made.realms, named_lands(chart, world, random) } do
      add_marks(result, marks)
    end
    return result
  end,
}
