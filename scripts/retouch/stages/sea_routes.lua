-- Sea routes and canals follow their places, and end where their water or their land does.
local cut = require "retouch.cutting"
local fmap, line = require "fmap", require "fmap.line"
local junctions = require "retouch.junctions"
local lists = require "retouch.lists"
local moves_between = require "retouch.moves"
local orders = require "retouch.orders"
local shapes = require "lib.shapes"
local survey = require "lib.survey"
local ways = require "retouch.ways"

local FOLLOWS, HARBOUR = 150, 45 -- how far a route follows its port, and how far inland that may lie
local MOORING = 6

local function followed(route, key, move, world)
  local distance = move.from and move.to and shapes.distance(move.from, move.to)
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

-- An imported route does not say which ports it serves.
local function withdraw_unnamed(routes, port, places)
  for _, key in ipairs { "from", "to" } do
    local route = lists.least(lists.near(routes, { port.x, port.y }, MOORING), function(other)
      local x, y = junctions.tip(other, key)
      return not other[key] and shapes.distance(port, { x = x, y = y }) or nil
    end, MOORING)
    if route and port.port then
      junctions.withdraw(routes, places, { road = route, key = key })
    end
  end
end

return {
  needs = { "land", "lakes", "places" },
  run = function(world, _, job)
    local moves, routes = {}, {}
    for _, move in ipairs(moves_between(job.base, world)) do
      moves[(move.from or move.to).id] = move
    end
    local canals = lists.where(world.canals, function(canal)
      local move = moves[canal.to or ""]
      return not (move and move.from) or move.to and shapes.distance(move.from, move.to) < HARBOUR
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
    for _, move in pairs(moves) do
      if move.from and not (move.to and shapes.distance(move.from, move.to) < MOORING) then
        withdraw_unnamed(routes, move.from, survey.known_places(world))
      end
    end
    local olds = lists.by_id(routes)
    routes = lists.where(cut(routes, world, job.base, true), function(route)
      local whole = olds[route.id] or olds[route.id:match "^(.*)%-%d+$"]
      return route.from and route.to or not (whole.from and whole.to) or whole.given -- half a way is no use
    end)
    return { sea_routes = routes, canals = cut(canals, world, job.base) }
  end,
}
