-- A world from GeoJSON: its coasts, realms, rivers and towns, with all else invented.
local Chart = require "import.geojson.chart"
local areas = require "import.geojson.areas"
local fmap, passes = require "fmap", require "passes"

local PIXELS_PER_UNIT = 2.4
local USUAL_TOWNS, LEAST_TOWNS, LAND_FOR_TOWN = 22, 4, 6000
local NO_RIVERS, NONE = 1e9, { most = 0 }
local EVERY_PLACE = { city = true, town = true, village = true, castle = true, tower = true, ruin = true }
EVERY_PLACE.hamlet, EVERY_PLACE.mill, EVERY_PLACE.ford = true, true, true

-- More and shorter than a preset's, since real coasts leave less room.
local RANGES = {}
for _, range in ipairs { { 430, 1 }, { 300, 0.92 }, { 200, 0.85 }, { 150, 0.8 }, { 120, 0.7 }, { 130, 0.27 } } do
  RANGES[#RANGES + 1] = { length = range[1], height = range[2] }
end

-- fmap's own export is a whole world already.
local NOTHING_INVENTED = {
  rivers = { catchment = NO_RIVERS, lakes = 0, delta = false },
  biomes = { table = "painted" },
  provinces = false,
  sea_routes = false,
  roads = { forsaken = EVERY_PLACE },
  regions = { ranges = NONE, forests = NONE, wastes = NONE, islands = NONE, bays = 0, seas = 0 },
}

local function usual_towns(chart)
  local size = chart.land[1] and 0 or math.huge
  for _, shape in ipairs(chart.land) do
    size = size + areas.size(shape.rings)
  end
  return chart.page.is_own and 0 or math.floor(math.max(LEAST_TOWNS, math.min(size / LAND_FOR_TOWN, USUAL_TOWNS)))
end

return fmap.map {
  extends = require "lib.maps.settled",
  params = {
    file = { default = "", file = true, required = true, help = "the GeoJSON file" },
    towns = {
      default = USUAL_TOWNS,
      optional = true,
      help = "settlements in all, with the file's; else as suit the land",
    },
    coordinates = {
      default = "auto",
      choices = { "auto", "degrees", "metres", "plane", "pixels" },
      help = "what its numbers are; only in pixels does y grow downward",
    },
  },
  size = function(p)
    local page = Chart.of(p).page
    return math.floor(page.width * PIXELS_PER_UNIT + 0.5), math.floor(page.height * PIXELS_PER_UNIT + 0.5)
  end,
  passes = function(p)
    local chart = Chart.of(p)
    local function imported(name)
      return require("import.geojson." .. name) { file = p.file, coordinates = p.coordinates }
    end
    local has_realms = chart:only("realm")[1] ~= nil
    return fmap.merged({
      { imported "heading", before = "landmarks" },
      {
        imported "features",
        imported "coast",
        passes.mountain_points { ranges = chart:only("range")[1] and {} or RANGES },
        passes.rain_points,
        require "import.geojson.ground",
        after = "page_margin",
      },
      { imported "towns", imported "routes", before = "settlements" },
      rivers = { lakes = 0, catchment = 300, shortest = 36 },
      settlements = { count = p.towns or usual_towns(chart), cities = has_realms and 0 or nil },
      realms = has_realms and imported "realms" or nil,
    }, chart.page.is_own and NOTHING_INVENTED or nil)
  end,
}
