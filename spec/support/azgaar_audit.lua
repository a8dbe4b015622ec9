-- Compares a saved world with the export that it came from. The importer never reads an export's vertices; this does.
local found = require "spec.support.found"
local grid, line = require "fmap.grid", require "fmap.line"

local KM = { mi = 1.609344, km = 1 }
local LOWEST_LAND = 20

local function live(list)
  local entries = {}
  for _, entry in ipairs(list or {}) do
    entries[#entries + 1] = type(entry) == "table" and entry.i and entry.i > 0 and not entry.removed and entry or nil
  end
  return entries
end

local function share(list, holds)
  local count = 0
  for _, item in ipairs(list) do
    count = count + (holds(item) and 1 or 0)
  end
  return count / #list
end

local function rings_of(area)
  local rings = {}
  for index, ring in ipairs(area.rings) do
    rings[index] = line.new(ring)
  end
  return rings
end

local Audit = {}
Audit.__index = Audit

function Audit:on_page(point)
  return self.left + point[1] * self.scale, self.top + point[2] * self.scale
end

function Audit:blank()
  return grid.new { cols = math.floor(self.world.width), rows = math.floor(self.world.height), cell = 1 }
end

function Audit:land_overlap()
  local given, drawn = self:blank(), self:blank()
  for _, cell in ipairs(self.land) do
    local corners = {}
    for index, vertex in ipairs(cell.v) do
      corners[index] = { self:on_page(self.pack.vertices[vertex + 1].p) }
    end
    given:fill(line.new(corners))
  end
  for _, area in ipairs(self.world.land) do
    drawn:fill(rings_of(area))
  end
  for _, lake in ipairs(self.world.lakes) do
    drawn:fill(rings_of(lake), 0)
  end
  local sheet =
    self:blank():fill(line.box(self.left, self.top, self.world.width - 2 * self.left, self.world.height - 2 * self.top))
  return (given:min(drawn) * sheet):mean() / (given:max(drawn) * sheet):mean()
end

-- Of pairs of cells that differ clearly in height, those that are in the same order.
function Audit:heights()
  local elevation, couples = grid.unpack(self.world.elevation.grid), {}
  for index, cell in ipairs(self.land) do
    local other = self.land[index * 7919 % #self.land + 1]
    couples[#couples + 1] = cell.h > other.h + 10 and { cell, other } or nil
  end
  return share(couples, function(couple)
    return elevation:at(self:on_page(couple[1].p)) > elevation:at(self:on_page(couple[2].p))
  end)
end

function Audit:biomes()
  local field = grid.unpack(self.world.biome.grid)
  return share(self.land, function(cell)
    local x, y = self:on_page(cell.p)
    local position = field:get(math.min(x // 2, field.cols - 1) // 1, math.min(y // 2, field.rows - 1) // 1)
    return self.world.biomes[math.floor(position + 0.5)].name == self.pack.biomes[cell.biome + 1].name:lower()
  end)
end

-- Of the land's cells, those that lie in an area with the name of their own.
function Audit:areas(key, drawn)
  local positions, names = self:blank(), {}
  for position, area in ipairs(drawn) do
    positions:fill(rings_of(area), position)
    names[position] = area.name
  end
  return share(self.land, function(cell)
    local x, y = self:on_page(cell.p)
    local position = positions:get(math.min(x // 1, positions.cols - 1), math.min(y // 1, positions.rows - 1))
    return names[position] == (cell[key] > 0 and self.pack[key .. "s"][cell[key] + 1].name or nil)
  end)
end

-- Of some entries, those that have a feature of their name within a cell's width of a point.
function Audit:found(entries, features, point_of)
  return share(entries, function(entry)
    local x, y = self:on_page(point_of(entry))
    for _, feature in ipairs(features) do
      if feature.name == entry.name then
        local shape = found.line(feature.points or feature.rings and feature.rings[1] or { { feature.x, feature.y } })
        if shape:nearest(x, y) < self.spacing or feature.rings and shape:contains(x, y) then
          return true
        end
      end
    end
  end)
end

local function filtered(list, holds)
  local kept = {}
  for _, item in ipairs(list or {}) do
    kept[#kept + 1] = holds(item) and item or nil
  end
  return kept
end

---The export is laid on the page by the world's stated scale, so a wrong scale spoils every figure.
---@param document table the export
---@param world table as saved
---@return table<string, number> for each thing, the share that agrees
return function(document, world)
  local pack, settings = document.pack, document.settings
  local audit = setmetatable({ pack = pack, world = world }, Audit)
  audit.scale = KM[settings.distanceUnit] * settings.distanceScale / world.scale.km_per_unit
  audit.left = (world.width - document.info.width * audit.scale) / 2
  audit.top = (world.height - document.info.height * audit.scale) / 2
  audit.land = filtered(pack.cells, function(cell)
    return cell.h >= LOWEST_LAND
  end)
  local cell = audit.land[#audit.land // 2]
  audit.spacing = line.new({ cell.p, pack.cells[cell.c[1] + 1].p }):length() * audit.scale
  local lakes = filtered(live(pack.features), function(feature)
    return feature.type == "lake"
  end)
  local roads = filtered(pack.routes, function(route)
    return route.group ~= "searoutes"
  end)
  return {
    land = audit:land_overlap(),
    heights = audit:heights(),
    biomes = audit:biomes(),
    states = audit:areas("state", world.realms),
    provinces = audit:areas("province", world.provinces),
    towns = audit:found(live(pack.burgs), world.places, function(burg)
      return { burg.x, burg.y }
    end),
    rivers = audit:found(live(pack.rivers), world.rivers, function(river)
      return pack.cells[river.cells[#river.cells // 2] + 1].p
    end),
    roads = audit:found(roads, world.roads, function(route)
      return route.points[#route.points // 2]
    end),
    lakes = audit:found(lakes, world.lakes, function(lake)
      return filtered(pack.cells, function(water)
        return water.f == lake.i
      end)[1].p
    end),
  }
end
