-- Measurements of a world that passes and styles share. Each is made once, so never change the grid that you get.
local grid = require "fmap.grid"
local by_lines = require "lib.by_lines"
local remembered = require "lib.remembered"

local survey = {}

local NARROWEST = 3.2

---Every ring of some areas, in one list.
---@param areas { rings: Line[] }[]
---@return Line[]
function survey.rings_of(areas)
  local rings = {}
  for _, area in ipairs(areas) do
    table.move(area.rings, 1, #area.rings, #rings + 1, rings)
  end
  return rings
end

---The line of each feature, in one list.
---@param features { points: Line }[]
---@return Line[]
function survey.lines_of(features)
  local lines = {}
  for index, feature in ipairs(features) do
    lines[index] = feature.points
  end
  return lines
end

---The stretches of some lines that lie where a grid is above a level.
---@param lines Line[]
---@param field Grid
---@param level number?
---@return Line[]
function survey.stretches(lines, field, level)
  local kept = {}
  for _, whole in ipairs(lines) do
    local parts = whole:where(field, level)
    table.move(parts, 1, #parts, #kept + 1, kept)
  end
  return kept
end

---The distance from the nearest edge of the page.
---@type fun(world: World): Grid
survey.inset = remembered({ "page" }, function(world)
  local xs, ys = world.page:coordinates()
  return xs:min(world.width - xs):min(ys):min(world.height - ys)
end)

---1 on land, lakes included, and 0 at sea.
---@type fun(world: World): Grid
survey.land = remembered({ "page", "land" }, function(world)
  return grid.new({ like = world.page }):fill(survey.rings_of(world.land))
end)

---The land's rings, less the parts that only follow the edge of the page.
---@type fun(world: World): Line[]
survey.coastlines = remembered({ "page", "land" }, function(world)
  return survey.stretches(survey.rings_of(world.land), survey.inset(world), world.page.cell / 2 + 0.01)
end)

local function land_rings(world)
  return survey.rings_of(world.land)
end

local function lake_rings(world)
  return survey.rings_of(world.lakes)
end

local function river_lines(world)
  return survey.lines_of(world.rivers)
end

local from_coast = by_lines(land_rings, function(world)
  return world.page:distance_to(survey.coastlines(world)):min(1000) * (survey.land(world) * 2 - 1)
end)

local from_lakes = by_lines(lake_rings, function(world)
  local rings = lake_rings(world)
  return world.page:distance_to(rings) * grid.new({ like = world.page, value = 1 }):fill(rings, -1)
end)

local from_rivers = by_lines(river_lines, function(world)
  return world.page:distance_to(river_lines(world)):min(1000)
end)

---The distance from the sea's coast: positive on land, negative at sea.
---@type fun(world: World): Grid
survey.coast = remembered({ "page", "land" }, from_coast)

---The distance from the shore of the sea or a lake: positive on dry land, negative on water.
---@type fun(world: World): Grid
survey.shore = remembered({ "page", "land", "lakes" }, function(world)
  return survey.coast(world):min(from_lakes(world))
end)

---The distance from the middle of the nearest river.
---@type fun(world: World): Grid
survey.rivers = remembered({ "page", "rivers" }, from_rivers)

---The distance from the bank of the nearest river, taking none to be narrower than its drawn line.
---@type fun(world: World): Grid
survey.riverbanks = remembered({ "page", "rivers" }, function(world)
  local half_widths = grid.new { like = world.page, value = NARROWEST / 2 }
  for number = #world.rivers, 1, -1 do -- the greatest are first, and must have the last word
    local river = world.rivers[number]
    for index, x, y in river.points:each() do
      if river.widths[index] > NARROWEST - 0.6 then
        half_widths:stamp({ x, y }, river.widths[index] + 4, river.widths[index] / 2 + 0.3)
      end
    end
  end
  return survey.rivers(world) - half_widths
end)

local covers = remembered({ "biome", "biomes" }, function()
  return {}
end)

---1 where the biome has the given cover, else 0.
---@param world World
---@param cover string such as "conifer"
---@return Grid
function survey.cover(world, cover)
  if not (world.biome and world.biomes) then
    return world.page
  end
  local matches, known = {}, covers(world)
  for index, biome in ipairs(world.biomes) do
    matches[index] = biome.cover == cover and 1 or 0
  end
  known[cover] = known[cover] or world.biome:lookup(matches)
  return known[cover]
end

---The places that are not secret. Only they may leave traces, such as roads and fields.
---@param world World
---@return table[]
function survey.known_places(world)
  local known = {}
  for _, place in ipairs(world.places) do
    known[#known + 1] = not place.secret and place or nil
  end
  return known
end

---1 where the cover is trees of any kind, else 0.
---@param world World
---@return Grid
function survey.wooded(world)
  return survey.cover(world, "broadleaf") + survey.cover(world, "conifer") + survey.cover(world, "jungle")
end

---Where the page's top left corner lies, in an endless world; else 0, 0.
---@param world World
---@return number x
---@return number y
function survey.origin(world)
  local window = world.window
  if not (window and window.col) then
    return 0, 0
  end
  return window.col * world.width / window.cols, window.row * world.height / window.rows
end

return survey
