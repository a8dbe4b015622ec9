-- A style of your own. Try it, and see each change as you save:
--   fmap tolkien --style dusk.lua --watch -o map.png
local fmap, line = require "fmap", require "fmap.line"

-- A layer paints on the canvas, in map units: the longer side of the page is 1000.
local halos = fmap.layer {
  name = "halos",
  options = { radius = 26 },
  paint = function(map)
    for _, place in ipairs(map.world.places) do
      if place.kind == "city" then
        map.canvas:fill(
          line.ellipse(place.x, place.y - 8, map.options.radius),
          { color = map.palette.accent, alpha = 0.15 }
        )
      end
    end
  end,
}

return fmap.style {
  extends = "tolkien", -- or "narnia", "mistborn", "atlas"; `fmap list` has them all
  palette = { ink = "#202a44", paper = "#e9edf0", accent = "#1c5f9a", age = "#6d7f94" },
  -- fonts = { title = "MyFont.ttf" }, -- an installed family, or a file beside this one
  layers = {
    forests = { gap = 5.5 }, -- changes a layer's options; `false` drops it
    { halos, before = "towns" },
  },
}
