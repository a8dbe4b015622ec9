-- Makes random descriptions that can hold, and checks a saved world against one. It shares no code with the engine.
local found = require "spec.support.found"
local grid, line, noise = require "fmap.grid", require "fmap.line", require "fmap.noise"

local descriptions = {}

local WIDTH, HEIGHT, MILES = 1000, 750, 0.6 -- to a map unit
local WAYS = { [0] = "east", "southeast", "south", "southwest", "west", "northwest", "north", "northeast" }
local SIDES = { "west", "east", "north", "south" }

local function part_of(x, y)
  local word = (y < HEIGHT / 3 and "north" or y > HEIGHT * 2 / 3 and "south" or "")
    .. (x < WIDTH / 3 and "west" or x > WIDTH * 2 / 3 and "east" or "")
  return word == "" and "middle" or word
end

-- Each entry has a true position, and says something true of it.
function descriptions.random(seed)
  local random, truths = noise.random(seed), {}
  local side = random:pick(SIDES)
  local list = { across = "600 miles", { kind = "sea", name = "Great Water", at = side } }
  local function spot()
    for _ = 1, 200 do
      local x = random(side == "west" and 270 or 90, side == "east" and 730 or 910)
      local y = random(side == "north" and 230 or 90, side == "south" and 520 or 660)
      local nearest = math.huge
      for _, truth in ipairs(truths) do
        nearest = math.min(nearest, found.distance(truth, { x, y }))
      end
      if nearest > 115 then
        return x // 1, y // 1
      end
    end
  end
  local function add(kind, name)
    local x, y = spot()
    local entry, dice, other = { kind = kind, name = name }, random(), truths[1] and random:pick(truths)
    if not x or dice < 0.15 then
      x = nil
    elseif dice < 0.35 then
      entry.x, entry.y = x, y
    elseif dice < 0.65 or not other then
      entry.at = part_of(x, y)
    else
      entry.from, entry.toward = other.name, WAYS[(math.atan(y - other[2], x - other[1]) / math.pi * 4 + 0.5) // 1 % 8]
      entry.distance = random:chance(0.75) and ("%.0f miles"):format(found.distance(other, { x, y }) * MILES) or nil
    end
    truths[#truths + 1], list[#list + 1] = x and { x, y, name = name }, entry
    return entry
  end
  add("city", "Seat")
  add("range", "High Range")
  add("town", "Ford")
  add("castle", "Hold")
  for _, kind in ipairs(random:shuffled { "forest", "marsh", "desert", "hills", "lake", "peak" }) do
    if random:chance(0.5) then
      add(kind, "Named " .. kind)
      local member = kind == "lake" and { on = "Named lake" } or kind ~= "peak" and { within = "Named " .. kind }
      if member and random:chance(0.4) then
        member.kind, member.name, list[#list + 1] = "village", "By the " .. kind, member
      end
    end
  end
  for _, entry in ipairs {
    { kind = "town", name = "Haven", on = "coast", within = "Crown" },
    { kind = "realm", name = "Crown", capital = "Seat" },
    {
      kind = "river",
      name = "Long River",
      from = "High Range",
      via = { random:pick { "Seat", "Ford" } },
      to = "Great Water",
    },
    { kind = "journey", name = "The Flight", via = { "Hold", "Seat", "Haven" } },
    random:chance(0.5) and { kind = "road", name = "Old Road", from = "Ford", to = "Hold" },
    random:chance(0.5) and { kind = "village", name = "Riverside", on = "Long River" },
    random:chance(0.4) and { kind = "island", name = "Far Isle", within = "Great Water" },
    random:chance(0.4) and { kind = "bay", name = "Safe Bay" },
    random:chance(0.4) and { kind = "river", name = "Little River", to = "Long River" },
  } do
    list[#list + 1] = entry or nil
  end
  return list
end

function descriptions.as_lua(list)
  local function written(value)
    if type(value) ~= "table" then
      return ("%q"):format(value)
    end
    local parts = {}
    for key, item in pairs(value) do
      parts[#parts + 1] = not math.type(key) and key .. " = " .. written(item) or nil
    end
    table.sort(parts)
    for _, item in ipairs(value) do
      parts[#parts + 1] = (value == list and "\n" or "") .. written(item)
    end
    return "{ " .. table.concat(parts, ", ") .. " }"
  end
  return "return " .. written(list)
end

local function distance_to(features, x, y)
  local least = math.huge
  for _, feature in ipairs(features) do
    local lines = feature.points and { feature.points } or feature.rings or { { { feature.x, feature.y } } }
    for _, points in ipairs(lines) do
      least = math.min(least, (found.line(points):nearest(x, y)))
    end
  end
  return least
end

local function middle_of(feature)
  if feature.x then
    return feature.x, feature.y
  end
  local left, top, right, bottom = found.line(feature.points or feature.rings[1]):bounds()
  return (left + right) / 2, (top + bottom) / 2
end

local CHECKS = {}

function CHECKS.x(_, entry, own)
  local x, y = middle_of(own[1])
  return found.distance({ x, y }, { entry.x, entry.y }) < (own[1].realm and 0.01 or 15)
end

function CHECKS.at(_, entry, own)
  local x, y = middle_of(own[1])
  local slack = own[1].realm and 0.07 or 0.09
  local function fits(share, low, high)
    if entry.at:find(low) or entry.at:find(high) then
      return math.abs(share - (entry.at:find(low) and 0 or 1)) < 1 / 3 + slack
    end
    return entry.at ~= "middle" or math.abs(share - 0.5) < 1 / 6 + slack
  end
  return fits(x / WIDTH, "west", "east") and fits(y / HEIGHT, "north", "south")
end

function CHECKS.toward(map, entry, own)
  local x, y = middle_of(own[1])
  local from_x, from_y = middle_of(map.named[entry.from][1])
  local away, turn = found.distance({ x, y }, { from_x, from_y }), math.atan(y - from_y, x - from_x) / math.pi * 4
  local blur = (own[1].realm and 2 or 14) + (map.named[entry.from][1].realm and 0 or 14)
  local wanted = entry.distance and entry.distance:match "%d+" / MILES or away
  for step, word in pairs(WAYS) do
    if word == entry.toward then
      local astray = math.abs((turn - step + 4) % 8 - 4) * math.pi / 4
      return (astray - math.rad(25)) * away < blur and math.abs(away - wanted) < wanted * 0.1 + blur
    end
  end
end

function CHECKS.on(map, entry, own)
  return distance_to(entry.on == "coast" and map.world.land or map.named[entry.on], own[1].x, own[1].y) < 19
end

function CHECKS.within(map, entry, own)
  local holder = map.named[entry.within]
  return entry.kind == "island" and distance_to(holder, own[1].x, own[1].y) < 120
    or found.is_within(holder, own[1].x, own[1].y)
end

function CHECKS.capital(map, entry, own)
  local seat = map.named[entry.capital][1]
  return own[1].capital == seat.id and seat.realm == own[1].id and found.is_within(own, seat.x, seat.y)
end

function CHECKS.via(map, entry, own)
  for _, name in ipairs(entry.via) do
    if distance_to(own, middle_of(map.named[name][1])) > (entry.kind == "river" and 19 or 0.1) then
      return false
    end
  end
  return true
end

function CHECKS.to(map, entry, own)
  local last, goal = own[#own].points[#own[#own].points], map.named[entry.to]
  if goal[1].kind == "sea" then
    return own[#own].ends == "sea" and found.distance(last, { goal[1].x, goal[1].y }) < 520
  end
  return distance_to(goal, last[1], last[2]) < 0.1
end

function CHECKS.from(map, entry, own)
  return not own[1].points or entry.toward or distance_to(map.named[entry.from], table.unpack(own[1].points[1])) < 40
end

local function has_cover(map, own, ...)
  local inside, numbers = grid.new({ like = map.biome }):fill(found.line(own[1].rings[1])) * map.elevation:above(0), {}
  for number, biome in ipairs(map.world.biomes) do
    numbers[number] = table.concat({ ... }, " "):find(biome.cover or "none") and 1 or 0
  end
  return map.biome:lookup(numbers):mean(inside) > 0.55
end

-- The ground falls along it, and is no lower a little to either side.
local function has_valley(map, own)
  local path, faults, count = found.line(own[1].points), 0, 0
  for along = 20, path:length() - 20, 10 do
    local x, y, dx, dy = path:at(along)
    local floor, above_x, above_y = map.elevation:at(x, y), path:at(along - 10)
    local sides = math.min(map.elevation:at(x - dy * 9, y + dx * 9), map.elevation:at(x + dy * 9, y - dx * 9))
    count = count + 1
    if floor > map.elevation:at(above_x, above_y) + 0.004 or sides > 0 and sides < floor - 0.004 then
      faults = faults + 1
    end
  end
  return faults <= count * 0.1
end

function CHECKS.kind(map, entry, own)
  local x, y = middle_of(own[1])
  if entry.kind == "sea" or entry.kind == "bay" then
    return not found.is_within(map.world.land, x, y)
  elseif entry.kind == "island" then
    return found.is_within(map.world.land, x, y) and math.abs(found.line(own[1].rings[1]):area()) < 30000
  elseif entry.kind == "range" then
    return select(2, map.elevation:along(found.line(own[1].points))) > 0.45
  elseif entry.kind == "peak" or entry.kind == "hills" then
    return select(3, map.elevation:along(line.ellipse(x, y, 12))) > (entry.kind == "peak" and 0.5 or 0.16)
  elseif entry.kind == "forest" then
    return has_cover(map, own, "broadleaf", "conifer", "jungle")
  elseif entry.kind == "marsh" or entry.kind == "desert" then
    return has_cover(map, own, entry.kind)
  elseif entry.kind == "journey" then
    return math.abs(own[1].km - found.line(own[1].points):length() * map.world.scale.km_per_unit) < 0.01
  end
  return entry.kind ~= "river" or has_valley(map, own)
end

-- Each statement that the world does not bear out, and each name that is not drawn.
function descriptions.unmet(list, world, report)
  local map, problems, drawn = { world = world, named = {} }, {}, {}
  map.elevation, map.biome = grid.unpack(world.elevation.grid), grid.unpack(world.biome.grid)
  for _, key in ipairs { "places", "regions", "rivers", "lakes", "roads", "realms", "journeys" } do
    for _, feature in ipairs(world[key]) do
      map.named[feature.name or ""] = map.named[feature.name or ""] or {}
      table.insert(map.named[feature.name or ""], feature)
    end
  end
  for _, label in ipairs(report.labels) do
    drawn[label.text:upper()] = true
  end
  for _, entry in ipairs(list) do
    problems[#problems + 1] = not drawn[entry.name:upper()] and entry.name .. " is not drawn" or nil
    for key, check in pairs(CHECKS) do
      if entry[key] and not (map.named[entry.name] and check(map, entry, map.named[entry.name])) then
        problems[#problems + 1] = ("%s fails its `%s`"):format(entry.name, key)
      end
    end
  end
  return problems
end

return descriptions
