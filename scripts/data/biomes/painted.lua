-- For worlds whose woods are painted on, by hex masks or a sketch. temperate.lua explains the rows.
return {
  { name = "pine forest", terrain = "forest", temperature = { 0, 0.3 }, shore = { 3, 1000 }, cover = "conifer" },
  { name = "forest", terrain = "forest", shore = { 3, 1000 }, cover = "broadleaf" },
  { name = "snow", elevation = { 0.72, 1 }, cover = "ice" },
  { name = "mountain", elevation = { 0.36, 1 } },
  { name = "hills", elevation = { 0.235, 1 } },
  { name = "marsh", wetness = { 0.975, 1 }, least_area = 2000, cover = "marsh" },
  { name = "heath", rainfall = { 0, 0.2 }, cover = "heath" },
  { name = "grassland", cover = "grass" },
}
