-- A map of your own. Run it, and see each change as you save:
--   fmap NAME --watch -o map.png
local fmap = require "fmap"

-- A pass takes what it needs from the world, and returns what it gives. Fields have whole-grid arithmetic.
local flood = fmap.pass {
  name = "flood",
  needs = { "elevation" },
  gives = { "elevation" },
  options = { depth = 0.01 },
  run = function(world, options)
    return { elevation = world.elevation - options.depth }
  end,
}

return fmap.map {
  extends = "tolkien", -- its parameters, style and passes; `fmap list` has the others
  params = { -- each can be changed with --set
    flood = { default = 0.01, min = 0, max = 0.2, help = "how far the sea rises" },
    land = { default = 0.66 },
  },
  passes = function(p)
    return {
      rivers = { lakes = 4 }, -- changes a pass's options; `false` drops it
      names = { languages = { "elder", "hearth" } },
      { flood { depth = p.flood }, before = "landmark_ground" },
    }
  end,
}
