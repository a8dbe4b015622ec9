-- Sea routes and canals follow their places, and end where their water or their land does.
local cut = require "retouch.cutting"
local fmap, line = require "fmap", require "fmap.line"
local lists = require "retouch.lists"
local moves_between = require "retouch.moves"
local orders = require "retouch.orders"
local shapes = require "lib.shapes"
local ways = require "retouch.ways"

local FOLLOWS, HARBOUR = 150, 45 -- how far a route follows its port, and how far inland that may lie

local function followed(route, key, move, world)
  local distance = move.to and shapes.distance(move.from, move.to)
  if not distance or distance > FOLLOWS then
    return nil
  elseif distance == 0 then
    return route
  end
  local body = key == "from" and route.points:reverse() or route.points
  body = body:slice(0, math.max(body:length() - 25 - distance, 2))
  local way = ways.by_sea(world, { body:get(#body) }, move.to, HARBOUR)
  if way and way:length() > 2 then
    body = line.join(body, way:slice(1))
    return fmap.merged(route, { points = key == "from" and body:reverse() or body })
  end
end

return {
  needs = { "land", "lakes", "places" },
  run = function(world, _, job)
    local moves, routes = {}, {}
    for _, move in ipairs(moves_between(job.base, world)) do
      moves[(move.from or move).id or move] = move
    end
    local canals = lists.where(world.canals, function(canal)
      local move = moves[canal.to or ""]
      return not move or move.to and shapes.distance(move.from, move.to) < HARBOUR
    end)
    if not orders.list_for("sea_route", job) then -- an older script's own data has the name
      return { canals = cut(canals, world, job.base) }
    end
    for _, route in ipairs(world.sea_routes) do
      for _, key in ipairs { "from", "to" } do
        if route and moves[route[key] or ""] then
          route = followed(route, key, moves[route[key]], world)
        end
      end
      routes[#routes + 1] = route
    end
    local olds = lists.by_id(routes)
    routes = lists.where(cut(routes, world, job.base, true), function(route)
      local whole = olds[route.id] or olds[route.id:match "^(.*)%-%d+$"]
      return route.from and route.to or not (whole.from and whole.to) or whole.given -- half a way is no use
    end)
    return { sea_routes = routes, canals = cut(canals, world, job.base) }
  end,
}
