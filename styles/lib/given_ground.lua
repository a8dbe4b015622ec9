-- The ground of the features that the user named or zoomed in on, which no ornament may cover.
local fmap, grid = require "fmap", require "fmap.grid"

local given_ground = {}

local CELL = 4
local LARGEST_WHOLE = 60000 -- the area of a land or a realm that can spare a corner
local HEART = 34 -- the radius that is kept free in such an area
local ROUND = { sea = 16, bay = 22, range = 26, peak = 16 } -- by the way of its label: room for that, and for the peaks
local USUAL_ROUND = 12
local LABEL_REACH = 22 -- to each side of a point

---@class GivenGround
---@field features Found[] each with its `heart`
---@field bars Grid[] cost grids: one that bars all of each feature, and one that bars only its heart; or none

local function way_of(found)
  return type(found.about.label) == "table" and found.about.label.way
end

local function heart_of(found, blank)
  if found.points then
    local x, y = found.points:at(found.points:length() / 2)
    return { x, y }
  elseif found.rings and way_of(found) ~= "sea" then
    local depth, x, y = (1 - blank:copy():fill(found.rings)):distance():peak()
    if depth > 0 then
      return { x, y }
    end
  end
  return { found.x, found.y }
end

local function mark(found, whole, hearts)
  local radius = ROUND[way_of(found)] or USUAL_ROUND
  local area = found.rings and math.abs(found.rings[1]:area()) or 0
  local is_large = area > LARGEST_WHOLE
  hearts:stamp(found.heart, is_large and HEART or math.min(radius, HEART))
  local is_open_sea = way_of(found) == "sea" and area > LARGEST_WHOLE / 4 -- which is where ornaments belong
  if is_large and not (found.points or is_open_sea) then
    whole:stamp(found.heart, HEART * 2)
  elseif (found.rings or found.points) and not is_open_sea then
    whole:fill(found.rings or {}):stamp(found.points or found.rings, math.min(radius, ROUND.range))
  else
    whole:stamp({ found.x - LABEL_REACH, found.y, found.x + LABEL_REACH, found.y }, radius)
  end
end

---@param map Map
---@return GivenGround
function given_ground.of(map)
  local kept = map.layout.kept
  if not kept.given_ground then
    local features, bars = {}, {}
    for _, found in ipairs(fmap.features(map.world)) do
      local is_subject = map.world.inset and found.feature.name == map.world.title
      if (found.feature.given or is_subject) and found.feature.name then
        features[#features + 1] = found
      end
    end
    if features[1] then
      local blank = grid.new { like = map.world.page, cell = CELL }
      local whole, hearts = blank:copy(), blank:copy()
      for _, found in ipairs(features) do
        found.heart = heart_of(found, blank)
        mark(found, whole, hearts)
      end
      bars = { whole:max(hearts) * map.layout.BARRED, hearts * map.layout.BARRED }
    end
    kept.given_ground = { features = features, bars = bars }
  end
  return kept.given_ground
end

---The names of those whose heart lies in a box.
---@param map Map
---@param box Line
---@return string[]
function given_ground.covered_by(map, box)
  local names = {}
  for _, found in ipairs(given_ground.of(map).features) do
    if box:contains(table.unpack(found.heart)) then
      names[#names + 1] = found.feature.name
    end
  end
  return names
end

return given_ground
