-- Raises ground within a coast, from the master points of mountains and rain.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local gorges = require "lib.gorges"
local landform = require "lib.landform"

local CELL = 5

local function spread(world, masters, nearest)
  local layout = { like = world.page, cell = CELL, nearest = nearest }
  return grid.from_points(fmap.merged(layout, { points = masters.points, values = masters.values }))
end

local function relief_of(world, width, random)
  if #world.mountain_points.points == 0 then
    return world.page
  end
  local crest = spread(world, world.mountain_points, 3)
  local uneven = 1 + noise.field { like = crest, size = 45, octaves = 2, seed = random } * 0.4
  local away = crest:distance_to(world.mountain_points.chains) / ((0.62 + 0.38 * crest) * uneven * width)
  return (crest * (-away * away):exp()):resample { like = world.page }
end

return fmap.pass {
  name = "ground",
  needs = { "inland", "mountain_points", "rain_points" },
  gives = { "elevation", "rainfall" },
  options = { range_width = 25 }, -- from a crest to its foothills
  run = function(world, options, random)
    local relief = relief_of(world, options.range_width, random)
    local elevation = landform.elevation(world, world.inland, relief, random)
    local patchy = noise.field { like = world.page, size = 60, octaves = 3, seed = random } * 0.1
    return {
      elevation = gorges.cut(elevation, world.inland:below(0), random:fork "gorges"),
      rainfall = (spread(world, world.rain_points, 6):resample { like = world.page } + patchy):clamp(0, 1),
    }
  end,
}
