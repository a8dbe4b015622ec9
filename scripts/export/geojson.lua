-- GeoJSON, with the middle of the page at longitude and latitude 0, and 50 map units to a degree.
local fmap = require "fmap"

local UNITS_PER_DEGREE = 50
local LISTS = { "land", "lakes", "rivers", "roads", "canals", "realms", "regions", "places" }
local TYPES = {
  land = "land",
  lakes = "lake",
  rivers = "river",
  roads = "road",
  canals = "canal",
  realms = "realm",
  regions = "region",
  places = "place",
}

local function position(world, x, y)
  local function degrees(units)
    return math.floor(units / UNITS_PER_DEGREE * 1e6 + 0.5) / 1e6
  end
  return { degrees(x - world.width / 2), degrees(world.height / 2 - y) }
end

local function positions(world, path)
  local list = {}
  for index, x, y in path:each() do
    list[index] = position(world, x, y)
  end
  return list
end

-- An outer ring runs clockwise on the page, and its holes the other way. RFC 7946 wants the reverse.
local function polygons(world, rings)
  local list = {}
  for index, ring in ipairs(rings) do
    local outer = index == 1 or (ring:area() > 0) == (rings[1]:area() > 0)
    local points = positions(world, (ring:area() > 0) == outer and ring:reverse() or ring)
    local first, last = points[1], points[#points]
    points[#points + 1] = (first[1] ~= last[1] or first[2] ~= last[2]) and first or nil
    list[#list + 1] = outer and {} or nil
    table.insert(list[#list], points)
  end
  return list
end

local function geometry(world, feature)
  if feature.rings then
    local list = polygons(world, feature.rings)
    return #list == 1 and { type = "Polygon", coordinates = list[1] } or { type = "MultiPolygon", coordinates = list }
  elseif feature.points then
    return { type = "LineString", coordinates = positions(world, feature.points) }
  end
  return { type = "Point", coordinates = position(world, feature.x, feature.y) }
end

return fmap.exporter {
  name = "geojson",
  run = function(export)
    local world, features = export.world, {}
    for _, list in ipairs(LISTS) do
      for _, feature in ipairs(world[list]) do
        local properties =
          { type = TYPES[list], kind = feature.kind or TYPES[list], name = feature.name, ends = feature.ends }
        features[#features + 1] =
          fmap.json { type = "Feature", id = feature.id, properties = properties, geometry = geometry(world, feature) }
      end
    end
    export.write('{"type":"FeatureCollection","features":[\n', table.concat(features, ",\n"), "\n]}\n")
  end,
}
