-- All that the user fixed. Each becomes a feature of another list, or changes one.
return require("fmap").feature {
  name = "facts",
  internal = true,
  hidden_by = false,
}
