-- Roads. `from` and `to` are the places, or the other roads, at their ends.
return require("fmap").feature {
  name = "roads",
  order = 4,
  has = { points = "line" },
  words = { kind = { trail = true, lane = true } },
  hidden_by = false,
  label = { way = "line", turn = 15, look = "ruin", report = "road", shown_by = "roads" },
}
