-- Extends the user's own script by its path, with `passes` as a table.
return require("fmap").map {
  extends = "marches.lua",
  style = "survey.lua",
  params = { keepers = { default = 4 } },
  passes = {
    second = false,
    landmarks = { list = { { kind = "tower", name = "Listed Tower", x = 280, y = 140 } } },
  },
}
