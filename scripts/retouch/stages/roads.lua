-- Cuts roads at new water, leads them after their places, and adds, moves and deletes them.
local Shores = require "retouch.shores"
local cut = require "retouch.cutting"
local fmap, line = require "fmap", require "fmap.line"
local junctions = require "retouch.junctions"
local lists = require "retouch.lists"
local moves_between = require "retouch.moves"
local orders_of = require "retouch.orders"
local outline = require "retouch.outline"
local shapes = require "lib.shapes"
local survey = require "lib.survey"
local ways = require "retouch.ways"

local TO_PLACE, TO_ROAD = 16, 9 -- how far a drawn end snaps
local SHORT_OF_WATER = 2
local FOLLOWS, LONGEST_LINK = 110, 150 -- how far a place's roads follow it, and how far a new one goes
local KINDS = { ruin = false, hamlet = "lane", mill = "lane", ford = "lane" } -- of the road to a place, if not usual

local function follow(roads, places, tip, place, world, random)
  local length, x, y = tip.road.points:length(), junctions.tip(tip.road, tip.key)
  local _, nearest = tip.road.points:nearest(place.x, place.y)
  local wanted = (tip.key == "from" and nearest or length - nearest)
    + 14
    + shapes.distance(place, { x = x, y = y }) * 0.6
  local road =
    junctions.shortened(tip, math.min(wanted, junctions.first_stop(roads, places, tip) or length - 1), place.id)
  local way = ways.overland(world, { junctions.tip(road, tip.key) }, { place.x, place.y }, random)
  if way and way:length() > 2 then
    way = way:slice(1)
    road.points = tip.key == "from" and line.join(way:reverse(), road.points) or line.join(road.points, way)
    junctions.replace(roads, tip.road, road)
    return true
  end
end

local function link(roads, places, place, world, random)
  local road, x, y = lists.passing(survey.known_places { places = roads }, place.x, place.y, LONGEST_LINK)
  local town = lists.least(places, function(other)
    return other ~= place and shapes.distance(other, place) or nil
  end, road and shapes.distance(place, { x = x, y = y }) + 8 or LONGEST_LINK)
  local goal = town or road and { id = road.id, x = x, y = y }
  local way = goal
    and shapes.distance(goal, place) > 3
    and ways.overland(world, { place.x, place.y }, { goal.x, goal.y }, random)
  if way then
    roads[#roads + 1] =
      { id = "roads-to-" .. place.id, kind = KINDS[place.kind], points = way, from = place.id, to = goal.id }
  end
end

-- Roads may still meet where a place was, but not where a secret one is.
local function leave(roads, places, move, is_secret, world, random)
  local old, new, is_served = move.from, move.to, false
  local function next_tip()
    return lists.least(junctions.ends_at(roads, old), function(tip)
      local x, y = junctions.tip(tip.road, tip.key)
      return not (new and x == new.x and y == new.y) and 0 or nil
    end)
  end
  local is_near = new and shapes.distance(old, new) < FOLLOWS
  local tips = junctions.ends_at(roads, old)
  if tips[2] and not (is_secret or is_near) then
    for number, tip in ipairs(tips) do
      junctions.replace(roads, tip.road, fmap.merged(tip.road, { [tip.key] = tips[number % #tips + 1].road.id }))
    end
    return false
  end
  for _ = 1, #tips do
    local tip = next_tip()
    if tip and is_near and follow(roads, places, tip, new, world, random) then
      is_served = true
    elseif tip then
      junctions.withdraw(roads, places, tip)
    end
  end
  return is_served
end

local function snapped(road, key, roads, places)
  local x, y = junctions.tip(road, key)
  local place = lists.least(places, function(other)
    return other.id ~= road.from and shapes.distance(other, { x = x, y = y }) or nil
  end, TO_PLACE)
  local other, at_x, at_y = lists.passing(roads, x, y, TO_ROAD)
  local goal = place or other and { id = other.id, x = at_x, y = at_y }
  if goal then
    local body = key == "from" and road.points:reverse() or road.points
    local along, length = select(2, body:nearest(goal.x, goal.y)), body:length()
    body = body:slice(0, math.max(length / 2, along - 4 - shapes.distance(goal, { x = x, y = y })))
    body = line.join(body, { goal.x, goal.y }):resample(2):smooth(1.5)
    road.points = key == "from" and body:reverse() or body
  end
  road[key] = goal and goal.id
end

local function laid(order, roads, places, world)
  local road = order.shift and orders_of.shifted(order.old, order.shift)
    or { id = order.id, points = outline.line(order.points, 2) }
  if world.land[1] then
    local stretch = Shores.of(world):longest(road.points)
    if not stretch then
      return nil
    end
    local short = math.min(SHORT_OF_WATER, (stretch.to - stretch.from) / 4)
    road.points =
      road.points:slice(stretch.from + (stretch.source and short or 0), stretch.to - (stretch.mouth and short or 0))
  end
  road.from = nil
  snapped(road, "from", roads, places)
  snapped(road, "to", roads, places)
  return road
end

local function take_away(roads, places, old)
  local tips = {}
  junctions.replace(roads, old)
  for _, other in ipairs(lists.near(roads, lists.box(old.points), 2)) do
    for _, key in ipairs { "from", "to" } do
      local x, y = junctions.tip(other, key)
      tips[#tips + 1] = old.points:nearest(x, y) < 1.5 and { x, y } or nil
    end
  end
  for _, tip in ipairs(tips) do
    junctions.prune(roads, places, tip[1], tip[2])
  end
end

-- An end may name a road that was cut or taken away.
local function with_true_ends(roads, world, base)
  local present, former = fmap.merged(lists.by_id(roads), lists.by_id(world.places)), lists.by_id(base.roads)
  for _, place in ipairs(base.places) do
    former[place.id] = place
  end
  for index, road in ipairs(roads) do
    for _, key in ipairs { "from", "to" } do
      local id = road[key]
      if id and not present[id] and (former[id] or former[road.id] ~= road) then
        local x, y = junctions.tip(road, key)
        roads[index] = fmap.merged(roads[index])
        roads[index][key] = (lists.passing(roads, x, y, 1.5, roads[index]) or {}).id
      end
    end
  end
  return roads
end

return {
  needs = { "land", "lakes", "places", "rivers", "elevation" },
  takes = orders_of.reshaping "roads",
  run = function(world, orders, job)
    local roads, places = cut(world.roads, world, job.base), survey.known_places(world)
    local by_id, unserved = lists.by_id(world.places), {}
    for _, move in ipairs(moves_between(job.base, world)) do
      local old, new = move.from, move.to
      local is_secret = old and (by_id[old.id] or {}).secret
      if not (old and new and old.x == new.x and old.y == new.y) then
        local is_served = old and leave(roads, places, move, is_secret, world, job.random)
        unserved[#unserved + 1] = new and not is_served and KINDS[new.kind] ~= false and new or nil
      end
    end
    for _, place in ipairs(job.base.roads[1] and unserved or {}) do
      link(roads, places, place, world, job.random)
    end
    for _, order in ipairs(orders) do
      local old = not order.is_new and lists.by_id(roads)[order.id]
      local road = not order.edit.deleted and laid(order, lists.without(roads, { old or nil }), places, world)
      if old and (road or order.edit.deleted) then
        take_away(roads, places, old)
      end
      roads[#roads + 1] = road or nil
      if not (road or order.edit.deleted) then
        job.refuse(order, "%s has no dry land to run over")
      end
    end
    return { roads = with_true_ends(roads, world, job.base) }
  end,
}
