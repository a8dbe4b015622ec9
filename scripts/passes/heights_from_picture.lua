-- Elevation from a heightmap. Its land is rescaled so that the highest tenth or so is drawn as mountains.
local fmap, noise = require "fmap", require "fmap.noise"
local landform = require "lib.landform"
local shoreline = require "lib.shoreline"
local user_picture = require "lib.user_picture"

-- A share of the land, and the elevation that it lies below.
local RANKS = { { 0.45, 0.06 }, { 0.78, 0.2 }, { 0.89, 0.33 }, { 0.97, 0.6 }, { 1, 0.95 } }

local function rescaled(heights, land, steepest)
  local stops, lowest = { { 0, 0 } }, heights:quantile(0.02, land) or 0
  for _, rank in ipairs(RANKS) do
    local height = math.max(heights:quantile(rank[1], land) or 0, stops[#stops][1] + 1e-4)
    stops[#stops + 1] = { height, math.min(rank[2], 0.03 + (height - lowest) * steepest) } -- a flat land stays flat
  end
  return heights:curve(stops)
end

return fmap.pass {
  name = "heights_from_picture",
  gives = { "elevation", "rainfall" },
  options = {
    image = "",
    sea_level = 0.2, -- from 0 for black to 1 for white
    steepest = 4, -- the most that heights are exaggerated
  },
  run = function(world, options, random)
    local function field(size, octaves, gain)
      return noise.field { like = world.page, size = size, octaves = octaves, gain = gain, seed = random }
    end
    local picture = user_picture.read(options.image)
    local above = (picture.red + picture.green + picture.blue) / 3 - options.sea_level - 1e-5
    local dry = user_picture.on_page(above:above(0) * picture.alpha:above(0.5), world)
    local inland = shoreline.signed_distance(dry:above(0.5)):blur(1) + field(12, 3, 0.6) * 1.2
    inland = landform.without_specks(inland, 14, 500)

    local land = inland:above(0)
    local heights = rescaled(user_picture.on_page(above:max(0), world):blur(2.5), land, options.steepest)
    -- Without this, rivers would run straight across a flat.
    local rolling = (field(70, 5, 0.6) + 0.6):max(0) * 0.022 * inland:step(0, 16)
    local elevation = inland:curve { -200, -0.6, -4, -0.008, 4, 0.008, 300, 0.04 }
      + (heights * inland:step(0, 3) + rolling) * land
    local rainfall = 0.5 + field(90, 4, 0.55) * 0.3 - heights:step(0.15, 0.3) * 0.3
    return { elevation = elevation:min(1), rainfall = rainfall:clamp(0, 1) }
  end,
}
