-- The ways that travellers took. `km` is the length of one on the ground.
return require("fmap").feature {
  name = "journeys",
  kind = "journey",
  order = 6.5,
  has = { points = "line" },
  measured = true,
  label = { way = "line", turn = 15, look = "river", color = "ink", report = "journey" },
  look = { color = "ink", width = 2, dash = 0.3 },
}
