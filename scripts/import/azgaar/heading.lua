-- The export's name and scale.
local Chart = require "import.azgaar.chart"
local fmap = require "fmap"

local MILE, LEAGUE = { km = 1.609344, bar = "miles" }, { km = 4.828032, bar = "leagues" }
local KILOMETRE = { km = 1, bar = "km" }
local UNITS = {
  mi = MILE,
  miles = MILE,
  km = KILOMETRE,
  lg = LEAGUE,
  leagues = LEAGUE,
  m = { km = 0.001, bar = "metres" },
  ft = { km = 0.0003048, bar = "feet" },
  vr = { km = 1.0668, bar = "km" }, -- the verst
  nmi = { km = 1.852, bar = "km" },
  nlg = { km = 5.556, bar = "km" },
}
local LEAST_KM, MOST_KM = 1e-6, 1e5 -- to a map unit

local function scale_of(chart, usual)
  local source = chart.source
  local unit = UNITS[(source.unit or ""):lower()]
  local km_per_unit = unit and source.units_per_pixel and unit.km * source.units_per_pixel / chart.scale
  if km_per_unit and km_per_unit >= LEAST_KM and km_per_unit <= MOST_KM then
    return { km_per_unit = km_per_unit, unit = unit.bar }
  elseif usual.assumed then
    local stated = ("%s %s to a pixel"):format(source.units_per_pixel or "?", source.unit or "?")
    chart:warn(("its scale, %s, is not one that fmap knows: give one with --set across="):format(stated))
  end
  return usual
end

return fmap.pass {
  name = "heading",
  needs = { "page_margin" },
  gives = { "title", "scale" },
  options = { file = "", fit = "auto" },
  run = function(world, options)
    local chart = Chart.of(world, options)
    local title = chart.source.title or options.file:match("[^/]*$"):gsub("%.%w+$", "")
    return { title = title, scale = scale_of(chart, world.scale) }
  end,
}
