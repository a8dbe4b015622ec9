-- Reads an export into one checked form, in its own pixels. Here cells count from 1.
local entries = require "import.azgaar.entries"
local fmap = require "fmap"
local parts_of = require "import.azgaar.layout"

---@class AzgaarSource
---@field width number
---@field height number
---@field title string?
---@field unit string?
---@field units_per_pixel number?
---@field cells table<string, any[]> a list for each of x, y, height, feature, biome, state, province, flux and so on
---@field features table<integer, table> this and the next by their numbers
---@field biomes table<integer, { name: string?, color: string? }>
---@field burgs table[]
---@field states table[]
---@field provinces table[]
---@field rivers table[]
---@field routes table[]? nil in an export from before they were saved

local MOST_CELLS, MOST_ENTRIES, MOST_AREAS, LONGEST_SIDE = 500000, 50000, 10000, 1e6
local LOWEST_LAND = 20
local AT_EDGE = 0.995 -- of the way to the last cell
local CELL_IDS = { feature = "f", biome = "biome", state = "state", province = "province" }

local function is_position(point)
  return type(point) == "table"
    and math.type(point[1]) ~= nil
    and math.type(point[2]) ~= nil
    and math.abs(point[1]) + math.abs(point[2]) <= 2 * LONGEST_SIDE
end

local function number_in(row, key)
  if type(row) == "table" and math.type(row[key]) and math.abs(row[key]) < 1000 then
    return row[key]
  end
end

local function cells_of(path, parts)
  local count, weather = #parts.cells, type(parts.grid.cells) == "table" and parts.grid.cells or {}
  if count < 3 or count > MOST_CELLS then
    fmap.reject(path, nil, ("it has %d cells, and must have from 3 to %d"):format(count, MOST_CELLS))
  end
  local cells = { x = {}, y = {}, height = {}, is_land = {}, flux = {}, celsius = {}, rain = {} }
  cells.feature, cells.biome, cells.state, cells.province = {}, {}, {}, {}
  for index = 1, count do
    local row = parts.cells[index]
    local cell = entries.one(path, "cell " .. index - 1, type(row) == "table" and row or {})
    if not is_position(cell.values.p) then
      cell:reject("p", "a position, [x, y]")
    elseif row.i ~= nil and row.i ~= index - 1 then
      cell:reject("i", "its place in the list")
    end
    cells.x[index], cells.y[index] = row.p[1], row.p[2]
    cells.height[index], cells.flux[index] = cell:number("h", 0, 255), cell:number("fl", 0, 1e9, 0)
    cells.is_land[index] = cells.height[index] >= LOWEST_LAND
    for name, key in next, CELL_IDS do
      cells[name][index] = cell:id(key)
    end
    local sky = row.g and weather[cell:id "g" + 1]
    cells.celsius[index], cells.rain[index] = number_in(sky, "temp"), number_in(sky, "prec")
  end
  return cells
end

-- Before 2024 an export did not state its size. Its grid tells that, or else the room round its cells.
-- The open sea has no cells, but land has, so land with no cell beyond it lies at the edge.
local function side_of(info, key, grid, count_key, positions, is_land)
  if info.values[key] ~= nil then
    return info:number(key, 1, LONGEST_SIDE)
  end
  local least, most, most_on_land = math.huge, -math.huge, -math.huge
  for cell, position in ipairs(positions) do
    least, most = math.min(least, position), math.max(most, position)
    most_on_land = is_land[cell] and math.max(most_on_land, position) or most_on_land
  end
  local by_grid = grid:number("spacing", 0, 1000, 0) * grid:number(count_key, 0, 10000, 0)
  local by_room = most_on_land > most * AT_EDGE and most or least + most
  return math.max(by_grid > 0 and by_grid or by_room, most, 1)
end

local function check_on_page(source, entry, key, x, y)
  if math.abs(x / source.width - 0.5) > 0.6 or math.abs(y / source.height - 0.5) > 0.6 then
    entry:reject(key, ("on the map, which is %g by %g"):format(source.width, source.height))
  end
end

