-- Says which realm each place lies in now, and gives a realm or a province that lost its seat another.
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local fmap = require "fmap"
local lists = require "retouch.lists"
local orders = require "retouch.orders"
local rings = require "retouch.rings"
local survey = require "lib.survey"

local function holds(area, place)
  return area ~= nil and rings.hold(area.rings, place.x, place.y)
end

local function realm_of(place, old, realms, by_id, old_realms)
  local own, former = by_id[place.realm or ""], old_realms[place.realm or ""]
  local has_stayed = old and old.x == place.x and old.y == place.y
  if has_stayed and own and (own == former or not holds(former, place)) or holds(own, place) then
    return place.realm
  end
  for _, realm in ipairs(lists.near(realms, { place.x, place.y }, 0)) do
    if (not has_stayed or realm ~= old_realms[realm.id]) and holds(realm, place) then
      return realm.id
    end
  end
  return has_stayed and not former and place.realm or nil
end

local function greatest(places, test)
  return lists.least(places, function(place)
    return test(place) and -(tonumber(place.population) or 0) or nil
  end)
end

local function heart_of(realm, world)
  local window = Window.new(world.page, lists.box(realm.rings[1]), 4, 4)
  local land = window:filled(realm.rings) * window:read(Shores.of(world):dry())
  local _, x, y = (1 - land):distance():peak()
  return { x = x + window.x, y = y + window.y }
end

local function seated(realm, is_new, known, olds, world)
  local capital, former = known.by_id[realm.capital or ""], olds[realm.capital or ""]
  if capital and (capital.realm == realm.id or former and capital.realm == former.realm) then
    local has_moved = former and (capital.x ~= former.x or capital.y ~= former.y)
    return has_moved and fmap.merged(realm, { x = capital.x, y = capital.y }) or realm
  elseif not (is_new or former and not former.secret) then
    return realm
  end
  local seat = greatest(known.list, function(place)
    return place.realm == realm.id
  end) or heart_of(realm, world)
  realm = fmap.merged(realm, { x = seat.x, y = seat.y })
  realm.capital = seat.id
  return realm
end

return {
  needs = { "places", "realms", "provinces", "land", "lakes" },
  run = function(world, _, job)
    local olds, old_realms, by_id =
      lists.by_id(job.base.places), lists.by_id(job.base.realms), lists.by_id(world.realms)
    local places, realms, provinces = {}, {}, orders.list_for("province", job) and {}
    for index, place in ipairs(world.places) do
      local realm = realm_of(place, olds[place.id], world.realms, by_id, old_realms)
      places[index] = realm == place.realm and place or fmap.merged(place)
      if realm ~= place.realm then
        places[index].realm = realm
      end
    end
    local known = { list = survey.known_places { places = places } }
    known.by_id = lists.by_id(known.list)
    for index, realm in ipairs(world.realms) do
      realms[index] = seated(realm, not old_realms[realm.id], known, olds, world)
    end
    for index, province in ipairs(provinces and world.provinces or {}) do
      local old, seat = olds[province.seat or ""], known.by_id[province.seat or ""]
      provinces[index] = province
      if old and seat ~= old and not (seat and holds(province, seat)) then
        provinces[index] = fmap.merged(province)
        provinces[index].seat = (greatest(known.list, function(place)
          return holds(province, place)
        end) or {}).id
      end
    end
    return { places = places, realms = realms, provinces = provinces }
  end,
}
