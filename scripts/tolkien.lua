-- A western coast that rises to mountains in the north and east, in ink on parchment.
return require("fmap").map {
  extends = require "lib.maps.preset",
  style = "tolkien",
  passes = {
    ground_points = { plans = "western" },
    rain_points = { wind = "southwest" },
    rivers = { lakes = 3 },
    biomes = { table = "temperate" },
  },
}
