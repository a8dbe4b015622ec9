-- Checks a saved world and a report against the rules that every map obeys. It shares no code with the engine.
local rules = {}

local BIN = 12

local function side(ax, ay, bx, by, px, py)
  return (bx - ax) * (py - ay) - (by - ay) * (px - ax)
end

-- Whether two segments cross, and do not merely touch.
local function cross(a, b, c, d)
  return side(a[1], a[2], b[1], b[2], c[1], c[2]) * side(a[1], a[2], b[1], b[2], d[1], d[2]) < -1e-12
    and side(c[1], c[2], d[1], d[2], a[1], a[2]) * side(c[1], c[2], d[1], d[2], b[1], b[2]) < -1e-12
end

local function distance_to_segment(p, a, b)
  local dx, dy = b[1] - a[1], b[2] - a[2]
  local t = math.max(0, math.min(1, ((p[1] - a[1]) * dx + (p[2] - a[2]) * dy) / (dx * dx + dy * dy + 1e-30)))
  return math.sqrt((a[1] + t * dx - p[1]) ^ 2 + (a[2] + t * dy - p[2]) ^ 2)
end

local function each_bin(a, b, reach, action)
  for row = (math.min(a[2], b[2]) - reach) // BIN, (math.max(a[2], b[2]) + reach) // BIN do
    for col = (math.min(a[1], b[1]) - reach) // BIN, (math.max(a[1], b[1]) + reach) // BIN do
      action(row * 1000 + col, row)
    end
  end
end

-- Segments, sorted into squares and into rows.
local Index = {}
Index.__index = Index

local function index_of(lines)
  local self = setmetatable({ bins = {}, rows = {} }, Index)
  for owner, points in ipairs(lines) do
    for i = 2, #points do
      local segment = { points[i - 1], points[i], owner = owner }
      each_bin(segment[1], segment[2], 0, function(key, row)
        self.bins[key], self.rows[row] = self.bins[key] or {}, self.rows[row] or {}
        table.insert(self.bins[key], segment)
        self.rows[row][segment] = true
      end)
    end
  end
  return self
end

function Index:find(a, b, reach, test)
  local found
  each_bin(a, b, reach, function(key)
    for _, segment in ipairs(self.bins[key] or {}) do
      found = found or test(segment) and segment
    end
  end)
  return found
end

function Index:crossed_by(a, b, except)
  return self:find(a, b, 0, function(segment)
    return segment.owner ~= except and cross(a, b, segment[1], segment[2])
  end)
end

function Index:near(p, reach, except)
  return self:find(p, p, reach, function(segment)
    return segment.owner ~= except and distance_to_segment(p, segment[1], segment[2]) <= reach
  end)
end

