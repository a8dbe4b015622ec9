-- Elevation from a heightmap. Its land is rescaled so that the highest tenth or so is drawn as mountains.
local fmap, noise = require "fmap", require "fmap.noise"
local gorges = require "lib.gorges"
local heightmap = require "lib.pictures.heights"
local landform = require "lib.landform"
local ponds = require "lib.pictures.ponds"
local shoreline = require "lib.shoreline"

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
  gives = { "elevation", "rainfall", "painted_marks", "coast_is_given", "scale" },
  options = {
    image = "",
    sea_level = heightmap.USUAL_SEA_LEVEL, -- from 0 for black to 1 for white, or else in the file's own numbers
    steepest = 4, -- the most that heights are exaggerated
  },
  run = function(world, options, random)
    local function field(size, octaves, gain)
      return noise.field { like = world.page, size = size, octaves = octaves, gain = gain, seed = random }
    end
    local above, dry, high_lakes = heightmap.on_page(options.image, options.sea_level, world)
    local lakes = ponds.among((1 - dry):max(high_lakes))
    local inland = shoreline.signed_distance(dry:max(lakes)):blur(1) + field(12, 3, 0.6) * 1.2
    inland = landform.without_specks(inland, 14, 500)

    local land = inland:above(0)
    local heights = rescaled(above:blur(2.5), land, options.steepest)
    -- Without this, rivers would run straight across a flat.
    local rolling = (field(70, 5, 0.6) + 0.6):max(0) * 0.022 * inland:step(0, 16) * lakes:distance():step(0, 16)
    local elevation = inland:curve { -200, -0.6, -4, -0.008, 4, 0.008, 300, 0.04 }
      + (heights * inland:step(0, 3) + rolling) * land
    local rainfall = 0.5 + field(90, 4, 0.55) * 0.3 - heights:step(0.15, 0.3) * 0.3
    return {
      elevation = gorges.cut(elevation:min(1), 1 - land, random:fork "gorges"),
      rainfall = rainfall:clamp(0, 1),
      painted_marks = ponds.marks(lakes),
      coast_is_given = true,
      scale = heightmap.scale(options.image, world),
    }
  end,
}
