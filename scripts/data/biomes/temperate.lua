-- The first row that a place fits is its biome. A pair is a range, from and to.
--   elevation, temperature   from 0 to 1
--   rainfall, wetness        ranks, from 0 for the driest land to 1 for the wettest
--   shore                    map units from the sea or a lake
--   terrain                  the name of a painted terrain, such as a hex mask's
--   least_area               smaller patches fall through to later rows
--   cover                    what a style draws there
--   color                    its colour in an atlas, if data/biome_colors.lua lacks its name
return {
  { name = "snow", elevation = { 0.72, 1 }, cover = "ice" },
  { name = "mountain", elevation = { 0.36, 1 } },
  { name = "hills", elevation = { 0.235, 1 } },
  { name = "marsh", wetness = { 0.972, 1 }, least_area = 2200, cover = "marsh" },
  {
    name = "pine forest",
    rainfall = { 0.735, 1 },
    temperature = { 0, 0.34 },
    shore = { 6, 1000 },
    least_area = 900,
    cover = "conifer",
  },
  {
    name = "jungle",
    rainfall = { 0.735, 1 },
    temperature = { 0.82, 1 },
    shore = { 6, 1000 },
    least_area = 2500,
    cover = "jungle",
  },
  { name = "forest", rainfall = { 0.735, 1 }, shore = { 6, 1000 }, least_area = 900, cover = "broadleaf" },
  {
    name = "desert",
    rainfall = { 0, 0.11 },
    temperature = { 0.55, 1 },
    shore = { 10, 1000 },
    least_area = 9000,
    cover = "desert",
  },
  { name = "ice", temperature = { 0, 0.05 }, least_area = 3000, cover = "ice" },
  { name = "tundra", temperature = { 0, 0.15 }, least_area = 3000, cover = "tundra" },
  { name = "heath", rainfall = { 0, 0.2 }, cover = "heath" },
  { name = "grassland", cover = "grass" },
}
