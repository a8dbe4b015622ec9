-- A world with landmarks listed in its script, and with features of its own.
local fmap, line, passes = require "fmap", require "fmap.line", require "passes"

local holy_ground = fmap.pass {
  name = "holy_ground",
  gives = { "wells", "shrines", "ley_lines", "blessing", "census" },
  run = function(world)
    return {
      wells = line.new { 250, 140, 420.5, 120, 640, 200 },
      shrines = { { name = "Shrine of Dawn", x = 400, y = 200, monks = 12 }, { kind = "cairn", x = 540, y = 110 } },
      ley_lines = { { name = "The Old Straight Track", points = line.new { 400, 200, 470, 150, 540, 110 } } },
      blessing = world.page + 0.25,
      census = { year = 412, taxed = true },
    }
  end,
}

return fmap.map {
  style = "pilgrim_ways.lua",
  passes = {
    passes.landmarks {
      list = {
        { name = "Highkeep", kind = "city", x = 330, y = 150 },
        { name = "Thieves' Rest", kind = "village", x = 590, y = 160, secret = true },
        { name = "The Old Tooth", kind = "peak", x = 700, y = 110 },
        { name = "The Spine", kind = "range", x = 760, y = 190, x2 = 880, y2 = 140 },
        { name = "Stillwater", kind = "lake", x = 180, y = 160, size = 20 },
      },
    },
    passes.ground_points { land = 0.7 },
    passes.mountain_points {},
    passes.rain_points {},
    passes.hex_regions { land = 0.7 },
    passes.landmark_ground {},
    passes.coastline {},
    passes.rivers {},
    passes.temperature {},
    passes.biomes {},
    passes.settlements { count = 4 },
    passes.roads {},
    passes.realms {},
    passes.regions {},
    passes.names {},
    holy_ground,
  },
}
