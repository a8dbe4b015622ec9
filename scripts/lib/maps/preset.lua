-- A settled country whose ground grows from master points, as in the three presets.
local fmap, passes = require "fmap", require "passes"

local WISHES = { "shape", "climate", "mountains", "forests", "realms" }

local function wishes_in(p)
  local wishes = {}
  for _, name in ipairs(WISHES) do
    wishes[name] = p[name] ~= "auto" and p[name] or nil
  end
  return next(wishes) and wishes
end

return fmap.map {
  extends = require "lib.maps.settled",
  params = {
    land = {
      default = 0.62,
      min = 0,
      max = 1,
      help = "share of the page above the sea",
      sets = { ground_points = "land", hex_regions = "land" },
    },
    shape = {
      default = "auto",
      choices = { "auto", "coast", "island", "continent", "archipelago", "peninsula", "inland", "inland_sea" },
      help = "how land and sea lie",
    },
    climate = {
      default = "auto",
      choices = { "auto", "cold", "temperate", "dry", "tropical", "poles" },
      help = "the weather; poles runs from ice to tropics",
    },
    mountains = { default = 0.13, optional = true, min = 0, max = 1, help = "share of the land that is mountains" },
    forests = { default = 0.18, optional = true, min = 0, max = 1, help = "share of the land that is forest" },
    realms = { default = 4, optional = true, min = 0, max = 60, help = "number of realms" },
  },
  passes = function(p)
    local wishes = wishes_in(p)
    return {
      {
        passes.ground_points { land = p.land },
        passes.mountain_points,
        passes.rain_points,
        passes.hex_regions { land = p.land },
        passes.highlands,
        after = "page_margin",
      },
      wishes and { passes.wishes(wishes), before = "landmarks" } or false,
      wishes and { passes.unmet_wishes, before = "regions" } or false,
    }
  end,
}
