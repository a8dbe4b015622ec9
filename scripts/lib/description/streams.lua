-- Gives each stated river its line: found or drawn, winding, past its towns, and each after the one that it joins.
local Banks = require "lib.description.banks"
local Courses = require "lib.description.courses"
local entries = require "lib.description.entries"
local fmap, line = require "fmap", require "fmap.line"
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local rules = require "lib.description.rules"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local STEP, SHORTEST, MOST_LOST = 1.5, 5, 40
local FARTHEST_STOP = 55 -- that a bend can still bring a river back to
local SWAYS = { 1, 0.5, 0 }

-- Bends a line so that it passes a place at arm's length: farther on the north, where its symbol is.
local function passing(path, place, is_stop)
  local away, along = path:nearest(place.x, place.y)
  local x, y, heading = shapes.heading_at(path, along)
  local wanted = rules.BESIDE + (1 + (place.y - y) / math.max(away, 0.01)) * (place.kind == "city" and 3.5 or 2)
  if away > wanted and not (is_stop and away < FARTHEST_STOP) then
    return path
  end
  local dx, dy = -math.sin(heading), math.cos(heading)
  if away > 0.1 then
    dx, dy = (x - place.x) / away, (y - place.y) / away
  end
  local points, gap, width = {}, path:length() / (#path - 1), math.max(16, away - wanted)
  for index, own_x, own_y in path:each() do
    local share = math.exp(-(((index - 1) * gap - along) / width) ^ 2) * (wanted - away)
    points[index] = { own_x + dx * share, own_y + dy * share }
  end
  return line.new(points):resample(STEP)
end

local function past_places(courses, river, path)
  local is_stop = {}
  for _, stop in ipairs(courses.all[river].way) do
    is_stop[stop] = true
  end
  for _, place in ipairs(courses.places) do
    if not river.is_drawn or river.tolerance > 0 or path:nearest(place.x, place.y) < 3 then
      path = passing(path, place, is_stop[place])
    end
  end
  return path
end

local function is_clear(courses, path)
  local body = path:slice(0, math.max(path:length() - 3, 1))
  for _, other in ipairs(courses.laid) do
    if body:crossings(other.points)[1] then
      return false
    end
  end
  return courses.coast.inland:along(body) > 0.8 and survey.inset(courses.world):along(body) > 1.6
end

local function winding(courses, river, route, random)
  local path
  for _, sway in ipairs(SWAYS) do
    path = route:resample(STEP):smooth(2.5 + 4 * sway):wobble(8 * sway, 38, random):wobble(3.6 * sway, 11, random)
    path = past_places(courses, river, path:wobble(sway, 4.5, random):untangle():resample(STEP):smooth(1))
    if is_clear(courses, path) then
      break
    end
  end
  return path
end

local function dry_part(courses, river)
  local longest
  for _, stretch in
    ipairs(river.points:resample(STEP):where(courses.coast.inland:min(survey.inset(courses.world) - 1.1), 0))
  do
    longest = longest and longest:length() > stretch:length() and longest or stretch
  end
  if not longest or longest:length() < SHORTEST then
    if river.name then
      entries.warn(river, "is left out: it is too short, or lies in the sea")
    end
    return nil
  elseif river.points:length() - longest:length() > MOST_LOST + 2 * river.tolerance and not river.is_optional then
    entries.warn(river, "runs partly through the sea, where it is left out")
  end
  return longest
end

-- A line may be drawn either way: the end in the greater water is its mouth. A lake may be a source too.
local function downstream(courses, banks, river, others)
  local function water_at(x, y)
    local found = banks:near(x, y, others)
    local is_tip = found and found.river and (found.along < 3 or found.along > found.bank:length() - 3)
    return found and not is_tip and found.water or 0
  end
  local path = river.points
  local first, last = water_at(path:get(1)), water_at(path:get(#path))
  local climbs = courses.heights:at(path:get(#path)) > courses.heights:at(path:get(1))
  if
    first > math.max(last, Banks.LAKE) or river.either_way and first <= Banks.LAKE and last <= Banks.LAKE and climbs
  then
    return path:reverse()
  end
  return path
end

local function others_than(river, rivers)
  local others = {}
  for _, other in ipairs(rivers) do
    others[#others + 1] = other ~= river and other.points and other or nil
  end
  return others
end

local function line_of(courses, banks, river, random)
  if not river.is_drawn then
    return winding(courses, river, courses:through_stops(river), random)
  end
  local path = past_places(courses, river, river.points)
  local x, y = path:get(#path)
  local onward = not banks:near(x, y, courses.laid) and courses:onward(river, path)
  if onward then
    path = line.join(path, winding(courses, river, onward, random)):resample(STEP)
  end
  x, y = path:get(1)
  local spring = banks:near(x, y, courses.laid)
  if spring and spring.water == Banks.LAKE and not spring.is_in and spring.away < 4 then
    return Banks.into(path:reverse(), spring):reverse()
  end
  return spring and spring.river and spring.away < 2 and path:slice(3) or path
end

local function lay(courses, banks, river, random)
  local path = line_of(courses, banks, river, random)
  local x, y = path:get(#path)
  local mouth, trunk = banks:near(x, y, courses.laid), courses.all[river].mouth
  if trunk and trunk.kind == "river" and trunk.points and not river.is_drawn then
    local away, along = trunk.points:nearest(x, y)
    mouth = { river = trunk, bank = trunk.points, away = away, along = along }
  end
  river.points, river.trunk = mouth and Banks.into(path, mouth) or path, mouth and mouth.river
  river.x, river.y = path:at(path:length() / 2)
  table.insert(courses.laid, river)
end

local function with_trunks(courses, banks, rivers)
  local kept, trunks = {}, {}
  for _, river in ipairs(rivers) do
    river.points = river.is_drawn and dry_part(courses, river) or nil
    kept[#kept + 1] = (river.points or not river.is_drawn) and river or nil
  end
  for _, river in ipairs(kept) do
    local mouth, others = courses.all[river].mouth, others_than(river, kept)
    if river.is_drawn then
      river.points = downstream(courses, banks, river, others)
      local x, y = river.points:get(#river.points)
      trunks[river] = (banks:near(x, y, others) or {}).river
    end
    trunks[river] = mouth and mouth.kind == "river" and mouth or trunks[river]
  end
  table.sort(kept, function(a, b) -- what is drawn cannot give way
    return (a.points and a.points:length() or 0) > (b.points and b.points:length() or 0)
  end)
  return kept, trunks
end

---@param world World
---@param ground { coast: Coast, elevation: Grid, entries: Entry[], links: table<Entry, Links> }
---@param random Random
---@return Entry[] rivers with their `points`, each after its `trunk`
return function(world, ground, random)
  local courses = Courses.new(world, ground, random:fork "whim")
  local banks = Banks.new(world, ground.coast.inland, courses.lakes)
  local rivers, trunks = with_trunks(courses, banks, kinds.only(ground.entries, "river"))
  local is_started = {}
  local function lay_after_trunk(river, above)
    local trunk = trunks[river]
    if not is_started[river] then
      is_started[river] = true
      if trunk and above[trunk] and not river.is_drawn then
        landmarks.reject(
          river,
          ('runs into "%s", which runs into it: one must go on to a lake or the sea'):format(trunk.name)
        )
      elseif trunk then
        lay_after_trunk(trunk, fmap.merged(above, { [river] = true }))
      end
      lay(courses, banks, river, random:fork(river.id))
    end
  end
  for _, river in ipairs(rivers) do
    lay_after_trunk(river, {})
  end
  return courses.laid
end
