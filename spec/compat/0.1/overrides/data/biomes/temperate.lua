return {
  { name = "fell", elevation = { 0.235, 1 } },
  { name = "moor", cover = "heath", color = "#a070a0" },
}
