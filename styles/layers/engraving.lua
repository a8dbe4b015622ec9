-- The land in engraved lines. They bend round high ground and swell in its shade, and leave the light bare.
local flow, fmap, noise = require "fmap.flow", require "fmap", require "fmap.noise"
local hillshade = require "lib.hillshade"
local room = require "lib.room"
local survey = require "lib.survey"

return fmap.layer {
  name = "engraving",
  options = { gap = 2, bend = 2.4, darkness = 1 },
  paint = function(map)
    local world, options = map.world, map.options
    local swells = noise.field { like = world.page, size = 62, octaves = 3, gain = 0.4, seed = map.random }
    local elevation = (world.elevation or world.page):max(0):blur(5)
    local heights = elevation * 42 + swells * 5.5 - survey.rivers(world):blur(3):step(16, 0) * 2.2
    local slope_x, slope_y = heights:sobel()
    local tone = (0.02 + (-hillshade.light(heights)):min(0.2) * 2.3):max(0)
    tone = (tone + survey.cover(world, "ash"):blur(14) * 0.17)
      * room.dryness(world):step(0.5, 7)
      * room.away_from_words(map)
    tone = tone
      * (map.shown.mountains and elevation:step(0.4, 0.17) or 1)
      * map.layout.taken:above(0):blur(3):step(0.6, 0.05)
    local lines = flow.streamlines(
      1 + slope_y:max(-0.3) * options.bend,
      -slope_x * options.bend,
      survey.shore(world):above(0),
      options.gap
    )
    map.canvas:engrave(lines, tone * options.darkness, { color = map.palette.shade })
  end,
}
