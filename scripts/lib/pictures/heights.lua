-- What a heightmap's numbers mean: where its sea is, and how high its land.
local fmap = require "fmap"
local masks = require "lib.pictures.masks"
local reading = require "lib.pictures.reading"
local shapes = require "lib.shapes"
local user_picture = require "lib.user_picture"

local heights = { USUAL_SEA_LEVEL = 0.2 }

local WHITE_16 = 65535
local WHITE_METRES = 4500 -- real ground of this height counts as a picture's white
local HIGHEST_METRES, LOWEST_METRES = 9000, -11000
local LEAST_SEA_GAP, LEAST_FLAT_LAKE = 3000, 150 -- areas

local read = {}

-- Signed metres that were saved as unsigned: the depths lie just under white, far from all the heights.
local function unwrapped(values)
  local deep, low = values:above(WHITE_16 + LOWEST_METRES), values:below(HIGHEST_METRES)
  if not masks.any(deep) or (deep + low):mean() < 1 or not masks.any(low) then
    return values
  end
  local some, more, most = values:quantile(0.8, low), values:quantile(0.9, low), values:peak(low)
  return some < more and more < most and values - deep * (WHITE_16 + 1) or values
end

-- A 16-bit picture that the usual sea would drown whole holds metres, and fractions from 0 to 1 are shades.
local function interpreted(map)
  if map.white == WHITE_16 then
    map.values = unwrapped(map.values)
  end
  local known = map.missing and 1 - map.missing
  map.highest, map.lowest = map.values:peak(known), -((-map.values):peak(known) or 0)
  if not map.highest then
    return map
  elseif not map.white and not map.km and map.lowest >= 0 and map.highest <= 1 then
    map.white = 1
  elseif map.white and map.white >= WHITE_16 and map.highest < map.white * heights.USUAL_SEA_LEVEL then
    map.in_metres = true
  end
  map.in_metres = map.in_metres or not map.white
  return map
end

local function file_at(path)
  if not read[path] then
    local map = interpreted(reading(fmap.read_heights, path))
    if not map.highest then
      fmap.reject(path, nil, "it holds no heights: every sample is marked as having no data")
    end
    read[path] = map
  end
  return read[path]
end

---The size of a map of the ground's shape.
---@param path string
---@return integer width
---@return integer height
function heights.size(path)
  local map = file_at(path)
  local width, height = table.unpack(map.km or { map.values.cols, map.values.rows })
  local scale = 2400 / math.max(width, height)
  return math.max(math.floor(width * scale + 0.5), 240), math.max(math.floor(height * scale + 0.5), 240)
end

---The scale that the file gives, unless the world has been given one.
---@param path string
---@param world World
---@return table
function heights.scale(path, world)
  local km = file_at(path).km
  if not (km and world.scale and world.scale.assumed) then
    return world.scale
  end
  return { km_per_unit = math.max(km[1] / world.width, km[2] / world.height), unit = "km" }
end

-- In the file's own numbers.
local function level_in(map, sea_level)
  if map.in_metres and sea_level == heights.USUAL_SEA_LEVEL then
    return 0
  elseif map.white and sea_level >= 0 and sea_level <= 1 then
    return (sea_level + 1e-5) * map.white
  end
  return sea_level
end

local function warn_of_doubts(path, map, level)
  local name = path:match "[^/]*$"
  if map.colorful then
    fmap.warn(name .. " is in colour, and its lightness is taken as height: for a painted map, use `fmap sketch`")
  end
  if level >= map.highest then
    local unit = not map.in_metres and map.white or 1
    local lowest, highest = map.lowest / unit, map.highest / unit
    local cure = lowest < highest and (": try --set sea_level=%.4g"):format(lowest + (highest - lowest) * 0.1) or ""
    local problem = "%s has no land: its heights run from %.4g to %.4g, and the sea is at %.4g%s"
    fmap.warn(problem:format(name, lowest, highest, level / unit - (unit > 1 and 1e-5 or 0), cure))
  end
end

-- Gaps in the data are sea where they meet it or lie wide open at the edge. The rest are holes in the land.
local function holes_among(gaps, sea)
  local open = masks.parts_where(gaps, function(part)
    return part.area > LEAST_SEA_GAP and masks.at_edge(part, gaps)
  end)
  return gaps - open:max(masks.parts_touching(gaps, masks.grown(sea, gaps.cell)))
end

-- Surveys give a lake one height. Such a flat is told from a plateau by the higher ground round it.
local function flat_lakes(above, dry)
  local along_x, along_y = above:sobel()
  local flat = shapes.without_specks((along_x:abs() + along_y:abs()):below(1e-7) * dry, LEAST_FLAT_LAKE)
  local numbers, parts = flat:components()
  local kept = {}
  for number = 1, #parts do
    local own = numbers:equals(number)
    local away = own:distance()
    local shore = away:above(5) * away:below(10)
    kept[number] = (above:quantile(0.15, shore) or 0) > above:mean(own) + 1e-6 and 1 or 0
  end
  return masks.grown(numbers:lookup(kept), above.cell)
end

---The heightmap on the page.
---@param path string
---@param sea_level number
---@param world World
---@return Grid above the height over the sea, in which 1 is that of the highest mountains
---@return Grid dry a mask
---@return Grid high_lakes a mask of the lakes that lie above the sea
function heights.on_page(path, sea_level, world)
  local map = file_at(path)
  local level, range = level_in(map, sea_level), map.white
  warn_of_doubts(path, map, level)
  if map.in_metres then -- with no place on the globe, the unit may as well be feet or a game's own
    range = map.km and WHITE_METRES or math.max(map.highest - level, 1e-6)
  end
  local over = map.values - level
  if map.missing then
    over = over * (1 - map.missing)
  end
  local dry = user_picture.on_page(map.clear and over:above(0) * (1 - map.clear) or over:above(0), world)
  local above = user_picture.on_page(over:max(0), world) / range
  if map.missing then
    local known = 1 - user_picture.on_page(map.missing, world)
    local holes = holes_among(known:below(0.75), (known - dry):above(0.4))
    holes = masks.grown(holes, above.cell)
    above, dry = above:mix(masks.filled_in(above, known), holes), dry + (1 - known) * holes
  end
  dry = dry:above(0.5)
  if dry:mean() == 1 then -- a highland starts from its lowest valley
    above = above + (-above):peak()
  end
  return above, dry, map.km and flat_lakes(above, dry) or world.page
end

return heights