function Index:contains(p)
  local inside = false
  for segment in pairs(self.rows[p[2] // BIN] or {}) do
    local a, b = segment[1], segment[2]
    if (a[2] > p[2]) ~= (b[2] > p[2]) and p[1] < a[1] + (b[1] - a[1]) * (p[2] - a[2]) / (b[2] - a[2]) then
      inside = not inside
    end
  end
  return inside
end

local function gather(features, key)
  local lines = {}
  for _, feature in ipairs(features) do
    for _, points in ipairs(key == "rings" and feature.rings or { feature.points }) do
      lines[#lines + 1] = points
    end
  end
  return index_of(lines)
end

local function check_river(map, number, river)
  local points, last = river.points, river.points[#river.points]
  for i = 2, #points do
    local a, b = points[i - 1], points[i]
    map.expect(b[3] <= a[3], "a river climbs", b)
    map.expect(not map.rivers:crossed_by(a, b), "a river crosses a river", b)
    map.expect(not map.lakes:crossed_by(a, b) and not map.land:crossed_by(a, b), "a river crosses a shore", b)
    map.expect(i == #points or map.is_dry(b) or map.is_at_edge(b), "a river runs over water", b)
  end
  local joined = river.ends == "river" and map.rivers:near(last, 0.02, number)
  local arrives = ({
    sea = map.land:near(last, 0.02),
    lake = map.lakes:near(last, 0.02),
    river = joined,
    edge = map.is_at_edge(last),
  })[river.ends]
  map.expect(arrives, "a river ends on dry land", last)
  map.expect(not joined or math.min(joined[1][3], joined[2][3]) <= last[3], "a river climbs into another", last)
end

local function check_lakes(map)
  for _, lake in ipairs(map.world.lakes) do
    local shore, outlets = index_of(lake.rings), 0
    for _, river in ipairs(map.world.rivers) do
      outlets = outlets + (shore:near(river.points[1], 0.02) and 1 or 0)
    end
    for _, point in ipairs(outlets == 0 and lake.rings[1] or {}) do
      outlets = map.is_at_edge(point) and 1 or outlets -- it may be beyond a window
    end
    map.expect(outlets == 1 or lake.terminal, ("a lake has %d outlets"):format(outlets), lake.rings[1][1])
  end
end

local function check_roads(map)
  local stops, bridges = {}, {}
  for index, place in ipairs(map.world.places) do
    stops[index] = { { place.x, place.y }, { place.x, place.y } }
  end
  for index, bridge in ipairs(map.world.bridges) do
    bridges[index] = { { bridge.x, bridge.y }, { bridge.x, bridge.y } }
  end
  local waded = {}
  for index, place in ipairs(map.world.places) do
    waded[#waded + 1] = place.kind == "ford" and stops[index] or nil
  end
  stops, bridges, waded = index_of(stops), index_of(bridges), index_of(waded)
  local roads = gather(map.world.roads)
  for number, road in ipairs(map.world.roads) do
    local points = road.points
    for i = 2, #points do
      map.expect(map.is_dry(points[i]) or map.is_at_edge(points[i]), "a road runs over water", points[i])
      local fords = map.rivers:crossed_by(points[i - 1], points[i]) and not bridges:near(points[i], 5)
      map.expect(not fords or waded:near(points[i], 17), "a road crosses a river with no bridge", points[i])
    end
    for _, tip in ipairs { points[1], points[#points] } do
      map.expect(map.is_at_edge(tip) or stops:near(tip, 0.1) or roads:near(tip, 0.1, number), "a road breaks off", tip)
    end
  end
end

local function check_footings(map)
  for _, list in ipairs { map.world.places, map.report.symbols } do
    for _, thing in ipairs(list) do
      local foot = { thing.x, thing.y }
      local in_river = map.rivers:find(foot, foot, 5, function(segment)
        return distance_to_segment(foot, segment[1], segment[2]) < segment[1][4] / 2
      end)
      map.expect(map.is_dry(foot) and (not in_river or thing.kind == "ford"), thing.kind .. " stands in water", foot)
    end
  end
end

local function check_labels(map)
  local boxes, texts = {}, {}
  for _, label in ipairs(map.report.labels) do
    map.expect(#label.glyphs > 0, label.text .. " has no letters", { 0, 0 })
    for _, g in ipairs(label.glyphs) do
      local box = { { g[1], g[2] }, { g[3], g[4] }, { g[5], g[6] }, { g[7], g[8] }, { g[1], g[2] } }
      boxes[#boxes + 1], texts[#boxes + 1] = box, label
    end
  end
  local letters = index_of(boxes)
  for number, box in ipairs(boxes) do
    local label = texts[number]
    for i = 1, 4 do
      local a, b = box[i], box[i + 1]
      map.expect(
        a[1] > 0 and a[2] > 0 and a[1] < map.world.width and a[2] < map.world.height,
        label.text .. " leaves the page",
        a
      )
      map.expect(
        not map.land:crossed_by(a, b) and not map.lakes:crossed_by(a, b),
        label.text .. " lies across a shore",
        a
      )
      map.expect(
        map.is_dry(a) == map.is_dry { label.glyphs[1][1], label.glyphs[1][2] },
        label.text .. " spans a shore",
        a
      )
      local touched = letters:find(a, b, 0.2, function(segment)
        local close = cross(a, b, segment[1], segment[2]) or distance_to_segment(a, segment[1], segment[2]) < 0.2
        return texts[segment.owner] ~= label and close
      end)
      map.expect(not touched, label.text .. " touches another label", a)
    end
  end
end

local function check_names(map)
  local seen = {}
  for _, kind in ipairs { "places", "realms", "regions", "rivers", "lakes" } do
    for _, feature in ipairs(map.world[kind]) do
      map.expect(
        feature.label == false or feature.name and not seen[feature.name], -- a river may have several reaches
        "a name is missing or used twice: " .. tostring(feature.name),
        { 0, 0 }
      )
      seen[feature.label ~= false and feature.name or ""] = true
    end
  end
end

-- Each broken rule once, with the first place where it breaks.
function rules.broken(world, report)
  local problems, seen = {}, {}
  local map = { world = world, report = report, rivers = gather(world.rivers) }
  map.land, map.lakes = gather(world.land, "rings"), gather(world.lakes, "rings")
  function map.expect(holds, problem, where)
    if not holds and not seen[problem] then
      seen[problem], problems[#problems + 1] = true, ("%s at %.1f, %.1f"):format(problem, where[1], where[2])
    end
  end
  function map.is_at_edge(point)
    return math.min(point[1], point[2], world.width - point[1], world.height - point[2]) < 2
  end
  function map.is_dry(point)
    return map.land:contains(point) and not map.lakes:contains(point)
  end
  for number, river in ipairs(world.rivers) do
    check_river(map, number, river)
  end
  for _, check in ipairs { check_lakes, check_roads, check_footings, check_labels, check_names } do
    check(map)
  end
  return problems
end

return rules
