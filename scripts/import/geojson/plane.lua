-- Finds out what a file's coordinates are, and lays them on a page of their own shape.
local fmap, line = require "fmap", require "fmap.line"
local flatten_globe = require "import.geojson.globe"
local private = require "fmap.private"

local plane = {}

local SIDE, LEAST_SIDE = 1000, 460
local BORDER, MOST_BORDER = 62, 0.19 -- of sea and frame round the ground; and its share of a narrow page
local UNITS_PER_DEGREE = 50 -- in fmap's own export
local MERCATOR_RADIUS = 6378137
local MERCATOR = { ["3857"] = true, ["3785"] = true, ["900913"] = true, ["102100"] = true }
local LEAST_METRES = 20000 -- smaller numbers are taken for an invented world's own
local MANY_POINTS, COARSE, FINE = 50000, 0.25, 0.01 -- so many are snapped to a coarse lattice, which thins them

---@class GeoPlane
---@field width number of the page
---@field height number
---@field span number[] the width and height of the ground on it
---@field scale Scale?
---@field is_own boolean? it is fmap's export, which fills its page
---@field line_of fun(path: GeoPath): Line

local function paths_of(source)
  local paths = {}
  for _, feature in ipairs(source.features) do
    for _, part in ipairs(feature.parts) do
      for _, path in ipairs(part) do
        paths[#paths + 1], path.is_ring = path, feature.form == "area"
      end
    end
  end
  return paths
end

local function box_of(paths)
  local west, south, east, north, count = math.huge, math.huge, -math.huge, -math.huge, 0
  for _, path in ipairs(paths) do
    for index, x in ipairs(path.xs) do
      local y = path.ys[index]
      west, east = x < west and x or west, x > east and x or east
      south, north = y < south and y or south, y > north and y or north
    end
    count = count + #path.xs
  end
  local box = { x = (west + east) / 2, y = (south + north) / 2, width = east - west, height = north - south }
  return fmap.merged(box, { reach_x = math.max(-west, east), reach_y = math.max(-south, north), count = count })
end

-- A GIS program that saves the export again drops its page, but keeps its features' ids.
local function is_own(source, box)
  for _, feature in ipairs(source.features) do
    if feature.properties.kind and feature.properties.type and tostring(feature.id):find "^%l+%-%x%x%x%x%x%x%x$" then
      return math.max(box.reach_x, box.reach_y) * UNITS_PER_DEGREE < SIDE * 0.6
    end
  end
  return source.page ~= nil and math.max(box.reach_x, box.reach_y) * UNITS_PER_DEGREE < SIDE
end

local function system_of(source, box, file)
  local code = source.crs:match "%d+$"
  local fits_globe = box.reach_x <= 360.01 and box.reach_y <= 90.01
  if is_own(source, box) then
    return "own"
  elseif MERCATOR[code] then
    return "mercator"
  elseif fits_globe then
    return "degrees"
  elseif code and math.max(box.reach_x, box.reach_y) > 360 and not source.crs:find "CRS:?84$" and code ~= "4326" then
    return "metres"
  end
  local guess = math.max(box.reach_x, box.reach_y) > LEAST_METRES and "metres" or "plane"
  local advice = "its coordinates are not degrees, so they are read as %s with y upward: --set coordinates= chooses"
  fmap.warn(("%s: " .. advice):format(file, guess == "plane" and "a plane" or guess))
  return guess
end

local function from_mercator(paths)
  for _, path in ipairs(paths) do
    for index, x in ipairs(path.xs) do
      path.xs[index] = math.deg(x / MERCATOR_RADIUS)
      path.ys[index] = math.deg(2 * math.atan(math.exp(path.ys[index] / MERCATOR_RADIUS))) - 90
    end
  end
end

-- Neighbours snap alike, so they still share their borders.
local function tracer(page, box, scale_x, scale_y)
  local step = box.count > MANY_POINTS and COARSE or FINE
  return function(path)
    local numbers, count = {}, 0
    for index, east in ipairs(path.xs) do
      local x = (page.width / 2 + (east - box.x) * scale_x + step / 2) // step * step
      local y = (page.height / 2 + (box.y - path.ys[index]) * scale_y + step / 2) // step * step
      if x ~= numbers[count - 1] or y ~= numbers[count] then
        numbers[count + 1], numbers[count + 2], count = x, y, count + 2
      end
    end
    return line.new(numbers)
  end
end

local function own_plane(stated, box)
  local function side(given, reach)
    return math.max(SIDE / 10, math.min(math.type(given) and given or 2 * reach * UNITS_PER_DEGREE, SIDE))
  end
  local page = { width = side(stated.width, box.reach_x), height = side(stated.height, box.reach_y), is_own = true }
  page[page.width >= page.height and "width" or "height"] = SIDE
  page.span = { page.width, page.height }
  page.scale = type(stated.across) == "string" and private.scale(stated.across) or nil
  page.line_of = tracer(page, fmap.merged(box, { x = 0, y = 0 }), UNITS_PER_DEGREE, UNITS_PER_DEGREE)
  return page
end

local function fitted_plane(box, km, is_y_down)
  local longer = math.max(box.width, box.height)
  local scale = longer > 1e-9 and (SIDE - 2 * BORDER) / longer or 1
  local page = { span = { box.width * scale, box.height * scale } }
  page.width = longer > 1e-9 and math.max(page.span[1] + 2 * BORDER, LEAST_SIDE) or SIDE
  page.height = longer > 1e-9 and math.max(page.span[2] + 2 * BORDER, LEAST_SIDE) or SIDE * 0.75
  local across = km and longer > 1e-9 and SIDE * km / scale
  page.scale = across and private.scale(across < 3 and ("%f metres"):format(across * 1e3) or ("%f km"):format(across))
  page.line_of = tracer(page, box, scale, is_y_down and -scale or scale)
  return page
end

---@param source GeoSource whose coordinates are changed
---@param coordinates "auto"|"degrees"|"metres"|"plane"|"pixels"
---@param file string
---@return GeoPlane
function plane.of(source, coordinates, file)
  local paths = paths_of(source)
  local box = box_of(paths)
  local system = coordinates == "auto" and system_of(source, box, file) or coordinates
  if system == "own" then
    return own_plane(source.page or {}, box)
  elseif system == "mercator" then
    from_mercator(paths)
  elseif system ~= "degrees" then
    return fitted_plane(box, system == "metres" and 0.001, system == "pixels")
  elseif box.reach_x > 720 or box.reach_y > 90.01 then
    fmap.reject(file, nil, "its coordinates are too large to be longitudes and latitudes")
  end
  flatten_globe(paths)
  return fitted_plane(box_of(paths), 1)
end

---How to move what lies on a plane's own page to the middle of a world's.
---@param page GeoPlane
---@param world World
---@return Frame
function plane.frame(page, world)
  local border = page.is_own and 0 or math.min(BORDER, math.min(world.width, world.height) * MOST_BORDER)
  local scale = math.min(
    (world.width - 2 * border) / math.max(page.span[1], 1),
    (world.height - 2 * border) / math.max(page.span[2], 1)
  )
  return { scale = scale, x = (world.width - page.width * scale) / 2, y = (world.height - page.height * scale) / 2 }
end

return plane
