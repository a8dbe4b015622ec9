local fmap, noise, survey = require "fmap", require "fmap.noise", require "lib.survey"

return fmap.pass {
  name = "wells",
  needs = { "land", "lakes", "rivers" },
  gives = { "wells" },
  options = { count = 12 },
  run = function(world, options, random)
    local far_from_water = survey.shore(world):min(survey.rivers(world)):above(25)
    return { wells = noise.scatter { within = far_from_water, gap = 90, limit = options.count, seed = random } }
  end,
}
