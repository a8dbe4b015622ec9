-- A GeoJSON file, understood and laid on a page.
local areas = require "import.geojson.areas"
local fmap, line = require "fmap", require "fmap.line"
local kinds = require "lib.description.kinds"
local outlines = require "lib.description.outlines"
local plane = require "import.geojson.plane"
local properties = require "import.geojson.properties"
local read = require "import.geojson.read"
local shapes_of = require "import.geojson.shapes"

---@class GeoChart
---@field file string
---@field page GeoPlane
---@field title string?
---@field subtitle string?
---@field scale Scale?
---@field shapes GeoShape[] in each kind, the greatest first
---@field land GeoShape[] those of them that the land is made of
local Chart = {}
Chart.__index = Chart

local MOST = { place = 500, river = 300, lake = 200, road = 1000, realm = 500, other = 200 }
local UNLIMITED = { land = true, island = true, province = true }
local MADE_ANEW = { bridge = true, people = true } -- kinds in fmap's export that follow from the rest
local LEAST_LENGTH, LEAST_AREA = 1, 1
local MOST_LISTED = 8

Chart.CROWD = 60 -- with more than this in a group, a style draws as many as the page holds

---Warns of some shapes in one line.
---@param shapes GeoShape[]
---@param problem string
function Chart:warn(shapes, problem)
  local titles, seen = {}, {}
  for _, shape in ipairs(shapes) do
    titles[#titles + 1], seen[shape.title] = not seen[shape.title] and shape.title or nil, true
  end
  if titles[1] then
    local more = #titles > MOST_LISTED and (" and %d more"):format(#titles - MOST_LISTED) or ""
    local listed = table.concat(titles, ", ", 1, math.min(#titles, MOST_LISTED))
    fmap.warn(("%s: %s: %s%s"):format(self.file, problem, listed, more))
  end
end

---The shapes of some kinds; "place" stands for all settlements.
---@param ... string
---@return GeoShape[]
function Chart:only(...)
  return kinds.only(self.shapes, ...)
end

local function greatness(shape)
  if shape.rings then
    return areas.size(shape.rings)
  elseif shape.points then
    return shape.points:length()
  end
  return (shape.is_capital and 1e13 or 0) + (shape.population or 0) - kinds.of(shape).order / 100
end

local function is_ring(path)
  return #path > 3 and outlines.closed(path) == path
end

-- In fmap's export a strange kind is a script's own, and no town or land.
local function without_strangers(chart, shapes)
  local kept, strange = {}, {}
  for _, shape in ipairs(shapes) do
    local is_left_out = shape.is_strange and chart.page.is_own
    if shape.is_strange and not shape.points and not (is_left_out and MADE_ANEW[shape.values.kind]) then
      table.insert(strange, shape)
    end
    kept[#kept + 1] = (shape.points or not is_left_out) and shape or nil
  end
  chart:warn(strange, "of an unknown kind, and " .. (chart.page.is_own and "left out" or "taken for land or towns"))
  return kept
end

-- A line that closes is a coast, unless it says otherwise.
local function drawable(chart, shapes)
  local kept, tiny, unknown = {}, {}, {}
  for _, shape in ipairs(shapes) do
    if shape.points and (shape.kind or "coast") == "coast" and is_ring(shape.points) then
      local ring = shape.points
      shape.kind, shape.points, shape.rings = nil, nil, { ring:area() > 0 and ring or ring:reverse() }
    end
    if shape.rings and greatness(shape) < LEAST_AREA or shape.points and greatness(shape) < LEAST_LENGTH then
      table.insert(tiny, shape)
    elseif shape.points and (not shape.kind or shape.kind == "coast" or shape.kind == "border") then
      table.insert(unknown, shape)
    else
      table.insert(kept, shape)
    end
  end
  chart:warn(tiny, "too small to draw at this scale")
  chart:warn(unknown, 'left out, since a line needs a "kind" such as "river" or "road"')
  return kept
end

local function group_of(shape)
  return kinds.is_place(shape) and "place" or MOST[shape.kind] and shape.kind or "other"
end

local function within_limits(chart, shapes)
  local kept, extra, counts, sizes = {}, {}, {}, {}
  for _, shape in ipairs(shapes) do
    sizes[shape] = greatness(shape)
  end
  table.sort(shapes, function(a, b)
    return sizes[a] > sizes[b]
  end)
  for _, shape in ipairs(shapes) do
    local group = group_of(shape)
    counts[group] = (counts[group] or 0) + (UNLIMITED[shape.kind] and 0 or 1)
    table.insert((UNLIMITED[shape.kind] or counts[group] <= MOST[group]) and kept or extra, shape)
  end
  chart:warn(extra, "left out, as the least of more than a map can hold")
  return kept
end

-- The names that fmap invented stay as free to be left off as they were.
local function choose_given(chart)
  local counts, crowded = {}, {}
  for _, shape in ipairs(chart.shapes) do
    counts[group_of(shape)] = (counts[group_of(shape)] or 0) + (shape.name and 1 or 0)
  end
  for _, shape in ipairs(chart.shapes) do
    if chart.page.is_own then
      shape.given = properties.truth(shape.values.given) or false
    else
      shape.given = counts[group_of(shape)] <= Chart.CROWD
      crowded[#crowded + 1] = shape.name and not shape.given and shape or nil
    end
  end
  chart:warn(crowded, "so many that they are named only where there is room")
end

local function warn_of_populations(chart, shapes)
  local unread = {}
  for _, shape in ipairs(shapes) do
    if shape.unread_population then
      table.insert(unread, { title = ('%s ("%s")'):format(shape.title, shape.unread_population) })
    end
  end
  chart:warn(unread, "with a population that is not a number, and is ignored")
end

local function new_chart(file, coordinates)
  local source = read(file)
  local chart = setmetatable({ file = file, page = plane.of(source, coordinates, file) }, Chart)
  local shapes, blank = shapes_of(source, chart.page)
  chart:warn(blank, "left out, for want of a geometry")
  warn_of_populations(chart, shapes)
  shapes = drawable(chart, without_strangers(chart, shapes))
  if not shapes[1] then
    fmap.reject(file, nil, "it has nothing that can be drawn")
  end
  chart.land = areas.sort_out(shapes, chart.page)
  chart.shapes = within_limits(chart, shapes)
  choose_given(chart)
  local own = source.page or {}
  chart.title, chart.subtitle = properties.text(own.title or source.name), properties.text(own.subtitle)
  if not chart.title and #chart.land == 1 and chart.land[1].kind ~= "realm" then -- its name need not be written twice
    chart.title, chart.land[1].name = chart.land[1].name, nil
  end
  return chart
end

local function moved(shape, frame)
  local copy = fmap.merged(shape, { points = shape.points and shape.points:move(frame), rings = shape.rings and {} })
  for index, ring in ipairs(shape.rings or {}) do
    copy.rings[index] = ring:move(frame):round()
  end
  if shape.x then
    copy.x, copy.y = line.new({ shape.x, shape.y }):move(frame):get(1)
  end
  return copy
end

local function laid(chart, world)
  local frame, copies, scale = plane.frame(chart.page, world), {}, chart.page.scale
  local result = setmetatable(fmap.merged(chart, { shapes = {}, land = {} }), Chart)
  result.scale = scale and { km_per_unit = scale.km_per_unit / frame.scale, unit = scale.unit } or nil
  for index, shape in ipairs(chart.shapes) do
    copies[shape] = moved(shape, frame)
    result.shapes[index] = copies[shape]
  end
  for index, shape in ipairs(chart.land) do
    result.land[index] = copies[shape] or moved(shape, frame)
  end
  return result
end

local known = {}

---A file on a world's page, or with no world on its own. It is read once, so never change what you get.
---@param options { file: string, coordinates: string }
---@param world World?
---@return GeoChart
function Chart.of(options, world)
  local key = options.coordinates .. " " .. options.file
  known[key] = known[key] or new_chart(options.file, options.coordinates)
  if not world then
    return known[key]
  end
  local on_page = ("%g %g %s"):format(world.width, world.height, key)
  known[on_page] = known[on_page] or laid(known[key], world)
  return known[on_page]
end

---A shape as an entry of a description. It is optional, so a name may come twice and a misfit only warns.
---@param shape GeoShape
---@return table
function Chart.entry(shape)
  local entry = { kind = shape.kind, name = shape.name, secret = shape.secret, x = shape.x, y = shape.y }
  entry.points, entry.rings, entry.given = shape.points, shape.rings, shape.given
  entry.runs_downstream = (shape.values or {}).ends ~= nil or nil -- as fmap's export says of each river
  return fmap.merged(entry, { tolerance = 0, is_optional = true })
end

return Chart
