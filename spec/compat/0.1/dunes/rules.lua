return {
  extends = "hexes",
  terrains = { desert = { color = "#e3c27a", like = "forest", share = 0.12, size = 16 } },
}
