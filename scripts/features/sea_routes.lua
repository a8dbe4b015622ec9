-- The ways that ships take.
return require("fmap").feature {
  name = "sea_routes",
  order = 4.5,
  has = { points = "line" },
  yields = true,
}
