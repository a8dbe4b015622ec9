-- The new places: towns and villages where the squares are wide, and hamlets and mills where they are narrow.
local fmap = require "fmap"
local holds = require "lib.holds"

local function kinds_for(km, options)
  for _, row in ipairs(options.kinds) do
    if km >= row.apart then
      return row
    end
  end
  return options.kinds[#options.kinds]
end

local function realm_of(world, place)
  for _, realm in ipairs(world.realms) do
    if holds(realm, place) then
      return realm.id
    end
  end
end

return fmap.pass {
  name = "villages",
  needs = { "zooming", "places", "realms" },
  gives = { "places" },
  options = {
    kinds = { -- by the kilometres between them
      { apart = 90, "village", "village", "village", "town", "village", "village", "village", "town", "tower" },
      { apart = 0, "village" },
    },
  },
  run = function(world, options)
    local places = fmap.merged(world.places)
    local kinds = kinds_for(world.zooming.side * (world.scale.km_per_unit or 1), options)
    for _, site in ipairs(world.zooming.sites) do
      if site.kind == "place" and math.min(site.x, site.y, world.width - site.x, world.height - site.y) > 0 then
        local place = { id = site.id, name = site.name, kind = site.luck:pick(kinds), x = site.x, y = site.y }
        place.realm, places[#places + 1] = realm_of(world, place), place
      end
    end
    return { places = places }
  end,
}
