-- A settled country whose ground grows from master points, as in the three presets.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  extends = require "lib.maps.settled",
  params = { land = { default = 0.62, min = 0, max = 1, help = "share of the page above the sea" } },
  passes = function(p)
    return {
      {
        passes.ground_points { land = p.land },
        passes.mountain_points,
        passes.rain_points,
        passes.hex_regions { land = p.land },
        after = "page_margin",
      },
    }
  end,
}
