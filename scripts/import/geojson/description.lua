-- A GeoJSON file as a description, for `--set landmarks=`.
local Chart = require "import.geojson.chart"
local fmap, private = require "fmap", require "fmap.private"
local kinds = require "lib.description.kinds"

---@param path string
---@param world World
---@return table description
return function(path, world)
  local chart, others = Chart.of({ file = path, coordinates = "auto" }, world), {}
  local written = { title = chart.title, subtitle = chart.subtitle }
  if chart.scale then
    local longer = math.max(world.width, world.height)
    written.across = ("%f %s"):format(private.per_map_unit(chart.scale) * longer, chart.scale.unit)
  end
  for _, shape in ipairs(chart.land) do
    written[#written + 1] = shape.kind ~= "land" and fmap.merged(Chart.entry { rings = shape.rings }, { kind = "land" })
      or nil
  end
  for _, shape in ipairs(chart.shapes) do
    if kinds.ALL[shape.kind] then
      written[#written + 1] = fmap.merged(Chart.entry(shape), { population = shape.population })
    else
      others[#others + 1] = shape
    end
  end
  chart:warn(others, "left out, since only `fmap FILE` draws their kinds")
  return written
end
