-- Canals. `to` is the city that one serves.
return require("fmap").feature {
  name = "canals",
  order = 5,
  has = { points = "line" },
  hidden_by = false,
}
