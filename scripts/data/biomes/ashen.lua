-- A land where ash falls and little grows. temperate.lua explains the rows.
return {
  { name = "mountain", elevation = { 0.36, 1 } },
  { name = "hills", elevation = { 0.235, 1 }, cover = "ash" },
  { name = "marsh", wetness = { 0.978, 1 }, least_area = 2200, cover = "marsh" },
  {
    name = "pine forest",
    rainfall = { 0.82, 1 },
    temperature = { 0, 0.52 },
    shore = { 6, 1000 },
    least_area = 900,
    cover = "conifer",
  },
  { name = "forest", rainfall = { 0.82, 1 }, shore = { 6, 1000 }, least_area = 900, cover = "broadleaf" },
  { name = "ash waste", rainfall = { 0, 0.24 }, least_area = 1500, cover = "ash" },
  { name = "tundra", temperature = { 0, 0.17 }, least_area = 3000, cover = "tundra" },
  { name = "heath", cover = "heath" },
}
