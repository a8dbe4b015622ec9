-- A look replaces the old one whole, so these realms lose their capitals and their tracking.
return require("fmap").style {
  extends = "tolkien",
  palette = { sea_ink = "#123456" },
  layers = { labels = { realm = { size = 14, color = "sea_ink" } } },
}
