-- The land that each city rules. `capital` is that city.
return require("fmap").feature {
  name = "realms",
  order = 8,
  has = { rings = "rings", x = "number", y = "number" },
  hidden_by = false,
  names = true,
  label = { way = "realm", turn = 3, look = "realm", report = "region" },
  legend = "frontier",
}
