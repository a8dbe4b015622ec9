-- Cuts rivers at new water, runs them on over new land, and adds, moves and deletes them.
local Courses = require "retouch.courses"
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local flow, fmap, line = require "fmap.flow", require "fmap", require "fmap.line"
local lists = require "retouch.lists"
local orders_of = require "retouch.orders"
local outline = require "retouch.outline"
local survey = require "lib.survey"

local TOUCH = 1 -- a mouth this near to a line is on it
local SHORTEST, SHORTEST_ALONE = 8, 60 -- of what is left of a river; and of one whose trunk is gone
local SEARCHES = { 50, 220 } -- how far round a stranded mouth to look for water

local function mouth_of(river)
  return river.points:get(#river.points)
end

local function add_dry_parts(rivers, river, courses)
  local stretches, length = courses.shores:stretches(river.points), river.points:length()
  local longest = lists.least(stretches, function(stretch)
    return stretch.from - stretch.to
  end)
  if longest and longest.to - longest.from > length - 0.1 then
    return table.insert(rivers, river)
  end
  for number, stretch in ipairs(stretches) do
    if stretch.to - stretch.from > SHORTEST then
      local part = Courses.part(river, stretch.from, stretch.to)
      part.ends = stretch.mouth and courses:ending(stretch.mouth, mouth_of(part)) or river.ends
      if stretch ~= longest then
        part.id, part.label = ("%s-%d"):format(river.id, number), river.name and false
      end
      rivers[#rivers + 1] = Courses.dock(Courses.dock(part, stretch.mouth), stretch.source, true)
    end
  end
end

local function way_to_water(river, courses, trunks, old_water, reach)
  local x, y = mouth_of(river)
  local window = Window.new(courses.world.page, { x, y }, reach, 4)
  local water = window:read(courses.shores:dry()):below(0.1)
  local open = window:read(old_water):above(0.1):stamp({ x - window.x, y - window.y }, 7)
  local goals = water:copy():stamp(window:within(survey.lines_of(lists.near(trunks, window:box(), 0))), 3)
  local costs = (1.6 + window:noise(courses.random:fork "mouths", 22, 2) * 1.5) * open:max(water)
  local spent = flow.cheapest(costs, { x - window.x, y - window.y })
  local least, to_x, to_y = (-spent):peak(goals * spent:below(reach * 4) * costs:above(0))
  local route = least and flow.route(costs, x - window.x, y - window.y, to_x, to_y)
  if not route then
    return nil
  end
  to_x, to_y = to_x + window.x, to_y + window.y
  local _, trunk_x, trunk_y = lists.passing(trunks, to_x, to_y, 4)
  local middle = route:length() > 8 and window:on_page({ route:slice(4, route:length() - 4) })[1] or {}
  local way = line.join({ x, y }, middle, { trunk_x or to_x, trunk_y or to_y }):resample(1.5):smooth(3.4)
  return way:wobble(math.min(2.4, way:length() / 12), 11, courses.random:fork(river.id))
end

local function run_on(river, courses, trunks, old_water)
  local way = way_to_water(river, courses, trunks, old_water, SEARCHES[1])
    or way_to_water(river, courses, trunks, old_water, SEARCHES[2])
  local meeting = way and courses:first_meeting(way, trunks)
  way = meeting and way:slice(0, meeting.along) or way
  local x, y = (way or river.points):get(#(way or river.points))
  local bank = meeting and meeting.bank or way and lists.passing(trunks, x, y, 0.1)
  if not bank or way:length() < 0.2 then
    return bank and fmap.merged(river, { ends = courses:ending(bank, x, y) }) or courses:pooled(river)
  end
  local count = #river.points
  local longer = fmap.merged(river, { levels = fmap.merged(river.levels), widths = fmap.merged(river.widths) })
  longer.points = line.join(river.points, way:slice(math.min(1.5, way:length() / 2)))
  longer.ends = courses:ending(bank, x, y)
  local width = river.widths[river.ends == "sea" and math.max(1, count - 10) or count] -- above its old flare
  for index = math.max(1, count - 10), #longer.points do
    longer.widths[index] = math.min(river.widths[index] or width, width)
  end
  local lowest = Courses.level_of(bank, x, y)
  for index = 1, #longer.points do
    longer.levels[index] = math.max(river.levels[math.min(index, count)], lowest)
  end
  return Courses.dock(longer, bank)
end

-- Rivers whose sea or lake has left them.
local function reach_water(courses, before)
  local rivers, stranded, old_water = courses.rivers, {}, nil
  for index, river in ipairs(rivers) do
    local x, y = mouth_of(river)
    if (river.ends == "sea" or river.ends == "lake") and lists.passing(before.banks, x, y, TOUCH * 3) then
      local gap = select(
        2,
        lists.least(lists.near(before.banks, { x, y }, TOUCH * 3), function(old)
          return (old.points:nearest(x, y))
        end)
      )
      local bank = lists.passing(courses.banks, x, y, gap + 0.05)
      if not bank then
        stranded[#stranded + 1] = river
      elseif gap < TOUCH and bank.ends ~= river.ends then
        rivers[index] = fmap.merged(river, { ends = bank.ends })
      end
    end
  end
  for index, river in ipairs(rivers) do
    if river == stranded[1] then
      local trunks = lists.where(lists.without(rivers, stranded), function(other)
        local x, y = mouth_of(other)
        return other.ends ~= "river" or not lists.passing(stranded, x, y, TOUCH)
      end)
      old_water = old_water or 1 - before:dry()
      rivers[index] = run_on(table.remove(stranded, 1), courses, trunks, old_water)
    end
  end
end

-- A tributary whose trunk is gone ends in a pool, or goes too if it is slight. So does an arm of a delta.
local function tend_orphans(courses, gone)
  while gone[1] do
    local trunk, kept = table.remove(gone), {}
    local function has_lost(river, x, y)
      return trunk.points:nearest(x, y) < TOUCH and not lists.passing(courses.rivers, x, y, TOUCH, river)
    end
    local fates = {}
    for _, river in ipairs(lists.near(courses.rivers, lists.box(trunk.points), TOUCH)) do
      local is_slight = river.points:length() < SHORTEST_ALONE and not river.given
      local x, y = river.points:get(1)
      if river.ends == "river" and has_lost(river, mouth_of(river)) then
        fates[river] = not is_slight and courses:pooled(river)
      elseif
        is_slight
        and river.id ~= trunk.id
        and has_lost(river, x, y)
        and not lists.passing(courses.banks, x, y, TOUCH)
      then
        fates[river] = false
      end
    end
    for _, river in ipairs(courses.rivers) do
      gone[#gone + 1] = fates[river] == false and river or nil
      kept[#kept + 1] = fates[river] == nil and river or fates[river] or nil
    end
    courses.rivers = kept
  end
end

local function path_of(order, random)
  if order.shift then
    return order.old.points:move(order.shift)
  end
  local luck = random:fork(order.id)
  local path = outline.line(order.points, 1.5):wobble(2.6, 13, luck):wobble(0.9, 4.5, luck)
  return path:untangle():resample(1.5):smooth(1)
end

local function take_away(courses, orders)
  local by_id = lists.by_id(orders)
  courses.rivers = lists.where(courses.rivers, function(river)
    local order = by_id[river.id]
    return not (order and (order.edit.deleted or order.shift and courses.shores:longest(path_of(order))))
  end)
end

-- A lake is terminal unless a river leaves it.
local function lakes_of(courses, base, gone, new)
  local lakes, olds = {}, lists.by_id(base.lakes)
  local function leaves(rivers, lake)
    return lists.least(lists.near(rivers, lists.box(lake.rings[1]), TOUCH), function(river)
      return (lake.rings[1]:nearest(river.points:get(1)))
    end, TOUCH)
  end
  for index, lake in ipairs(courses.world.lakes) do
    lakes[index] = lake
    if olds[lake.id] ~= lake or leaves(gone, lake) or leaves(new, lake) then
      local is_terminal = not leaves(courses.rivers, lake) or nil
      if is_terminal ~= lake.terminal then
        lakes[index] = fmap.merged(lake)
        lakes[index].terminal = is_terminal
      end
    end
  end
  return table.move(courses.pools, 1, #courses.pools, #lakes + 1, lakes)
end

return {
  needs = { "land", "lakes", "elevation" },
  takes = orders_of.reshaping "rivers",
  run = function(world, orders, job)
    local courses, before, drawn = Courses.new(world, job.random), Shores.of(job.base), {}
    local drowned = courses.shores ~= before and before:gained_on(courses.shores):blur(2) -- a river may only graze it
    for _, river in ipairs(world.rivers) do
      if drowned and select(3, drowned:along(river.points)) > 0.01 then
        add_dry_parts(courses.rivers, river, courses)
      else
        table.insert(courses.rivers, river)
      end
    end
    take_away(courses, orders)
    if drowned then
      reach_water(courses, before)
    end
    tend_orphans(courses, lists.without(world.rivers, courses.rivers))
    for _, order in ipairs(orders) do
      if not order.edit.deleted then
        local known = order.shift and orders_of.shifted(order.old, order.shift) or { id = order.id }
        local river = courses:add(known, path_of(order, job.random))
        drawn[#drawn + 1] = river and river.points
        if not river then
          job.refuse(order, "%s has no dry land to run over")
        end
      end
    end
    local rivers = courses.rivers
    local lakes = lakes_of(courses, job.base, lists.without(world.rivers, rivers), lists.without(rivers, world.rivers))
    return { rivers = rivers, lakes = lakes, _courses = drawn[1] and drawn }
  end,
}
