-- Reads a GeoJSON file into features that each have one form: points, lines or polygons.
local fmap = require "fmap"

local FARTHEST = 1e12

---@class GeoPath
---@field xs number[]
---@field ys number[]

---@class GeoFeature
---@field number integer its position in the file
---@field id any
---@field properties table with keys in lower case
---@field form "point"|"line"|"area"
---@field parts GeoPath[][] each is a point, a line, or an outline and then its holes

---@class GeoSource
---@field features GeoFeature[]
---@field blank GeoFeature[] those with no geometry
---@field name any
---@field crs string in capitals; empty if there is none
---@field page table? what fmap's own export says of its page

-- `depth` is how many lists lie round a position.
local TYPES = {
  Point = { form = "point", depth = 0 },
  MultiPoint = { form = "point", depth = 0, is_multiple = true },
  LineString = { form = "line", depth = 1 },
  MultiLineString = { form = "line", depth = 1, is_multiple = true },
  Polygon = { form = "area", depth = 2 },
  MultiPolygon = { form = "area", depth = 2, is_multiple = true },
}

local function table_in(value)
  return type(value) == "table" and value or {}
end

local function list_in(value, fail, what)
  if type(value) ~= "table" or next(value) and value[1] == nil then
    fail(("needs a list of %s"):format(what))
  end
  return value
end

local function path_of(positions, fail)
  local xs, ys = {}, {}
  for index = 1, #list_in(positions, fail, "positions") do
    local position = table_in(positions[index])
    local x, y = tonumber(position[1]), tonumber(position[2])
    if not (x and y and x > -FARTHEST and x < FARTHEST and y > -FARTHEST and y < FARTHEST) then
      fail "has a position that is not two numbers, or coordinates that are nested wrongly for its type"
    end
    xs[index], ys[index] = x + 0.0, y + 0.0
  end
  return { xs = xs, ys = ys }
end

local function part_of(coordinates, depth, fail)
  local part = {}
  for _, positions in ipairs(depth == 2 and coordinates or { depth == 1 and coordinates or { coordinates } }) do
    local path = path_of(positions, fail)
    part[#part + 1] = path.xs[1] and path or nil
  end
  return part[1] and part
end

local function add_geometry(found, geometry, feature, fail)
  local name = table_in(geometry).type
  if name == "GeometryCollection" then
    for _, member in ipairs(list_in(geometry.geometries, fail, '"geometries"')) do
      add_geometry(found, member, feature, fail)
    end
    return
  end
  local shape = TYPES[name] or fail("has an " .. fmap.unknown(TYPES, tostring(name), "geometry type"))
  local coordinates, parts = list_in(geometry.coordinates, fail, '"coordinates"'), {}
  for _, member in ipairs(shape.is_multiple and coordinates or { coordinates }) do
    if list_in(member, fail, '"coordinates"')[1] then
      parts[#parts + 1] = part_of(member, shape.depth, fail)
    end
  end
  found[#found + 1] = parts[1] and fmap.merged(feature, { form = shape.form, parts = parts })
end

local function in_lower_case(properties)
  local lowered = {}
  for key, value in pairs(table_in(properties)) do
    if type(value) ~= "table" and value ~= "" then
      lowered[tostring(key):lower():match "%S.*%S" or tostring(key):lower()] = value
    end
  end
  return lowered
end

local function members_of(document, path)
  local function fail(problem)
    fmap.reject(path, nil, "it " .. problem)
  end
  if document.type == "FeatureCollection" then
    return list_in(document.features, fail, '"features"')
  elseif document.type == "Topology" then
    fail "is TopoJSON: convert it to GeoJSON first"
  elseif not (document.type or document[1]) then
    fail 'is not GeoJSON, for it has no "type"'
  end
  return document.type and { document } or document
end

---@param path string
---@return GeoSource
return function(path)
  local document = table_in(fmap.read_json(path))
  local source = { features = {}, blank = {}, name = document.name }
  source.page = type(document.fmap) == "table" and document.fmap or nil
  local crs = table_in(table_in(document.crs).properties)
  source.crs = tostring(type(document.crs) == "string" and document.crs or crs.name or crs.code or ""):upper()
  local members = members_of(document, path)
  for number = 1, #members do
    local member, count = table_in(members[number]), #source.features
    local feature = { number = number, properties = in_lower_case(member.properties) }
    feature.id = member.id or feature.properties.id
    local geometry = member.geometry or member.type and member.type ~= "Feature" and member
    if geometry then
      add_geometry(source.features, geometry, feature, function(problem)
        fmap.reject(path, nil, ("feature %d %s"):format(number, problem))
      end)
    end
    source.blank[#source.blank + 1] = #source.features == count and feature or nil
  end
  if not source.features[1] then
    fmap.reject(path, nil, "it has no points, lines or polygons")
  end
  return source
end
