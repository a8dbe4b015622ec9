-- Gives each place a population and a rank, unless it has them. Secret places rank last, and so leave no gap.
local fmap = require "fmap"
local population = require "lib.population"
local survey = require "lib.survey"

local BY_RIVER = 18 -- map units
local TRADING = { city = true, town = true, village = true }
local CROWD = 60 -- more places than this that come ranked are a gazetteer, of which a style shows as many as fit

local function favour_of(world, place, favours)
  if not TRADING[place.kind] then
    return 1
  end
  local favour = 1 + (favours.upland - 1) * math.max(0, math.min(world.elevation:at(place.x, place.y) / 0.3, 1))
  local has = { port = place.port, capital = place.capital }
  has.river = survey.rivers(world):at(place.x, place.y) < BY_RIVER
  for name, is_so in pairs(has) do
    if is_so then
      favour = favour * favours[name]
    end
  end
  return favour
end

local function is_greater(a, b)
  if (not a.secret) ~= (not b.secret) then
    return not a.secret
  elseif a.population ~= b.population then
    return a.population > b.population
  end
  return tostring(a.id) < tostring(b.id)
end

local function give_ranks(places)
  local holders, unranked, rank = {}, {}, 1
  for _, place in ipairs(places) do
    if holders[place.rank] then
      local problem = '"%s" gets another rank, since "%s" has rank %s'
      fmap.warn(problem:format(place.name or place.kind, holders[place.rank].name or "another place", place.rank))
    end
    if place.rank and not holders[place.rank] then
      holders[place.rank] = place
    else
      unranked[#unranked + 1] = place
    end
  end
  table.sort(unranked, is_greater)
  for _, place in ipairs(unranked) do
    while holders[rank] do
      rank = rank + 1
    end
    place.rank, holders[rank] = rank, place
  end
  return #places - #unranked
end

return fmap.pass {
  name = "census",
  needs = { "places", "elevation", "rivers" },
  gives = { "places", "crowded?" },
  options = {
    favours = { port = 1.35, river = 1.2, upland = 0.7, capital = 4 }, -- what each multiplies a population by
  },
  run = function(world, options)
    local places = {}
    for index, place in ipairs(world.places) do
      local count = tonumber(place.population)
        or population(place, world.scale, favour_of(world, place, options.favours))
      places[index] = fmap.merged(place, { population = count })
    end
    local given = give_ranks(places)
    return { places = places, crowded = given > CROWD or nil }
  end,
}