local function cell_named(source, entry, key, number)
  if not (math.type(number) and source.cells.x[number + 1]) then
    entry:reject(key, ("among the %d cells"):format(#source.cells.x))
  end
  return math.tointeger(number + 1)
end

local function biomes_of(path, given)
  local biomes = {}
  local is_columns = type(given.name) == "table"
  for position, item in ipairs(is_columns and given.name or given) do
    local values = item
    if is_columns then
      values = { name = item, color = type(given.color) == "table" and given.color[position] or nil }
    end
    local biome = entries.one(path, "biome " .. position - 1, type(values) == "table" and values or {})
    local number = biome.values.i and biome:id "i" or position - 1
    biomes[number] = { name = biome:text "name", color = (biome:text "color" or ""):match "^#%x%x%x%x%x%x$" }
  end
  return biomes
end

local function features_of(pack)
  local features = {}
  for _, entry in ipairs(entries.live(pack, "features", "feature", MOST_ENTRIES)) do
    features[entry.i] = { type = entry:text "type", name = entry:text "name" }
    features[entry.i].group = entry:text "subtype" or entry:text "group"
  end
  return features
end

local function burgs_of(source, pack, settings)
  local burgs = {}
  local people = settings:number("populationRate", 0, 1e6, 1000) * settings:number("urbanization", 0, 1000, 1)
  for _, entry in ipairs(entries.live(pack, "burgs", "burg", MOST_ENTRIES)) do
    if entry.i > 0 then
      local burg = { i = entry.i, name = entry:text "name", group = entry:text "group", state = entry:id "state" }
      burg.x, burg.y = entry:number("x", -LONGEST_SIDE, LONGEST_SIDE), entry:number("y", -LONGEST_SIDE, LONGEST_SIDE)
      check_on_page(source, entry, 'x" and "y', burg.x, burg.y)
      burg.cell = entry.values.cell and cell_named(source, entry, "cell", entry.values.cell)
      burg.size = entry:number("population", 0, 1e9, 0)
      burg.population = math.floor(math.min(burg.size * people, 1e9 - 1) + 0.5)
      burg.is_port = entry.values.port ~= 0 and entry.values.port or false
      burgs[#burgs + 1] = burg
    end
  end
  return burgs
end

-- State 0 is the land that nobody rules.
local function areas_of(pack, key, noun)
  local areas = {}
  for _, entry in ipairs(entries.live(pack, key, noun, MOST_AREAS)) do
    if entry.i > 0 then
      local area = { i = entry.i, name = entry:text "name", full_name = entry:text "fullName" }
      area.capital, area.state = entry:id "capital", entry:id "state"
      areas[#areas + 1] = area
    end
  end
  return areas
end

local function rivers_of(source, pack)
  local rivers = {}
  for _, entry in ipairs(entries.live(pack, "rivers", "river", MOST_ENTRIES)) do
    local river = { i = entry.i, name = entry:text "name", cells = {} }
    for _, number in ipairs(entry:list "cells") do
      if number == -1 then
        river.leaves_map = true
        break
      end
      river.cells[#river.cells + 1] = cell_named(source, entry, "cells", number)
    end
    rivers[#rivers + 1] = river
  end
  return rivers
end

local function stops_of(source, entry)
  local stops = {}
  for index, point in ipairs(entry:list "points") do
    if not is_position(point) then
      entry:reject("points", "a list of [x, y, cell]")
    end
    check_on_page(source, entry, "points", point[1], point[2])
    stops[index] = { x = point[1], y = point[2], cell = point[3] and cell_named(source, entry, "points", point[3]) }
  end
  for index, number in ipairs(stops[1] and {} or entry:list "cells") do
    local cell = cell_named(source, entry, "cells", number)
    stops[index] = { x = source.cells.x[cell], y = source.cells.y[cell], cell = cell }
  end
  return stops
end

local function routes_of(source, pack)
  local routes = {}
  for index, entry in ipairs(entries.live(pack, "routes", "route", MOST_ENTRIES)) do
    routes[index] =
      { i = entry.i, name = entry:text "name", group = entry:text "group", stops = stops_of(source, entry) }
  end
  return routes
end

local function read(path)
  local parts = parts_of(path)
  local info, settings = entries.one(path, '"info"', parts.info), entries.one(path, '"settings"', parts.settings)
  local pack, grid = entries.one(path, '"pack"', parts.pack), entries.one(path, '"grid"', parts.grid)
  local source = { title = info:text "mapName", unit = settings:text "distanceUnit", cells = cells_of(path, parts) }
  source.units_per_pixel = parts.settings.distanceScale and settings:number("distanceScale", 1e-6, 1e6) or nil
  source.width = side_of(info, "width", grid, "cellsX", source.cells.x, source.cells.is_land)
  source.height = side_of(info, "height", grid, "cellsY", source.cells.y, source.cells.is_land)
  local cell = entries.one(path, "", {})
  for index, x in ipairs(source.cells.x) do
    cell.place = "cell " .. index - 1
    check_on_page(source, cell, "p", x, source.cells.y[index])
  end
  source.features, source.biomes = features_of(pack), biomes_of(path, parts.biomes)
  source.states, source.provinces = areas_of(pack, "states", "state"), areas_of(pack, "provinces", "province")
  source.burgs, source.rivers = burgs_of(source, pack, settings), rivers_of(source, pack)
  source.routes = parts.pack.routes and routes_of(source, pack) or nil
  return source
end

local known = {}

---Each file is read once, so never change what you get.
---@param path string
---@return AzgaarSource
return function(path)
  if not known[path] then
    known[path] = read(path)
    collectgarbage() -- the file's other contents are far larger than what is kept
  end
  return known[path]
end
