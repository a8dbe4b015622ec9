-- Finds an ornament's place: where the layer's `at` says, or else wherever it spoils least. Then it stands there,
-- unless the user has moved it.
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"
local berths = require "lib.berths"
local given_ground = require "lib.given_ground"
local movable = require "lib.movable"
local room = require "lib.room"
local survey = require "lib.survey"

local placing = { OFF_NAMES = 4 }

local box_of = movable.box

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
local GLADE, GLADE_STEP = 17, 11 -- the widest that a clearing reaches beyond an ornament, and how often that varies

---A layer's priority, which is higher when it has been told where to go.
---@param usual number
---@return fun(options: table): number
function placing.priority(usual)
  return function(options)
    return options.at and usual + 15 or usual
  end
end

---Whether any of a box's edge lies on land, where an ornament needs something behind it.
---@param map Map
---@param frame { x: number, y: number, scale: number }
---@param width number
---@param height number
---@return boolean
function placing.is_on_land(map, frame, width, height)
  return select(3, survey.shore(map.world):along(box_of(frame, width, height):resample(4))) > 0
end

local function on_page(map, x, y, scale, width, height)
  local function within(middle, length, side)
    local least = math.min(map.layout.margin + PADDING + length * scale / 2, side / 2)
    return math.max(least, math.min(middle, side - least))
  end
  return { x = within(x, width, map.world.width), y = within(y, height, map.world.height), scale = scale }
end

local function nearest_clear(map, x, y, largest, width, height, spared)
  local bars = (movable.taken_at_home(map) + room.off_page(map, PADDING - 3)):above(0) * map.layout.BARRED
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
  local largest = berths.largest(map)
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

local function warn_of_covered(map, noun, box)
  for _, symbol in ipairs(map.layout.symbols) do
    local covered = symbol.place or symbol.feature
    if covered and box:contains(symbol.x, symbol.y) then
      fmap.warn(('the %s covers "%s"'):format(noun, covered.name or symbol.kind))
    end
  end
end

local function checked_as_told(map, noun, width, height)
  local frame = as_told(map, noun, width, height)
  local box = box_of(frame, width, height)
  for _, other in ipairs(map.layout.kept.ornaments or {}) do
    if box:crossings(other)[1] or other:contains(frame.x, frame.y) or box:contains(other:get(1)) then
      fmap.warn(("the %s overlaps another ornament: give one of them another `at`"):format(noun))
    end
  end
  return frame
end

-- Trees, peaks and fields draw back unevenly, and least at the corners, so that they leave no square.
local function clear_glade(map, frame, outline)
  local _, _, right, bottom = outline:bounds()
  for _, x, y in outline:resample(GLADE_STEP):each() do
    local cornered = math.abs((x - frame.x) / (right - frame.x) * (y - frame.y) / (bottom - frame.y))
    map.layout:cross({ x, y }, GLADE * frame.scale * math.max(1 - cornered ^ 2, 0) * map.random:at(x, y)(0.4, 1), 10)
  end
end

---@class Ornament
---@field ornament string its name in an edit
---@field title string its name in the editor, and in messages
---@field width number
---@field height number
---@field is_round boolean? it fills only the ellipse within the box

---Finds an ornament's own place, and records it in `layout.kept.ornaments`.
---@param map Map
---@param ornament Ornament
---@param charm Grid higher where its centre would look better
---@return { x: number, y: number, scale: number }? home for its centre
function placing.find(map, ornament, charm)
  local kept, width, height = map.layout.kept, ornament.width, ornament.height
  local home
  if map.options.at then
    home = checked_as_told(map, ornament.title:lower(), width, height)
  else
    home = sparing(map, function(spared)
      return berths.anywhere(map, width, height, charm, spared)
    end)
  end
  kept.ornaments = kept.ornaments or {}
  kept.ornaments[#kept.ornaments + 1] = home and box_of(home, width, height)
  return home
end

---Claims room for an ornament at its own place, or where the user moved it.
---@param map Map
---@param ornament Ornament
---@param home { x: number, y: number, scale: number }?
---@return { x: number, y: number, scale: number }? frame for its centre
function placing.stand(map, ornament, home)
  local thing, noun = fmap.merged(ornament, { air = placing.OFF_NAMES }), ornament.title:lower()
  local frame = home and movable.stand(map, thing, home)
  if not frame then
    return nil
  end
  local box = box_of(frame, thing.width, thing.height)
  if placing.is_on_land(map, frame, thing.width, thing.height) then
    clear_glade(map, frame, movable.outline(thing, frame))
  end
  if map.options.at or frame ~= home then
    warn_of_covered(map, noun, box)
  end
  for _, name in ipairs(given_ground.covered_by(map, box)) do
    fmap.warn(('the %s covers "%s"'):format(noun, name))
  end
  return frame
end

---Both of those.
---@param map Map
---@param ornament Ornament
---@param charm Grid
---@return { x: number, y: number, scale: number }? frame
function placing.claim(map, ornament, charm)
  return placing.stand(map, ornament, placing.find(map, ornament, charm))
end

---Claims room for a scale: under the title, which keeps some for it, or else wherever it fits.
---@param map Map
---@param ornament Ornament
---@return { x: number, y: number, scale: number }? frame
function placing.claim_scale(map, ornament)
  local kept = map.layout.kept
  if map.options.at or not kept.scale then
    kept.scale = placing.find(map, ornament, -survey.inset(map.world))
  end
  return placing.stand(map, ornament, kept.scale)
end

return placing
