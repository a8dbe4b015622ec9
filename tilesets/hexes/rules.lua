-- Hex masks for hex_wfc.lua and endless.lua: land, water, mountain and forest.
--   color   marks the terrain in the masks, whose edges are read from their pictures
--   role    plain, sea, hills or mountain; a terrain without one is a biome
--   cover   what styles draw on such a biome; its name by default
--   share   of the map that it should take
--   size    of its patches, in hexes
--   like    borrows another terrain's masks
return {
  terrains = {
    land = { color = "#c9d98a", role = "plain" },
    water = { color = "#4f8fc0", role = "sea", share = 0.4, size = 20 },
    mountain = { color = "#8a7563", role = "mountain", share = 0.07, size = 30 },
    forest = { color = "#3f7d45", cover = "broadleaf", share = 0.12, size = 11 },
  },
}
