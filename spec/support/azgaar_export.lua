-- Makes up a full export of Azgaar's: an island of hexagons with a peak, a lake, rivers, states, towns and routes.
local dkjson = require "dkjson"
local noise = require "fmap.noise"

local export = {}

local WIDTH, HEIGHT, LOWEST_LAND, LEAST_RIVER = 1200, 800, 20, 5
local OCEAN, ISLAND, LAKE = 1, 2, 3
local BIOMES = "Marine,Hot desert,Cold desert,Savanna,Grassland,Tropical seasonal forest,Temperate deciduous forest"
local SYLLABLES = { "al", "bre", "cor", "dun", "el", "fen", "gor", "hal", "is", "mor", "ny", "os" }

local function name_for(number, ending)
  local name = ""
  repeat
    name, number = name .. SYLLABLES[number % #SYLLABLES + 1], number // #SYLLABLES
  until number == 0
  return name:gsub("^.", string.upper) .. ending
end

local function distance(point, x, y)
  return math.sqrt((point[1] - x) ^ 2 + (point[2] - y) ^ 2)
end

local function least(list, measure)
  local best
  for _, item in ipairs(list) do
    if not best or measure(item) < measure(best) then
      best = item
    end
  end
  return best
end

local function ground_at(x, y)
  local east, south = x / WIDTH * 2 - 1, y / HEIGHT * 2 - 1
  local bearing = math.atan(south, east)
  local out = math.sqrt(east ^ 2 + south ^ 2) / (0.72 + 0.08 * math.sin(3 * bearing) + 0.04 * math.sin(7 * bearing))
  if distance({ x, y }, 420, 470) < 45 then
    return LOWEST_LAND - 1, LAKE
  elseif out > 1 then
    return 10, OCEAN
  end
  return math.floor(LOWEST_LAND + 70 * (1 - out) ^ 1.5), ISLAND
end

local function add_cells(pack, columns)
  local step = WIDTH / columns
  local rise = step * math.sqrt(3) / 2
  for number = 0, columns * math.floor(HEIGHT / rise) - 1 do
    local row = number // columns
    local x, y = (number % columns + 0.25 + row % 2 / 2) * step, (row + 0.5) * rise
    local cell = { i = number, p = { x, y }, v = {}, c = {}, fl = 0, state = 0, province = 0 }
    cell.h, cell.f = ground_at(x, y)
    cell.biome = cell.f == ISLAND and ({ 1, 4, 6, 6 })[math.floor(x / WIDTH * 4) + 1] or 0
    for corner = 1, 6 do
      local angle, radius = (corner + 0.5) * math.pi / 3, step / math.sqrt(3)
      cell.v[corner] = #pack.vertices
      table.insert(pack.vertices, { p = { x + radius * math.cos(angle), y + radius * math.sin(angle) } })
    end
    for other = math.max(0, number - columns - 1), number - 1 do
      if distance(pack.cells[other + 1].p, x, y) < step * 1.1 then
        table.insert(cell.c, other)
        table.insert(pack.cells[other + 1].c, number)
      end
    end
    pack.cells[number + 1] = cell
  end
end

-- The cells from one onward, each the neighbour that is least by a measure, until there is no lesser or it is water.
local function walk(pack, from, measure)
  local path = { from }
  while path[#path].f == ISLAND do
    local here = path[#path]
    local onward = pack.cells[1 + least(here.c, function(number)
      return measure(pack.cells[number + 1])
    end)]
    if measure(onward) >= measure(here) then
      break
    end
    path[#path + 1] = onward
  end
  return path
end

local function add_rivers(pack, springs)
  for _, spring in ipairs(springs) do
    local path, cells =
      walk(pack, spring, function(cell)
        return cell.f == ISLAND and cell.h - distance(cell.p, WIDTH / 2, HEIGHT / 2) / 1000 or 0
      end), {}
    for _, cell in ipairs(path) do
      cells[#cells + 1] = cell.i
      if cell.r then
        break
      end
    end
    if #cells >= LEAST_RIVER and path[#path].f ~= ISLAND then
      local number = #pack.rivers + 1
      pack.rivers[number] = { i = number, name = name_for(number, "water"), cells = cells }
      for index, cell in ipairs(path) do
        cell.r, cell.fl = cell.r or cell.f == ISLAND and number or nil, cell.fl + 60 * index
      end
    end
  end
end

local function add_areas(pack, land, key, list, seats)
  for number, seat in ipairs(seats) do
    list[number + 1] = { i = number, name = name_for(number, key == "state" and "ia" or "shire"), capital = number }
    list[number + 1].state = key == "province" and seat.state or nil
  end
  for _, cell in ipairs(land) do
    local nearest = least(seats, function(seat)
      local is_abroad = key == "province" and seat.state ~= cell.state
      return is_abroad and math.huge or distance(seat.p, cell.p[1], cell.p[2])
    end)
    cell[key] = nearest.burg
  end
  pack[key .. "s"] = list
end

local function add_route(pack, group, cells)
  local points = {}
  for index, cell in ipairs(cells) do
    points[index] = { cell.p[1], cell.p[2], cell.i }
  end
  table.insert(pack.routes, { i = #pack.routes, group = group, name = name_for(#pack.routes, " way"), points = points })
end

local function add_towns(pack, seats, capitals, random)
  for number, seat in ipairs(seats) do
    local burg = { i = number, name = name_for(number, "ton"), cell = seat.i, state = seat.state }
    burg.x, burg.y, burg.population = seat.p[1], seat.p[2], random(1, 9000) / 1000
    pack.burgs[number + 1] = burg
    local goal = seats[number <= capitals and number % capitals + 1 or seat.state]
    local path = walk(pack, seat, function(cell)
      return cell.f == ISLAND and distance(cell.p, goal.p[1], goal.p[2]) or math.huge
    end)
    if #path > 1 then
      add_route(
        pack,
        number <= capitals and "roads" or "trails",
        table.move(path, 1, number <= capitals and #path or 4, 1, {})
      )
    end
  end
end

---@param options { columns: integer?, towns: integer?, states: integer? }?
---@return table the document, in the newest layout
function export.new(options)
  options = options or {}
  local columns, towns, states = options.columns or 30, options.towns or 24, options.states or 3
  local pack, land, random = { cells = {}, vertices = {}, rivers = {}, routes = {}, burgs = { 0 } }, {}, noise.random(1)
  pack.features = { 0, { i = OCEAN, type = "ocean" }, { i = ISLAND, type = "island" } }
  pack.features[LAKE + 1], pack.biomes = { i = LAKE, type = "lake", name = "Stillmere" }, {}
  for name in BIOMES:gmatch "[^,]+" do
    table.insert(pack.biomes, { i = #pack.biomes, name = name })
  end
  add_cells(pack, columns)
  for _, cell in ipairs(pack.cells) do
    land[#land + 1] = cell.f == ISLAND and cell or nil
  end
  land = random:shuffled(land)
  local seats = table.move(land, 1, towns, 1, {})
  for number, seat in ipairs(seats) do
    seat.burg = number
  end
  add_rivers(pack, table.move(land, #land - towns // 2, #land, 1, {}))
  add_areas(pack, land, "state", { { i = 0, name = "Neutrals" } }, table.move(seats, 1, states, 1, {}))
  add_areas(pack, land, "province", { 0 }, table.move(seats, 1, towns // 3, 1, {}))
  add_towns(pack, seats, states, random)
  add_route(
    pack,
    "searoutes",
    table.move(pack.cells, columns * (columns * 2 // 3 + 1) + 3, columns * (columns * 2 // 3 + 2) - 3, 1, {})
  )
  return {
    info = { version = "1.147.1", mapName = "Testland", width = WIDTH, height = HEIGHT },
    settings = { distanceUnit = "mi", distanceScale = 2, populationRate = 1000, urbanization = 1 },
    pack = pack,
  }
end

---@param document table
---@return string
function export.text(document)
  return dkjson.encode(document, { keyorder = { "info", "settings" } })
end

return export
