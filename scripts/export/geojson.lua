-- GeoJSON, with the middle of the page at longitude and latitude 0, and 50 map units to a degree.
local fmap, private = require "fmap", require "fmap.private"

local UNITS_PER_DEGREE = 50
local GEOMETRY = { id = true, x = true, y = true, label = true, points = true, rings = true }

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
    if first[1] ~= last[1] or first[2] ~= last[2] then
      points[#points + 1] = first
    end
    if outer then
      list[#list + 1] = {}
    end
    table.insert(list[#list], points)
  end
  return list
end

local function geometry(world, found)
  if found.rings then
    local list = polygons(world, found.rings)
    if #list == 1 then
      return { type = "Polygon", coordinates = list[1] }
    end
    return { type = "MultiPolygon", coordinates = list }
  elseif found.points and #found.points > 1 then
    return { type = "LineString", coordinates = positions(world, found.points) }
  end
  return { type = "Point", coordinates = position(world, found.x, found.y) }
end

-- Each word, number and truth that a feature holds. GIS programs want one type in a column.
local function properties(found)
  local plain = {}
  for key, value in pairs(found.feature) do
    if not GEOMETRY[key] and type(key) == "string" and type(value) ~= "table" and type(value) ~= "userdata" then
      plain[key] = value
    end
  end
  if plain.capital == true then
    plain.capital, plain.is_capital = nil, true
  end
  return fmap.merged(plain, { own_type = plain.type, type = found.about.type, kind = found.about.kind })
end

-- What reading the file back needs, and no feature holds.
local function page_of(world)
  local page = { width = world.width, height = world.height, title = world.title, subtitle = world.subtitle }
  if type(world.scale) == "table" and world.scale.km_per_unit and not world.scale.assumed then
    local across = private.per_map_unit(world.scale) * math.max(world.width, world.height)
    page.across = ("%.6g %s"):format(across, world.scale.unit)
  end
  return page
end

return fmap.exporter {
  name = "geojson",
  run = function(export)
    local features = {}
    for index, found in ipairs(fmap.features(export.world)) do
      local shape = geometry(export.world, found)
      features[index] =
        fmap.json { type = "Feature", id = found.feature.id, properties = properties(found), geometry = shape }
    end
    local head = ('{"type":"FeatureCollection","fmap":%s,"features":[\n'):format(fmap.json(page_of(export.world)))
    export.write(head, table.concat(features, ",\n"), "\n]}\n")
  end,
}
