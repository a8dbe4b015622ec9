-- An export laid on the page. Its cells are the Voronoi cells of their middles, so its vertices are not needed.
local fmap, line, voronoi = require "fmap", require "fmap.line", require "fmap.voronoi"
local read = require "import.azgaar.read"

---@class AzgaarChart
---@field source AzgaarSource
---@field path string
---@field scale number map units to a pixel
---@field left number with `top`, where the export's corner lies
---@field top number
---@field middles Line of the cells
---@field diagram Diagram
---@field numbers Grid each sample's cell, like the page
---@field spacing number between land cells
local Chart = {}
Chart.__index = Chart

local CLEAR_OF_FRAME = 5
local MOST_LISTED = 5 -- names in a warning
local RIM, LEAST_ON_RIM = 0.012, 0.008 -- of the export's longer side; and of its land

local function runs_off_map(source)
  local cells, rim, land, on_rim = source.cells, RIM * math.max(source.width, source.height), 0, 0
  for cell, is_land in ipairs(cells.is_land) do
    if is_land then
      local x, y = cells.x[cell], cells.y[cell]
      land, on_rim = land + 1, on_rim + (math.min(x, y, source.width - x, source.height - y) < rim and 1 or 0)
    end
  end
  return on_rim > land * LEAST_ON_RIM
end

-- The export fills the page, and shrinks if the frame would hide a town. Land that runs off the export runs on under
-- the frame instead, since what lies beyond it would have to be invented.
local function scale_for(source, world, fit)
  local scale = math.min(world.width / source.width, world.height / source.height)
  if fit == "page" or world.page_margin == 0 or fit == "auto" and runs_off_map(source) then
    return scale
  end
  local inset = world.page_margin + CLEAR_OF_FRAME
  for _, burg in ipairs(source.burgs) do
    local across, down = math.abs(burg.x - source.width / 2), math.abs(burg.y - source.height / 2)
    scale = math.min(scale, (world.width / 2 - inset) / across, (world.height / 2 - inset) / down)
  end
  return scale
end

---@param x number in the export's pixels
---@param y number
---@return number x in map units
---@return number y
function Chart:on_page(x, y)
  return self.left + x * self.scale, self.top + y * self.scale
end

---A field with one value in each cell.
---@param value_of fun(cell: integer): number
---@param numbers Grid? the cells' numbers in another layout
---@return Grid
function Chart:field(value_of, numbers)
  local values = {}
  for cell = 1, #self.middles do
    values[cell] = value_of(cell)
  end
  return (numbers or self.numbers):lookup(values)
end

---@param cell integer
---@return boolean
function Chart:is_lake(cell)
  local feature = self.source.features[self.source.cells.feature[cell]]
  return not self.source.cells.is_land[cell] and feature ~= nil and feature.type == "lake"
end

---@param problem string
function Chart:warn(problem)
  fmap.warn(("%s: %s"):format(self.path, problem))
end

---@param what string in the plural, with the cause
---@param names string[] with none, nothing is said
function Chart:warn_left_out(what, names)
  if names[1] then
    local listed = table.concat(names, ", ", 1, math.min(#names, MOST_LISTED))
    local more = #names > MOST_LISTED and (" and %d more"):format(#names - MOST_LISTED) or ""
    self:warn(("%s are left out: %s%s"):format(what, listed, more))
  end
end

---An id that stays the same in every import.
---@param list string
---@param number integer the entry's, in the export
---@return string
function Chart.id(list, number)
  return ("%s-%07x"):format(list, number)
end

local function spacing_of(chart)
  local areas, total, count = chart.diagram:areas(), 0, 0
  for cell, is_land in ipairs(chart.source.cells.is_land) do
    if is_land then
      total, count = total + math.sqrt(areas:get(cell - 1, 0)), count + 1
    end
  end
  if count == 0 then
    fmap.reject(chart.path, nil, "it has no land: no cell is as high as 20")
  end
  return math.max(1, math.min(total / count, 40))
end

local function new_chart(world, path, fit)
  local source = read(path)
  local chart = setmetatable({ source = source, path = path, scale = scale_for(source, world, fit) }, Chart)
  chart.left, chart.top =
    (world.width - source.width * chart.scale) / 2, (world.height - source.height * chart.scale) / 2
  local middles, bounds = {}, { -4, -4, world.width + 4, world.height + 4 }
  for cell, x in ipairs(source.cells.x) do
    local page_x, page_y = chart:on_page(x, source.cells.y[cell])
    middles[2 * cell - 1] = math.max(0, math.min(page_x, world.width))
    middles[2 * cell] = math.max(0, math.min(page_y, world.height))
  end
  chart.middles = line.new(middles)
  chart.diagram = voronoi.new { points = chart.middles, bounds = bounds }
  chart.numbers, chart.spacing = chart.diagram:field { like = world.page }, spacing_of(chart)
  return chart
end

local known = setmetatable({}, { __mode = "k" }) -- by page, and then by file

---A pass that asks must need "page_margin". Never change what you get.
---@param world World
---@param options { file: string, fit: "auto"|"page"|"frame" }
---@return AzgaarChart
function Chart.of(world, options)
  local charts, key = known[world.page] or {}, options.fit .. " " .. options.file
  known[world.page], charts[key] = charts, charts[key] or new_chart(world, options.file, options.fit)
  return charts[key]
end

return Chart
