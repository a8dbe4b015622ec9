-- The new places: towns and villages where the squares are wide, and hamlets and mills where they are narrow.
local fmap = require "fmap"
local forms = require("lib.wording").forms
local holds = require "lib.holds"
local population = require "lib.population"
local worded = require "lib.worded"

local CROWD = 70 -- places, in a window on a crowded world, for it to be crowded too

local function kinds_for(km, options)
  for _, row in ipairs(options.kinds) do
    if km >= row.apart then
      return row
    end
  end
  return options.kinds[#options.kinds]
end

local function kind_of(site, row)
  local deck = {}
  for kind, count in pairs(row.shares) do
    for _ = 1, count do
      deck[#deck + 1] = kind
    end
  end
  local kind = site.luck:pick(deck)
  return kind == "hamlet" and site.by_stream and site.luck:chance(0.5) and row.by_stream or kind
end

local function realm_of(world, place)
  for _, realm in ipairs(world.realms) do
    if holds(realm, place) then
      return realm.id
    end
  end
end

local function rank_after(places, old_count)
  local last, new = old_count, table.move(places, old_count + 1, #places, 1, {})
  for index = 1, old_count do
    last = math.max(last, math.tointeger(places[index].rank) or 0)
  end
  table.sort(new, function(a, b)
    return a.population > b.population
  end)
  for index, place in ipairs(new) do
    place.rank = last + index
  end
end

return fmap.pass {
  name = "villages",
  needs = { "zooming", "places", "realms", "crowded?" },
  gives = { "places", "crowded?" },
  options = {
    kinds = { -- by the kilometres between them: their shares, and what a place by a stream may be instead
      { apart = 110, shares = { village = 11, town = 4, castle = 1, tower = 1 } },
      { apart = 25, shares = { village = 12, hamlet = 3, town = 1, castle = 1, tower = 1 }, by_stream = "mill" },
      { apart = 5, shares = { village = 7, hamlet = 9, tower = 1 }, by_stream = "mill" },
      { apart = 0, shares = { village = 2, hamlet = 12 }, by_stream = "mill" },
    },
  },
  run = function(world, options)
    local places = fmap.merged(world.places)
    local row = kinds_for(world.zooming.side * (world.scale.km_per_unit or 1), options)
    for _, site in ipairs(world.zooming.sites) do
      if site.kind == "place" and math.min(site.x, site.y, world.width - site.x, world.height - site.y) > 0 then
        local place = { id = site.id, kind = kind_of(site, row), x = site.x, y = site.y }
        place.name = worded(site.luck:pick(forms[place.kind] or forms.place), site.word)
        place.population = population(place, world.scale)
        place.realm, places[#places + 1] = realm_of(world, place), place
      end
    end
    rank_after(places, #world.places)
    if world.crowded == true then
      return { places = places, crowded = #places > CROWD }
    end
    return { places = places }
  end,
}
