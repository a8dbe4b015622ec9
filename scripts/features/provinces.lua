-- The parts of realms. `realm` is the one that a province belongs to, and `seat` its chief place.
return require("fmap").feature {
  name = "provinces",
  order = 7.5,
  has = { rings = "rings" },
  yields = true,
  names = true,
}
