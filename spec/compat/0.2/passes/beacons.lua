-- Lists of the user's own: points, lines and areas, with every key of a declaration and of an item.
local fmap, line = require "fmap", require "fmap.line"

local beacons = fmap.feature {
  name = "beacons",
  kind = "fire",
  names = { "{word} Light" },
  label = { size = 8, color = "#7020c0", font = "title", tracking = 0.1, italic = true, bold = true, capitals = false },
  legend = "signal fire",
  look = { shape = "star", size = 5, color = "ink", width = 0.6, fill = "#fe0000", alpha = 1 },
  kinds = {
    bell = { names = true, label = false, legend = false, look = { shape = { "-1,1! 0,-1 1,1!" }, fill = "#00fe00" } },
  },
}
local leys = fmap.feature { name = "leys", look = { color = "#0000fe", width = 2, dash = 6 } }
local preserves = fmap.feature { name = "preserves", look = { fill = "leaf", alpha = 0.3, dash = 0 } }

return fmap.pass {
  name = "beacons",
  needs = { "land", "facts?" },
  gives = { beacons, leys, preserves, "cairns" },
  options = { keepers = 1 },
  run = function(_, options, random)
    return {
      beacons = {
        {
          name = "Old Wick",
          x = 400,
          y = 110,
          given = true,
          label = { 400, 90 },
          lettering = { angle = 10, bend = 20, size = 1.2, tracking = 0.1, rows = 1 },
          keepers = options.keepers,
          is_steady = random:at(400, 110)() == random:at(400, 110)(),
        },
        { x = 560, y = 200 },
        { kind = "bell", x = 620, y = 100 },
        { name = "False Light", x = 700, y = 210, secret = true },
        { name = "Dark Lamp", x = 340, y = 220, label = false },
      },
      leys = { { name = "The Long Sight", points = line.new { 300, 240, 450, 250, 600, 240 } } },
      preserves = { { name = "Queen's Chase", rings = { line.box(720, 80, 110, 70) } } },
      cairns = { { name = "Grey Man", x = 520, y = 70 } },
    }
  end,
}
