-- A font file beside the style, an installed family, and a heavier pen.
return require("fmap").style {
  extends = "tolkien",
  fonts = { title = "own.ttf", body = "Berenika" },
  pen = { nib = 1.2, wobble = 0.05, gap = 1.5, depth = 0.5, wash = 0.5 },
}
