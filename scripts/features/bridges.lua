-- Where a road crosses a river.
return require("fmap").feature {
  name = "bridges",
  order = 6,
  has = { x = "number", y = "number" },
  hidden_by = false,
}
