-- What the colours of a sketch mean. Each pixel goes to the terrain with the nearest colour.
--   role, cover   as in a hex tileset
--   shared        colours that are this terrain only if the sketch also has a lighter green, and otherwise land
--   ink           lines and writing, which take the terrain beside them
return {
  {
    name = "sea",
    role = "sea",
    colors = "#0000ff #000080 #1e50c8 #3c78d8 #4f8fc0 #00a2e8 #87ceeb #b4dcf0 #00ffff #ffffff",
  },
  { name = "land", role = "plain", colors = "#00ff00 #22b14c #50aa46 #6aa84f #78c850 #90ee90 #b5e61d #c9d98a" },
  { name = "forest", colors = "#006400 #004000 #14501e #1e5a28 #274e13", shared = "#008000 #228b22 #38761d #3f7d45" },
  {
    name = "mountain",
    role = "mountain",
    colors = "#8b4513 #5c3a1e #a0522d #b97a57 #8a7563 #606060 #808080 #a0a0a0 #c3c3c3",
  },
  { name = "desert", colors = "#ffff00 #ffd966 #e3c27a #efe4b0" },
  { name = "marsh", colors = "#800080 #a349a4" },
  { name = "ink", ink = true, colors = "#000000 #202020 #ff0000" },
}
