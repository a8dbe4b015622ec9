-- The first row that a cell fits is its biome.
--   terrain                ocean, lake, coast or land (the default)
--   beside_land            for the ocean
--   above, below, wetter   bounds on elevation, and on moisture
--   cover, color           as in temperate.lua
return {
  { name = "ocean", terrain = "ocean", beside_land = true },
  { name = "deep ocean", terrain = "ocean" },
  { name = "marsh", terrain = "lake", below = 0.1 },
  { name = "ice", terrain = "lake", above = 0.8 },
  { name = "lake", terrain = "lake" },
  { name = "coast", terrain = "coast" },

  { name = "snow", above = 0.8, wetter = 0.5, cover = "ice" },
  { name = "tundra", above = 0.8, wetter = 0.33, cover = "tundra" },
  { name = "bare", above = 0.8, wetter = 0.16 },
  { name = "scorched", above = 0.8 },

  { name = "taiga", above = 0.6, wetter = 0.66, cover = "conifer" },
  { name = "shrubland", above = 0.6, wetter = 0.33, cover = "heath" },
  { name = "temperate desert", above = 0.6, cover = "desert" },

  { name = "temperate rain forest", above = 0.3, wetter = 0.83, cover = "conifer" },
  { name = "temperate deciduous forest", above = 0.3, wetter = 0.5, cover = "broadleaf" },
  { name = "grassland", above = 0.3, wetter = 0.16, cover = "grass" },
  { name = "temperate desert", above = 0.3, cover = "desert" },

  { name = "tropical rain forest", wetter = 0.66, cover = "jungle" },
  { name = "tropical seasonal forest", wetter = 0.33, cover = "grass" },
  { name = "grassland", wetter = 0.16, cover = "grass" },
  { name = "subtropical desert", cover = "desert" },
}
