-- The export's coast, lakes and heights. The cells' corners are worn off, and the shore is made a little ragged.
local Chart = require "import.azgaar.chart"
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local shapes = require "lib.shapes"
local shoreline = require "lib.shoreline"

local SHORE_HEIGHT = 19.5
local ROOM_FOR_TOWN = 3 -- the radius of land that is kept, however small its cell
local OVERRUN = 14 -- land at the export's edge goes on this far past the page's margin
-- Azgaar's hills start at 50 and its mountains at 70. A low world's start lower, or it would have none.
local HILLS = { share = 0.2, lowest = 34, highest = 56, elevation = 0.215 }
local MOUNTAINS = { share = 0.09, highest = 70, elevation = 0.34 }
local LEAST_RISE = { to_mountains = 5, to_top = 16 }

local function inside(chart, fine, is_in, ragged)
  local mask = chart:field(function(cell)
    return is_in(cell) and 1 or 0
  end, fine)
  local worn = shoreline.signed_distance(mask):blur(chart.spacing * 0.17)
  return worn:resample { like = chart.numbers } + ragged
end

local function within_reach(chart, world, random)
  local xs, ys = world.page:coordinates()
  local beyond = (chart.left - xs:min(world.width - xs)):max(chart.top - ys:min(world.height - ys))
  local capes = noise.field { like = world.page, size = 60, octaves = 4, seed = random } * OVERRUN
  return world.page_margin + 2 * OVERRUN + capes - beyond
end

local function town_ground(chart)
  local middles = {}
  for _, burg in ipairs(chart.source.burgs) do
    if burg.cell and chart.source.cells.is_land[burg.cell] then
      middles[#middles + 1] = line.new { chart.middles:get(burg.cell) }
    end
  end
  return ROOM_FOR_TOWN - chart.numbers:distance_to(middles)
end

local function elevation_of(chart, inland, random)
  local cells, land = chart.source.cells, inland:above(0)
  local heights = chart
    :field(function(cell)
      return math.max(cells.height[cell], SHORE_HEIGHT)
    end)
    :blur(chart.spacing * 0.45)
  local function height_above(share, lowest, highest)
    return math.max(lowest, math.min(heights:quantile(1 - share, land) or 0, highest))
  end
  local hills = height_above(HILLS.share, HILLS.lowest, HILLS.highest)
  local mountains = height_above(MOUNTAINS.share, hills + LEAST_RISE.to_mountains, MOUNTAINS.highest)
  local top = math.max(heights:peak(), mountains + LEAST_RISE.to_top)
  local raised = heights:curve {
    { SHORE_HEIGHT, 0 },
    { (SHORE_HEIGHT + hills) / 2, 0.07 },
    { hills, HILLS.elevation },
    { mountains, MOUNTAINS.elevation },
    { top, 0.95 },
  }
  local spurs = noise.field { like = raised, size = 26, octaves = 3, seed = random } * 0.22
  local shelf = inland:curve { -200, -0.6, -4, -0.008, 4, 0.008 }
  return (shelf + raised * (1 + spurs) * inland:step(0, 4)):min(1)
end

local function feature_in(chart, area)
  local left, top, right, bottom = area.rings[1]:bounds()
  for cell, x, y in chart.middles:each() do
    if x > left and x < right and y > top and y < bottom and chart:is_lake(cell) and area.rings[1]:contains(x, y) then
      return chart.source.features[chart.source.cells.feature[cell]]
    end
  end
  return {}
end

local function warn_of_lost(chart, is_drawn)
  local lost = {}
  for number, feature in pairs(chart.source.features) do
    if feature.type == "lake" and not is_drawn[feature] then
      lost[#lost + 1] = feature.name or "lake " .. number
    end
  end
  chart:warn_left_out("lakes that are too small for the page", lost)
end

local function lakes_of(chart, in_lake, elevation)
  local lakes, is_drawn = shapes.rounded(shapes.areas(in_lake, 0)), {}
  for _, lake in ipairs(lakes) do
    local feature = feature_in(chart, lake)
    is_drawn[feature] = true
    lake.name, lake.water, lake.level = feature.name, feature.group, math.max(elevation:along(lake.rings[1]), 0.001)
    lake.kind = feature.group == "frozen" and "ice" or nil
    elevation:fill(lake.rings, lake.level)
  end
  warn_of_lost(chart, is_drawn)
  return lakes
end

return fmap.pass {
  name = "ground",
  needs = { "page_margin" },
  gives = { "elevation", "land", "lakes" },
  options = { file = "", fit = "auto", ragged = 0.2 }, -- how far the shore strays, in cells
  run = function(world, options, random)
    local chart = Chart.of(world, options)
    local is_land, fine = chart.source.cells.is_land, chart.diagram:field { like = world.page, cell = 1 }
    local ragged = noise.field { like = world.page, size = 9, octaves = 2, gain = 0.7, seed = random }
      * (options.ragged * math.min(chart.spacing, 8))
    local for_towns = town_ground(chart)
    local inland = inside(chart, fine, function(cell)
      return is_land[cell] or chart:is_lake(cell)
    end, ragged)
    inland = inland:max(for_towns):min(within_reach(chart, world, random))
    local in_lake = inside(chart, fine, function(cell)
      return chart:is_lake(cell)
    end, ragged * 0.6 + 0.3)
    local elevation = elevation_of(chart, inland, random)
    local lakes = lakes_of(chart, in_lake:min(inland - 1.5):min(-for_towns), elevation)
    return { elevation = elevation, land = shapes.rounded(shapes.areas(inland, 0)), lakes = lakes }
  end,
}
