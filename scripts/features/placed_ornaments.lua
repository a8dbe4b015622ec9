-- Where the user put an ornament, or that it is `deleted`. `ornament` is the name that its layer knows it by.
return require("fmap").feature {
  name = "placed_ornaments",
  internal = true,
  hidden_by = false,
}
