-- The parts of realms. `realm` is the one that a province belongs to.
return require("fmap").feature {
  name = "provinces",
  order = 7.5,
  has = { rings = "rings" },
  yields = true,
}
