return {
  { name = "Topmost", x = 420, y = 60 },
  { name = "Beyond", from = "Topmost", toward = "north", distance = "900 miles" },
}
