-- Adds, moves and deletes the features on which nothing else hangs, users' own among them.
local fmap = require "fmap"
local lists = require "retouch.lists"
local offers = require "retouch.offers"
local orders_of = require "retouch.orders"
local outline = require "retouch.outline"

local HAVE_STAGES = { places = true, rivers = true, lakes = true, roads = true, realms = true }
local LINES = { journeys = true, canals = true, sea_routes = true }

local function form_of(order, job)
  local forms = job.keep("forms", function()
    local by_kind = {}
    for _, offer in ipairs(offers.of(job.base).kinds) do
      by_kind[offer.kind] = offer.form
    end
    return by_kind
  end)
  local points = order.points
  if LINES[order.list] then
    return "line"
  elseif forms[order.kind] == "area" then
    return "area"
  elseif points:length() == 0 or order.kind == "label" then
    return "point"
  end
  local x, y = points:get(1)
  local last_x, last_y = points:get(#points)
  local is_closed = #points > 3 and x == last_x and y == last_y
  return forms[order.kind] ~= "line" and (is_closed or order.list == "regions" and #points > 2) and "area" or "line"
end

local function made(order, job)
  local feature, form = { id = order.id, kind = not LINES[order.list] and order.kind or nil }, form_of(order, job)
  if form == "line" then
    feature.points = outline.line(order.points, 2)
  elseif form == "area" then
    feature.rings = { outline.ring(order.points) }
  end
  if form == "point" then
    feature.x, feature.y = order.x, order.y
  elseif order.list == "regions" then
    local left, top, right, bottom = order.points:bounds()
    feature.x, feature.y = (left + right) / 2, (top + bottom) / 2
  end
  return feature
end

local function changed(feature, order)
  if order.edit.deleted and offers.GROUND[order.list] and feature.kind ~= "label" then
    feature = fmap.merged(feature)
    feature.name, feature.given = nil, nil
    return feature
  elseif order.edit.deleted then
    return nil
  end
  return fmap.merged(order.shift and orders_of.shifted(feature, order.shift) or feature, { kind = order.kind })
end

return {
  needs = { "land", "regions", "bridges", "canals", "sea_routes", "provinces" },
  takes = function(order)
    local edit = order.edit
    return order.list and not HAVE_STAGES[order.list] and (edit.ornament or order.kind or order.shift or edit.deleted)
  end,
  run = function(world, orders, job)
    local changes, by_id = {}, lists.by_id(orders)
    for _, order in ipairs(orders) do
      if not changes[order.list] then
        local list = {}
        for _, feature in ipairs(world[order.list] or {}) do
          local own = type(feature) == "table" and by_id[feature.id or ""]
          if not own then
            list[#list + 1] = feature
          elseif not own.edit.ornament then
            list[#list + 1] = changed(feature, own)
          end
        end
        changes[order.list] = list
      end
      if order.edit.ornament or order.is_new then
        table.insert(changes[order.list], order.edit.ornament and order.edit or made(order, job))
      end
    end
    return changes
  end,
}
