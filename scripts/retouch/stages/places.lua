-- Adds, moves and deletes places, and takes away those that drown.
local Shores = require "retouch.shores"
local fmap = require "fmap"
local lists = require "retouch.lists"
local orders_of = require "retouch.orders"
local population = require "lib.population"

local HARBOUR = 30 -- a port lies within this of the sea
local TRADING = { city = true, town = true }
local MOST_NAMED = 8

local function can_stand(order, world, job)
  if world.land[1] and not Shores.of(world):is_dry(order.x, order.y) then
    job.refuse(order, ("%%s cannot stand at %.0f, %.0f: that is not dry land"):format(order.x, order.y))
    return false
  end
  return true
end

local function is_by_sea(world, place)
  local coasts = lists.where(Shores.of(world).banks, function(bank)
    return bank.ends == "sea"
  end)
  local _, x, y = lists.passing(coasts, place.x, place.y, HARBOUR)
  return x and math.min(x, y, world.width - x, world.height - y) > 1.5 or nil
end

local function changed(place, order, world, job)
  local result = place
  if order.shift and can_stand(order, world, job) then
    result = fmap.merged(orders_of.shifted(place, order.shift), { x = order.x, y = order.y })
    result.port = (place.port or TRADING[order.kind or place.kind]) and is_by_sea(world, result)
  end
  if order.kind then
    result = fmap.merged(result, { kind = order.kind })
    result.population = place.population and population(result, world.scale)
  end
  if order.edit.secret ~= nil and order.edit.secret ~= (place.secret or false) then
    result = fmap.merged(result)
    result.secret = order.edit.secret or nil
  end
  return result
end

-- It ranks last, so that no other place changes.
local function founded(order, world, rank)
  local place = { id = order.id, kind = order.kind, x = order.x, y = order.y, secret = order.edit.secret or nil }
  place.population, place.rank = population(place, world.scale), rank
  place.port = TRADING[place.kind] and is_by_sea(world, place)
  return place
end

local function warn_of(drowned, job)
  local titles = {}
  for _, place in ipairs(drowned) do
    if place.given then
      job.warn(("%s is under the water now, and is left out"):format(orders_of.title(place.name, place.kind)))
    elseif not place.secret then
      titles[#titles + 1] = orders_of.title(place.name, place.kind)
    end
  end
  if titles[1] then
    local more = #titles > MOST_NAMED and (" and %d more"):format(#titles - MOST_NAMED) or ""
    job.warn(("new water covers %s%s"):format(table.concat(titles, ", ", 1, math.min(#titles, MOST_NAMED)), more))
  end
end

return {
  needs = { "land", "lakes" },
  takes = function(order)
    return orders_of.reshaping "places"(order) or order.list == "places" and (order.kind or order.edit.secret ~= nil)
  end,
  run = function(world, orders, job)
    local shores, before, by_id = Shores.of(world), Shores.of(job.base), lists.by_id(orders)
    local places, drowned, last_rank = {}, {}, 0
    local lost = shores ~= before and before:gained_on(shores)
    for _, old in ipairs(world.places) do
      local order = by_id[old.id]
      last_rank = math.max(last_rank, math.type(old.rank) and old.rank or 0)
      if not (order and order.edit.deleted) then
        local place = order and changed(old, order, world, job) or old
        local is_drowned = lost and lost:at(place.x, place.y) > 0 and not shores:is_dry(place.x, place.y)
        table.insert(is_drowned and drowned or places, place)
      end
    end
    for _, order in ipairs(orders) do
      if order.is_new and can_stand(order, world, job) then
        last_rank = last_rank + 1
        places[#places + 1] = founded(order, world, last_rank)
      end
    end
    warn_of(drowned, job)
    return { places = places }
  end,
}
