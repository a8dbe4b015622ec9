-- An island of Voronoi polygons with 19 biomes. `--style diagram` shows each stage of its making.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  extends = require "lib.maps.settled",
  style = "atlas",
  params = {
    cells = { default = 6000, min = 1, max = 2000000, help = "number of polygons" },
    relax = { default = 2, min = 0, max = 100, help = "rounds of Lloyd relaxation" },
    rivers = { default = 50, min = 0, max = 5000, help = "number of springs" },
    shape = { default = "noise", choices = { "noise", "radial", "archipelago" }, help = "the island's outline" },
    towns = { default = 18 },
  },
  passes = function(p)
    return {
      {
        passes.polygon_terrain { cells = p.cells, relax = p.relax, shape = p.shape },
        passes.polygon_climate { rivers = p.rivers, table = "island" },
        passes.polygon_fields,
        after = "page_margin",
      },
      rivers = passes.polygon_waters,
      biomes = false,
      farmland = false,
      settlements = { cities = 3 },
      peoples = { count = 3 },
      names = { languages = { "sunward", "elder", "hearth", "fell", "meadow" } },
    }
  end,
}
