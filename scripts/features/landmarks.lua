-- The facts that shape the ground. Each becomes a feature of another list.
return require("fmap").feature {
  name = "landmarks",
  internal = true,
  hidden_by = false,
}
