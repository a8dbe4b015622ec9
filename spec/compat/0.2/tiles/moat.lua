return {
  extends = "pond.tsx",
  subset = "Shore",
  terrains = { Water = { share = 0.5, size = 3 } },
  tiles = { [17] = false, hut = { weight = 0.5 } },
  border = { all = "Water" },
  constraints = { { count = "hut", min = 1, max = 1 } },
  match = { sea = "Water", lake = "Water", land = "Grass", city = "hut", roads = false, rivers = false },
}
