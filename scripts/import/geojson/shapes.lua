-- Turns features into shapes on the page: one for each point and each unbroken line, and one for each area.
local fmap, line = require "fmap", require "fmap.line"
local outlines = require "lib.description.outlines"
local properties = require "import.geojson.properties"

local LEAST_TOWN, LEAST_CITY = 5000, 250000 -- people

---@class GeoShape
---@field kind string? an area may have none yet
---@field name string?
---@field title string for messages
---@field values table its feature's properties
---@field key any its feature's id
---@field is_strange boolean? it has a `kind` that fmap does not know in its form
---@field secret true?
---@field population integer?
---@field unread_population string? what it has instead of a number
---@field rank integer?
---@field port true?
---@field is_capital boolean?
---@field given boolean? its name must be drawn
---@field x number?
---@field y number?
---@field points Line?
---@field rings Line[]? each outline runs clockwise, and its holes follow it and run the other way

local function shape_of(feature)
  local values = feature.properties
  local shape = { name = properties.name(values), values = values, key = feature.id }
  shape.title = shape.name and ('"%s"'):format(shape.name) or "feature " .. feature.number
  shape.kind = feature.form and properties.kind(values, feature.form)
  shape.is_strange = values.kind ~= nil and not shape.kind
  shape.secret = properties.truth(values.secret or values.hidden)
  return shape
end

local function kind_of_point(shape)
  local stated = properties.kind(shape.values, "area") or properties.kind(shape.values, "line")
  local is_settlement = shape.population or not stated or stated == "division"
  if shape.kind and not tostring(shape.values.featurecla):find "^[AP]" then -- those of Natural Earth tell no size
    return shape.kind
  elseif shape.is_capital or (shape.population or 0) >= LEAST_CITY then
    return "city"
  elseif not is_settlement then
    return "label"
  end
  return (shape.population or LEAST_TOWN) >= LEAST_TOWN and "town" or "village"
end

local ADDERS = {}

function ADDERS.point(found, shape, parts)
  shape.population, shape.unread_population = properties.population(shape.values)
  shape.is_capital = properties.is_capital(shape.values)
  shape.kind, shape.port = kind_of_point(shape), properties.truth(shape.values.port)
  shape.rank = shape.values.type == "place" and math.tointeger(shape.values.rank) or nil -- as fmap exports it
  for _, part in ipairs(parts) do
    local x, y = part[1]:get(1)
    table.insert(found.shapes, fmap.merged(shape, { x = x, y = y }))
  end
end

-- The largest ring is the outline. Round a pole, some files put it second.
local function add_rings(rings, paths)
  local closed = {}
  for _, path in ipairs(paths) do
    closed[#closed + 1] = #path > 2 and outlines.closed(path) or nil
  end
  table.sort(closed, function(a, b)
    return math.abs(a:area()) > math.abs(b:area())
  end)
  for index, ring in ipairs(closed) do
    rings[#rings + 1] = (ring:area() > 0) == (index == 1) and ring or ring:reverse()
  end
end

function ADDERS.area(found, shape, parts)
  local key = shape.name and ("%s %s"):format(shape.kind, shape.name)
  if not found.areas[key] then
    shape.rings, found.shapes[#found.shapes + 1] = {}, shape
  end
  shape = found.areas[key] or shape
  if not shape.kind or shape.kind == "realm" or shape.kind == "division" then -- a country may come in many features
    found.areas[key or shape] = shape
  end
  for _, part in ipairs(parts) do
    add_rings(shape.rings, part)
  end
end

local function end_key(shape, path, index)
  return ("%s %s %s %.2f %.2f"):format(shape.kind, shape.name, shape.secret, path:get(index))
end

-- A named line that comes in pieces is made whole.
local function add_line(found, shape, path)
  local first, last = end_key(shape, path, 1), end_key(shape, path, #path)
  local before, after = found.ends[first], found.starts[last]
  if before then
    path, before.is_joined, found.ends[first] = line.join(before.points, path), true, nil
  end
  if after and after ~= before then
    path, after.is_joined, found.starts[last] = line.join(path, after.points), true, nil
  end
  local whole = fmap.merged(shape, { points = path })
  if shape.name or shape.kind == "coast" then
    found.starts[end_key(shape, path, 1)], found.ends[end_key(shape, path, #path)] = whole, whole
  end
  table.insert(found.shapes, whole)
end

function ADDERS.line(found, shape, parts)
  shape.kind = shape.kind or properties.kind_in(shape.name, "line")
  for _, part in ipairs(parts) do
    add_line(found, shape, part[1])
  end
end

---@param source GeoSource
---@param page GeoPlane
---@return GeoShape[] shapes
---@return GeoShape[] blank those with no geometry
return function(source, page)
  local found, shapes, blank = { shapes = {}, areas = {}, starts = {}, ends = {} }, {}, {}
  for _, feature in ipairs(source.features) do
    for _, part in ipairs(feature.parts) do
      for index, path in ipairs(part) do
        part[index] = page.line_of(path)
      end
    end
    ADDERS[feature.form](found, shape_of(feature), feature.parts)
  end
  for _, shape in ipairs(found.shapes) do
    shapes[#shapes + 1] = not shape.is_joined and shape or nil
  end
  for index, feature in ipairs(source.blank) do
    blank[index] = shape_of(feature)
  end
  return shapes, blank
end
