-- The file's name and scale.
local Chart = require "import.geojson.chart"
local fmap = require "fmap"

return fmap.pass {
  name = "heading",
  gives = { "title", "subtitle?", "scale" },
  options = { file = "", coordinates = "auto" },
  run = function(world, options)
    local chart = Chart.of(options, world)
    local stem = options.file:match("[^/]*$"):gsub("%.%w+$", ""):gsub("_", " "):gsub("^%l", string.upper)
    return { title = chart.title or stem, subtitle = chart.subtitle, scale = chart.scale or world.scale }
  end,
}
