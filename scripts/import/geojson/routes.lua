-- The file's canals and sea routes, as they lie.
local Chart = require "import.geojson.chart"
local fmap = require "fmap"

local function lines_of(chart, kind)
  local lines = {}
  for index, shape in ipairs(chart:only(kind)) do
    lines[index] = { name = shape.name, secret = shape.secret, points = shape.points }
  end
  return lines[1] and lines
end

return fmap.pass {
  name = "routes",
  gives = { "canals?", "sea_routes?" },
  options = { file = "", coordinates = "auto" },
  run = function(world, options)
    local chart = Chart.of(options, world)
    return { canals = lines_of(chart, "canal"), sea_routes = lines_of(chart, "sea_route") }
  end,
}
