-- Finds the rivers in painted water: what is long and thin, and no strait.
local flow, fmap, line = require "fmap.flow", require "fmap", require "fmap.line"
local masks = require "lib.pictures.masks"
local ponds = require "lib.pictures.ponds"

local streams = {}

local HALF_WIDTH = 9 -- of the widest river
local HALF_BODY = 12 -- of a sea or a lake, at its widest
local BRIDGE = 3 -- half the longest break in a line, as where a road crosses it
local SHORTEST, SHORTEST_BRANCH, JOINING = 36, 16, 8
local APART = 16 -- a line that stays nearer than this to a river is a second stroke of the same
local SLENDER, SLENDER_INLET = 5, 9 -- length against width; a stubbier arm of the sea is a fjord
local WIDE_STRAIT, LONG_STRAIT = 7, 90
local MOST, MOST_BRANCHES = 80, 40

-- One point for each place where a stroke meets something.
local function contacts(stroke, reach)
  local _, parts = (stroke * reach):components()
  local points = {}
  for index, part in ipairs(parts) do
    local _, x, y = (-stroke:distance_to { part.x, part.y }):peak(stroke)
    points[index] = { x, y }
  end
  return points
end

local function distances_from(costs, points)
  local totals, owners = flow.cheapest(costs, points)
  return totals:min(1e9), owners
end

-- With no water to end in, it ends at whichever of its two far ends is nearer to the sea.
local function loose_end(stroke, offshore)
  local _, x, y = stroke:peak()
  local _, first_x, first_y = distances_from(stroke, { x, y }):peak(stroke)
  local _, last_x, last_y = distances_from(stroke, { first_x, first_y }):peak(stroke)
  if offshore:at(first_x, first_y) < offshore:at(last_x, last_y) then
    return { { first_x, first_y } }
  end
  return { { last_x, last_y } }
end

-- A branch ends where it first comes close to an earlier route, whose number is given too.
local function until_joining(route, earlier)
  local points = {}
  for index, x, y in route:each() do
    points[index] = { x, y }
    for number, other in ipairs(earlier) do
      if other:nearest(x, y) < JOINING then
        return line.new(points), number
      end
    end
  end
  return route
end

-- A brush runs straighter than any river.
local function meandering(way, random)
  return way:resample(2):smooth(2.5):wobble(6, 27, random):wobble(4.2, 11, random):untangle():resample(2)
end

-- From the farthest spot that no line passes, down the middle of the stroke to its mouth, until all is covered.
local function traced_from(mouths, stroke, scene)
  local distances, owners = distances_from(stroke, mouths)
  local routes, traced, left, costs = {}, {}, stroke:copy(), stroke * scene.costs
  for _ = 1, MOST_BRANCHES do
    local _, x, y = distances:peak(left)
    local mouth = x and mouths[math.floor(owners:get(owners:cell_at(x, y)))]
    if not mouth then
      break
    end
    local route, trunk = until_joining(flow.route(costs, x, y, mouth[1], mouth[2]), routes)
    left:stamp(route, APART, 0)
    if route:length() > SHORTEST_BRANCH then
      local way = meandering(route, scene.random:at(x, y))
      if trunk then
        local distance, along = traced[trunk]:nearest(way:get(#way))
        local join_x, join_y = traced[trunk]:at(along + distance)
        way = line.join(way, { join_x, join_y })
      end
      routes[#routes + 1], traced[#traced + 1] = route, way
    end
  end
  return traced
end

local function is_strait(stroke, mouths, trunk, width)
  local through = mouths[2] and flow.route(stroke, mouths[1][1], mouths[1][2], mouths[2][1], mouths[2][2])
  return through and through:nearest(trunk:get(1)) < 20 and (width > WIDE_STRAIT or trunk:length() < LONG_STRAIT)
end

local function rivers_in(stroke, scene)
  local sea_mouths = contacts(stroke, scene.by_sea)
  local mouths = sea_mouths
  if not mouths[1] then
    mouths = { contacts(stroke, scene.by_edge)[1] or contacts(stroke, scene.by_lake)[1] }
  end
  local traced, length = traced_from(mouths[1] and mouths or loose_end(stroke, scene.offshore), stroke, scene), 0
  for _, way in ipairs(traced) do
    length = length + way:length()
  end
  if not traced[1] or scene.by_edge:mean(stroke) > 0.5 then
    return {}
  end
  local width = (stroke * scene.thin):mean() * stroke.cols * stroke.rows * stroke.cell * stroke.cell / length
  local least = math.max(SHORTEST, width * (sea_mouths[1] and SLENDER_INLET or SLENDER))
  if traced[1]:length() < least or is_strait(stroke, sea_mouths, traced[1], width) then
    return {}
  end
  return traced
end

local function scene_of(water, blue, random)
  local depth = (1 - water):distance()
  local bodies = masks.grown(masks.parts_touching(depth:above(HALF_WIDTH), depth:above(HALF_BODY)), HALF_WIDTH + 2)
    * water
  local thin = (water - bodies) * blue
  local strokes = masks.parts_where(masks.grown(thin, BRIDGE) * (1 - bodies), function(part)
    return part.right - part.left + part.bottom - part.top > SHORTEST
  end)
  if not masks.any(strokes) then
    return nil
  end
  local lakes = ponds.among(bodies)
  local offshore = (bodies - lakes):distance()
  return {
    strokes = strokes,
    thin = thin,
    random = random,
    offshore = offshore,
    by_sea = offshore:below(BRIDGE + 2),
    by_lake = masks.grown(lakes, BRIDGE + 2),
    by_edge = masks.inset(water):below(BRIDGE * 2),
    costs = 1 / ((1 - strokes):distance() + 0.1) ^ 2,
  }
end

---@param water Grid a mask of all that is painted as water, however thin
---@param blue Grid a mask of the part that is blue: a white crack between two colours is no river
---@param random Random
---@return { kind: string, points: Line }[] marks entries of `painted_marks`, each from its source, trunks first
---@return Grid strokes a mask of the paint that they stand for
function streams.find(water, blue, random)
  local scene, marks, used = scene_of(water, blue, random), {}, water * 0
  if not scene then
    return marks, used
  end
  local numbers, parts = scene.strokes:components()
  for number = 1, #parts do
    if #marks >= MOST then
      fmap.warn(("the picture has more than %d rivers: the rest are not drawn as rivers"):format(MOST))
      break
    end
    local stroke = numbers:equals(number)
    local rivers = rivers_in(stroke, scene)
    for _, way in ipairs(rivers) do
      marks[#marks + 1] = { kind = "river", points = way }
    end
    if rivers[1] then
      used = used + stroke
    end
  end
  return marks, used
end

-- A step to just within the shore of a lake that lies close by; or no points.
local function step_into(lakes, x, y)
  for _, lake in ipairs(lakes) do
    local shore = lake.rings[1]
    local distance, along = shore:nearest(x, y)
    if distance < APART and not shore:contains(x, y) then
      local shore_x, shore_y, dx, dy = shore:at(along)
      return { shore_x - dy * 3, shore_y + dx * 3 }
    end
  end
  return {}
end

---Lengthens the rivers that stop just short of a lake.
---@param rivers { points: Line }[]
---@param lakes { rings: Line[] }[]
function streams.reach(rivers, lakes)
  for _, river in ipairs(rivers) do
    local points = river.points
    river.points = line.join(step_into(lakes, points:get(1)), points, step_into(lakes, points:get(#points)))
  end
end

return streams
