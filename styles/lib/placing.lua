-- Finds an ornament's place: where the layer's `at` says, or else wherever it spoils least.
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"
local given_ground = require "lib.given_ground"
local room = require "lib.room"

local placing = {}

local PARTS = { -- as shares of the page
  northwest = { 0, 0 },
  north = { 0.5, 0 },
  northeast = { 1, 0 },
  west = { 0, 0.5 },
  middle = { 0.5, 0.5 },
  east = { 1, 0.5 },
  southwest = { 0, 1 },
  south = { 0.5, 1 },
  southeast = { 1, 1 },
}
local PADDING, REACH = 7, 190 -- from the frame, and from the very corner

---A layer's priority, which is higher when it has been told where to go.
---@param usual number
---@return fun(options: table): number
function placing.priority(usual)
  return function(options)
    return options.at and usual + 15 or usual
  end
end

local function box_of(frame, width, height)
  width, height = width * frame.scale, height * frame.scale
  return line.box(frame.x - width / 2, frame.y - height / 2, width, height)
end

local function on_page(map, x, y, scale, width, height)
  local function within(middle, length, side)
    local least = math.min(map.layout.margin + PADDING + length * scale / 2, side / 2)
    return math.max(least, math.min(middle, side - least))
  end
  return { x = within(x, width, map.world.width), y = within(y, height, map.world.height), scale = scale }
end

local function nearest_clear(map, x, y, largest, width, height, spared)
  local bars = (map.layout.taken + room.off_page(map, PADDING - 3)):above(0) * map.layout.BARRED
  for _, shrink in ipairs { 1, 0.85, 0.7 } do
    local best = on_page(map, x, y, largest * shrink, width, height)
    local away = bars:distance_to { best.x, best.y }
    local spots = line.join({ best.x, best.y }, noise.scatter { within = away:below(REACH), first = -away, gap = 4 })
    local search = { length = width * best.scale, height = height * best.scale, around = spots, tries = #spots }
    local strip = raster.fit(fmap.merged(search, { costs = { bars, spared }, patience = 100 }))
    if strip then
      best.x, best.y = strip:at(strip:length() / 2)
      return best
    end
  end
end

-- Tries to spare all of what the user named, then only the heart of each, then none.
local function sparing(map, find)
  for _, spared in ipairs(given_ground.of(map).bars) do
    local frame = find(spared)
    if frame then
      return frame
    end
  end
  return find()
end

-- The nearest spot at which it covers no place, if need be smaller.
local function near(map, x, y, largest, width, height)
  local frame = sparing(map, function(spared)
    return nearest_clear(map, x, y, largest, width, height, spared)
  end)
  return frame or on_page(map, x, y, largest * 0.7, width, height)
end

local function as_told(map, noun, width, height)
  local at, world = map.options.at, map.world
  local largest = math.min(1, math.sqrt(world.width * world.height / 650000))
  if type(at) == "string" then
    local share = fmap.choose(PARTS, at, "part of the page")
    return near(map, share[1] * world.width, share[2] * world.height, largest, width, height)
  end
  local x, y = type(at) == "table" and (at.x or at[1]), type(at) == "table" and (at.y or at[2])
  if type(x) ~= "number" or type(y) ~= "number" then
    error(('`at` of the %s must be { x, y }, or a part of the page such as "southwest"'):format(noun))
  end
  local frame = on_page(map, x, y, largest, width, height)
  if math.abs(frame.x - x) + math.abs(frame.y - y) > PADDING then
    fmap.warn(("the %s at %g, %g would leave the map, so it is at %.0f, %.0f"):format(noun, x, y, frame.x, frame.y))
  end
  return frame
end

local function claim_as_told(map, noun, width, height)
  local frame = as_told(map, noun, width, height)
  local box = box_of(frame, width, height)
  for _, symbol in ipairs(map.layout.symbols) do
    local covered = symbol.place or symbol.feature
    if covered and box:contains(symbol.x, symbol.y) then
      fmap.warn(('the %s covers "%s"'):format(noun, covered.name or symbol.kind))
    end
  end
  for _, other in ipairs(map.layout.kept.ornaments or {}) do
    if box:crossings(other)[1] or other:contains(frame.x, frame.y) or box:contains(other:get(1)) then
      fmap.warn(("the %s overlaps another ornament: give one of them another `at`"):format(noun))
    end
  end
  map.layout:claim_area(box, 1)
  return frame
end

---Claims room for a box, and records it in `layout.kept.ornaments`.
---@param map Map
---@param noun string for messages
---@param width number
---@param height number
---@param charm Grid higher where its centre would look better
---@return { x: number, y: number, scale: number }? frame for its centre
function placing.claim(map, noun, width, height, charm)
  local kept = map.layout.kept
  local frame
  if map.options.at then
    frame = claim_as_told(map, noun, width, height)
  else
    frame = sparing(map, function(spared)
      return room.claim_box(map, width, height, charm, spared)
    end)
  end
  for _, name in ipairs(frame and given_ground.covered_by(map, box_of(frame, width, height)) or {}) do
    fmap.warn(('the %s covers "%s"'):format(noun, name))
  end
  kept.ornaments = kept.ornaments or {}
  kept.ornaments[#kept.ornaments + 1] = frame and box_of(frame, width, height)
  return frame
end

return placing
