-- What every map of a country does once it has ground. A script adds the passes that make that, after "page_margin".
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  style = "tolkien",
  params = {
    towns = { default = 22, min = 0, max = 500, help = "number of settlements", sets = { settlements = "count" } },
    landmarks = { default = "", file = true, help = "a description of your world, in Lua, CSV or GeoJSON" },
    tolerance = { default = "", help = "how far what grows may stray from its lines: map units, or a distance" },
  },
  passes = function(p)
    return {
      passes.landmarks { file = p.landmarks, tolerance = p.tolerance ~= "" and p.tolerance or nil },
      passes.page_margin,
      passes.landmark_ground,
      passes.coastline,
      passes.rivers,
      passes.temperature,
      passes.biomes,
      passes.settlements { count = p.towns or nil },
      passes.clearings,
      passes.woodland,
      passes.farmland,
      passes.roads,
      passes.journeys,
      passes.realms,
      passes.provinces,
      passes.sea_routes,
      passes.census,
      passes.peoples,
      passes.regions,
      passes.names { languages = { "elder", "hearth", "fell", "sunward", "meadow", "foundry" } },
    }
  end,
}
