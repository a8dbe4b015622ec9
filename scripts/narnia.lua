-- A green country of woods and castles, with an eastern sea full of islands.
return require("fmap").map {
  extends = require "lib.maps.preset",
  style = "narnia",
  params = { land = { default = 0.54 }, towns = { default = 17 } },
  passes = {
    ground_points = { plans = "eastern", turns = false },
    mountain_points = {
      ranges = {
        { length = 400, height = 1 },
        { length = 220, height = 0.85 },
        { length = 150, height = 0.27 },
        { length = 110, height = 0.27 },
      },
    },
    rain_points = { wind = "southeast" },
    hex_regions = { fjords = 2, islands = 7 },
    rivers = { lakes = 2, catchment = 560 },
    temperature = { north = 0.3, south = 0.8 },
    settlements = { cities = 3, wild = { "castle", "tower", "castle", "ruin" }, wild_share = 0.36 },
    regions = { seas = 1 },
    peoples = { count = 3 },
    names = { languages = { "meadow", "hearth", "elder", "fell", "sunward" } },
  },
}
