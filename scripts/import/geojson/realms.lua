-- The file's realms, with just the outlines that it gives, and their provinces.
local Chart = require "import.geojson.chart"
local fmap = require "fmap"
local kinds = require "lib.description.kinds"
local new_ids = require "lib.ids"
local outlines = require "lib.description.outlines"
local realm_at = require "lib.realm_at"

return fmap.pass {
  name = "realms",
  needs = { "places", "landmarks" },
  gives = { "realms", "provinces", "places" },
  options = { file = "", coordinates = "auto" },
  run = function(world, options, random)
    local realms, provinces, places, ruled = {}, {}, {}, {}
    for _, mark in ipairs(kinds.only(world.landmarks, "realm")) do
      local realm = { id = mark.id, name = mark.name, capital = mark.capital, x = mark.x, y = mark.y }
      realm.rings, realm.bordered, realm.secret = mark.rings, mark.bordered, mark.secret
      realms[#realms + 1], ruled[mark.capital or mark] = realm.rings and realm, realm
    end
    local province_id = new_ids("provinces", random)
    for number, shape in ipairs(Chart.of(options, world):only "province") do
      local x, y = outlines.heart(world, shape)
      provinces[number] = { id = province_id(number), name = shape.name, rings = shape.rings }
      provinces[number].realm = x and realm_at(realms, { x = x, y = y }).id
    end
    for index, place in ipairs(world.places) do
      places[index] = fmap.merged(place, { realm = (ruled[place.id] or realm_at(realms, place)).id })
    end
    return { realms = realms, provinces = provinces, places = places }
  end,
}
