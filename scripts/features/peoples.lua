-- The lands in which each language is spoken. `x` and `y` are the homeland.
return require("fmap").feature {
  name = "peoples",
  kind = "people",
  order = 7.2,
  has = { rings = "rings", x = "number", y = "number" },
  hidden_by = false,
  yields = true,
  names = true,
}
