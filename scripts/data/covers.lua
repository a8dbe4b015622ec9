-- The covers that the shipped layers draw. A biome with any other shows in its own colour.
return {
  ash = true,
  broadleaf = true,
  conifer = true,
  desert = true,
  fields = true,
  grass = true,
  heath = true,
  ice = true,
  jungle = true,
  marsh = true,
  tundra = true,
}
