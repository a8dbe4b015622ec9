-- An ash-fallen empire: one great capital, canals to its cities, and smoking mountains.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  extends = require "lib.maps.preset",
  style = "mistborn",
  params = { land = { default = 0.68 }, towns = { default = 20 }, across = { default = "2000 miles" } },
  passes = {
    ground_points = { plans = "empire" },
    mountain_points = {
      ranges = {
        { length = 300, height = 1 },
        { length = 210, height = 0.95 },
        { length = 130, height = 0.9 },
        { length = 90, height = 0.85 },
      },
    },
    rain_points = { wind = "west" },
    hex_regions = { fjords = 4, islands = 2 },
    rivers = { catchment = 900, apart = 30 },
    biomes = { table = "ashen" },
    settlements = { cities = 5, capital = true },
    farmland = { radius = { city = 44, town = 24 } },
    regions = { seas = 1 },
    peoples = { count = 3, heartland = true },
    names = { languages = { "foundry", "fell", "sunward", "elder", "hearth" } },
    { passes.canals, before = "roads" },
  },
}
