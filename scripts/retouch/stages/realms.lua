-- Gives new land to the nearest realm, and moves land between realms as borders are drawn. Provinces follow.
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local borders = require "retouch.borders"
local fmap = require "fmap"
local lists = require "retouch.lists"
local orders_of = require "retouch.orders"
local rings = require "retouch.rings"

local CELL, LEAST_NEW_LAND, PAST_COAST = 4, 40, 5
local TOUCH, OFFSHORE = 9, 60 -- land this near adjoins; and an island this near to a coast belongs to it

local function box_of(shape)
  local box = { math.huge, math.huge, -math.huge, -math.huge }
  for _, ring in ipairs(shape) do
    local left, top, right, bottom = ring:bounds()
    box = { math.min(box[1], left), math.min(box[2], top), math.max(box[3], right), math.max(box[4], bottom) }
  end
  return box
end

local function with_rings(area, own)
  return own == area.rings and area or own[1] and fmap.merged(area, { rings = own }) or nil
end

-- Each area that lies near a shape is replaced by what `change` gives for it.
local function changed_near(areas, shape, change)
  local is_near, result = {}, {}
  for _, area in ipairs(lists.near(areas, box_of(shape), 0)) do
    is_near[area] = true
  end
  for _, area in ipairs(areas) do
    for _, part in ipairs(is_near[area] and change(area) or { area }) do
      result[#result + 1] = part
    end
  end
  return result
end

local function give(areas, shape, taker)
  local result = changed_near(areas, shape, function(area)
    return { area.id == taker.id and area or with_rings(area, rings.difference(area.rings, shape)) }
  end)
  for index, area in ipairs(result) do
    if area.id == taker.id then
      result[index] = with_rings(area, rings.union(area.rings, shape)) or area
    end
  end
  return result
end

local function land_in(shape, world)
  local window = Window.new(world.page, box_of(shape), 0, 4)
  return (window:filled(shape) * window:read(Shores.of(world):ashore())):mean() * window.blank.cols * window.blank.rows
end

-- The side with its seat, or else with more land, keeps a province's id and name.
local function divide(provinces, cession, realm_id, order, world)
  local seats = lists.by_id(world.places)
  return changed_near(provinces, cession.shape, function(province)
    local is_losing = province.realm ~= realm_id and (not cession.from or province.realm == cession.from.id)
    local inside = is_losing and rings.intersection(province.rings, cession.shape) or {}
    local gained = inside[1] and land_in(inside, world) or 0
    if gained < 1 then
      return { province }
    end
    local outside, seat = rings.difference(province.rings, cession.shape), seats[province.seat or ""]
    local left = outside[1] and land_in(outside, world) or 0
    local parts = { { rings = outside, realm = province.realm }, { rings = inside, realm = realm_id } }
    if left < 1 or seat and rings.hold(inside, seat.x, seat.y) or not seat and gained > left then
      parts = { parts[2], left >= 1 and parts[1] or nil }
    end
    parts[1] = fmap.merged(province, parts[1])
    parts[2] = parts[2] and fmap.merged(parts[2], { id = ("%s-%s"):format(province.id, order.id) })
    return parts
  end)
end

local function nearest_to(areas, part)
  return (
    lists.least(areas, function(area)
      return select(
        2,
        lists.least(area.rings, function(ring)
          return (ring:nearest(part.x, part.y))
        end)
      )
    end)
  )
end

-- The realms whose old land a new piece touches, or else the one whose land is nearest.
local function claimants(realms, window, apart, old_land)
  local all = {}
  for _, realm in ipairs(lists.near(realms, window:box(), 0)) do
    local held = window:filled(realm.rings)
    local nearness = (-apart):peak(held * old_land)
    all[#all + 1] = nearness and { realm = realm, held = held, land = held * old_land, gap = -nearness } or nil
  end
  local touching = lists.where(all, function(claim)
    return claim.gap < TOUCH
  end)
  return touching[1] and touching or { (lists.least(all, function(claim)
    return claim.gap
  end)) }
end

local function annex(state, shape, realm, part)
  local own = lists.where(state.provinces, function(province)
    return province.realm == realm.id
  end)
  state.realms = give(state.realms, shape, realm)
  state.provinces = own[1] and give(state.provinces, shape, nearest_to(own, part)) or state.provinces
end

local function share_piece(state, numbers, number, part, base)
  local window = Window.new(numbers, { part.left, part.top, part.right, part.bottom }, OFFSHORE)
  local piece, old_land = window:read(numbers):equals(number), window:read(Shores.of(base):ashore()):above(0.5)
  local apart = piece:distance()
  local claims = claimants(state.realms, window, apart, old_land)
  if not claims[1] then
    local realm = lists.least(state.realms, function(other)
      return rings.hold(other.rings, part.x, part.y) and 0 or nil
    end) or nearest_to(state.realms, part)
    claims[1] = { realm = realm, held = window:filled(realm.rings) }
  end
  for _, claim in ipairs(claims[2] and claims or {}) do
    claim.distance = claim.land:distance()
  end
  for _, claim in ipairs(claims) do
    local field = PAST_COAST - apart
    for _, rival in ipairs(claims) do
      field = rival == claim and field or field:min((rival.distance - claim.distance) / 2 + 1)
    end
    if (field:above(2) * piece * (1 - claim.held)):peak() > 0 then
      annex(state, rings.round(field:blur(3), window.x + number * 1e-4, window.y), claim.realm, part)
    end
  end
end

local function share_new_land(state, world, base)
  local risen = Shores.of(world):ashore():above(Shores.of(base):ashore())
  local numbers, parts = risen:resample({ cell = CELL }):above(0.1):components()
  for number, part in ipairs(parts) do
    if part.area > LEAST_NEW_LAND then
      share_piece(state, numbers, number, part, base)
    end
  end
end

local function found_realm(state, cession, order, is_bordered)
  local from = cession.from
  local own = from and rings.intersection(from.rings, cession.shape) or cession.shape
  if not own[1] then
    return nil
  end
  state.realms = changed_near(state.realms, cession.shape, function(realm)
    return { from and realm ~= from and realm or with_rings(realm, rings.difference(realm.rings, cession.shape)) }
  end)
  table.insert(state.realms, { id = order.id, rings = own, x = order.x, y = order.y, bordered = is_bordered })
  return order.id
end

local function draw_border(state, order, world, job)
  local is_done, is_bordered = false, (job.base.realms[1] or {}).bordered
  for _, cession in ipairs(borders.cessions(order.points, world, state.realms, job.random:fork(order.id))) do
    local id = cession.to and cession.to.id
    if id then
      state.realms = give(state.realms, cession.shape, cession.to)
    else
      id = found_realm(state, cession, order, is_bordered)
    end
    if id then
      state.provinces, is_done =
        divide(state.provinces, cession, id, order, fmap.merged(world, { places = job.base.places })), true
    end
  end
  if not is_done then
    job.refuse(order, "%s cuts off no land")
  end
end

return {
  needs = { "land" },
  takes = orders_of.reshaping "realms",
  run = function(world, orders, job)
    local has_provinces, by_id = orders_of.list_for("province", job), lists.by_id(orders)
    local state = { realms = world.realms, provinces = has_provinces and world.provinces or {} }
    if world.land ~= job.base.land and world.realms[1] then
      share_new_land(state, world, job.base)
    end
    for _, order in ipairs(orders) do
      if order.is_new then
        draw_border(state, order, world, job)
      end
    end
    local realms = lists.where(state.realms, function(realm)
      if by_id[realm.id] and by_id[realm.id].edit.deleted then
        return false
      end
      return world.land == job.base.land or land_in(realm.rings, world) > 0 or land_in(realm.rings, job.base) == 0
    end)
    local is_left, olds = lists.by_id(realms), lists.by_id(state.realms)
    local provinces = lists.where(state.provinces, function(province)
      return is_left[province.realm or ""] or not olds[province.realm or ""]
    end)
    return { realms = realms, provinces = has_provinces and provinces }
  end,
}
