-- Landmasses, each an outline and then its holes.
return require("fmap").feature {
  name = "land",
  order = 1,
  has = { rings = "rings" },
  hidden_by = false,
}
