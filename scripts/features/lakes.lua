-- Lakes. One with no outlet is `terminal`.
return require("fmap").feature {
  name = "lakes",
  order = 3,
  has = { rings = "rings" },
  hidden_by = false,
  names = true,
  label = { way = "lake", turn = 4, look = "lake", report = "lake" },
}
