-- A bridge stands wherever a road that players know of crosses a river.
local Shores = require "retouch.shores"
local lists = require "retouch.lists"
local new_ids = require "lib.ids"
local shapes = require "lib.shapes"

local ON, APART, FORD = 2.5, 4, 15

local function has_lost(bridge, gone, present)
  return lists.passing(gone, bridge.x, bridge.y, ON) and not lists.passing(present, bridge.x, bridge.y, ON)
end

return {
  needs = { "roads", "rivers" },
  takes = function(order)
    return order.list == "roads" and order.edit.secret ~= nil or order.list == "rivers" and order.edit.secret
  end,
  run = function(world, orders, job)
    local base, by_id, new_id = job.base, lists.by_id(orders), new_ids("bridges", job.random)
    local function is_known(feature)
      local order = by_id[feature.id]
      return not (order and order.edit or feature).secret
    end
    local roads, rivers = lists.where(world.roads, is_known), lists.where(world.rivers, is_known)
    local old_roads = lists.where(base.roads, function(road)
      return not road.secret
    end)
    local gone_roads, gone_rivers = lists.without(old_roads, roads), lists.without(base.rivers, rivers)
    local bridges = lists.where(world.bridges, function(bridge)
      return not (has_lost(bridge, gone_roads, roads) or has_lost(bridge, gone_rivers, rivers))
    end)
    local fords = lists.where(base.places, function(place)
      return place.kind == "ford"
    end)
    local function add(road, over)
      for _, crossing in ipairs(Shores.crossings(road.points, over)) do
        local function distance(other)
          return shapes.distance(other, crossing)
        end
        local x, y, river = crossing.x, crossing.y, crossing.bank
        local is_old = lists.passing(gone_roads, x, y, 0.05) and lists.passing(base.rivers, x, y, 0.05)
        if not (is_old or lists.least(bridges, distance, APART) or lists.least(fords, distance, FORD)) then
          local _, _, downstream = shapes.heading_at(river.points, crossing.other_along)
          local span = river.widths[select(3, river.points:nearest(x, y))]
          bridges[#bridges + 1] =
            { id = new_id(road.id, river.id), x = x, y = y, angle = downstream + math.pi / 2, span = span }
        end
      end
    end
    local new_roads, new_rivers = lists.without(roads, old_roads), lists.without(rivers, base.rivers)
    for _, road in ipairs(new_roads) do
      add(road, rivers)
    end
    for _, road in ipairs(new_rivers[1] and lists.without(roads, new_roads) or {}) do
      add(road, new_rivers)
    end
    return { bridges = bridges }
  end,
}
