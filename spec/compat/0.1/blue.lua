return require("fmap").style {
  extends = "tolkien",
  palette = { ink = "#202a44", paper = "#dfe8f0" },
  layers = { forests = false },
}
