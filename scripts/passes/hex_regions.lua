-- Gives each hex the elevation and rainfall of its nearest master points, then melts the hexes into fields.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local land_shapes = require "lib.land_shapes"
local landform = require "lib.landform"
local shapes = require "lib.shapes"
local shoreline = require "lib.shoreline"

local NEAR_ENOUGH = 0.1 -- to the share of land that was asked for
local KINDS = { "sea", "land", "forest", "mountain" }

local function from_masters(hexes, masters, nearest)
  return grid.from_points { like = hexes, points = masters.points, values = masters.values, nearest = nearest }
end

local function hex_relief(hexes, mountains, page, width)
  if #mountains.points == 0 then
    return hexes
  end
  local crest = from_masters(hexes, mountains, 3)
  local away = grid.new({ like = page, cell = 5 }):distance_to(mountains.chains):resample { like = hexes }
    / ((0.62 + 0.38 * crest) * width)
  return crest * (-away * away):exp()
end

local function make_regions(world, options, random)
  local hexes = grid.new { like = world.page, cell = options.hex, hex = true }
  local ground = from_masters(hexes, world.ground_points, 5)
  local unsettled = ground:step(0.5, 0.2) -- noise never drowns plain land
  ground = ground + noise.field { like = hexes, size = 60, seed = random } * 0.3 * unsettled
  local relief = hex_relief(hexes, world.mountain_points, world.page, options.range_width)
  local rainfall = from_masters(hexes, world.rain_points, 6)
    + noise.field { like = hexes, size = 70, seed = random } * 0.09
  local kind = (2 + rainfall:above(0.62)):mix(4, relief:above(0.3)):mix(1, ground:below(0))
  return {
    kinds = KINDS,
    kind = kind,
    ground = ground:max(relief - 0.15 - relief:below(0.15)),
    relief = relief,
    rainfall = rainfall,
  }
end

-- The coast moves in or out until the land has its share, as far as the shape allows.
local function within_outline(inland, outline, share, random)
  local rough = noise.field({ like = inland, size = 34, octaves = 4, gain = 0.6, seed = random }):abs() * 14
  for _ = 1, 3 do
    local kept = land_shapes.kept_to(inland, outline, rough)
    inland = inland - math.max(-40, math.min(kept:quantile(1 - share), 40))
  end
  inland = land_shapes.kept_to(inland, outline, rough)
  local reached = inland:above(0):mean()
  if math.abs(reached - share) > NEAR_ENOUGH then
    fmap.warn(("land of this shape covers %.2f of the page, not %g"):format(reached, share))
  end
  return inland:mix(shoreline.signed_distance(inland:above(0)), inland:abs():step(2, 8))
end

-- Positive on land and negative at sea, by about the distance from the coast.
local function make_coast(world, ground, options, random)
  local outline = world.ground_points.outline
  if outline and not outline.most then -- it has no sea
    if options.land < 1 then
      fmap.warn(("land of this shape covers all of the page, not %g"):format(options.land))
    end
    return outline.least:resample { like = world.page }
  elseif not outline and (options.land <= 0 or options.land >= 1) then
    return world.page + (options.land >= 1 and 150 or -150)
  end
  local berth = world.ground_points.open_sea
  local from_berth = grid.new { like = world.page, cell = 8, value = 1000 }
  from_berth = (berth and from_berth:distance_to(berth):fill(berth, 0) or from_berth):resample { like = world.page }
  local smooth = 1 - shapes.without_specks(ground:below(ground:quantile(1 - options.land)), options.least_sea)
  local inland = shoreline.signed_distance(smooth)
  local settings = { fjords = options.fjords, islands = options.islands, free = from_berth:step(60, 95) }
  inland = shoreline.roughen(world, inland:min(from_berth - 62), settings, random)
  inland = (inland - math.max(-1, math.min(1, inland:quantile(1 - options.land)))):min(from_berth - 42)
  if outline then
    inland = within_outline(inland, outline, options.land, random:fork "outline")
  end

  if (world.landmarks or {})[1] then
    local ragged = noise.field { like = inland, size = 30, octaves = 4, seed = random:fork "landmarks" } * 9
    inland = inland:max(require("lib.description.footings").land_for(world.landmarks, inland) + ragged)
  end
  return landform.without_specks(inland, options.least_island, options.least_sea)
end

return fmap.pass {
  name = "hex_regions",
  needs = { "ground_points", "mountain_points", "rain_points", "landmarks?", "page_margin?" },
  gives = { "cells", "elevation", "rainfall" },
  options = {
    land = 0.62, -- share of the page above the sea
    hex = 11, -- width of a region
    range_width = 29, -- from a crest to its foothills
    fjords = 5, -- at most, along one stretch of coast
    islands = 4,
    least_island = 36, -- smaller areas are specks, and go
    least_sea = 7000,
  },
  run = function(world, options, random)
    local cells = make_regions(world, options, random)
    local function drift()
      return noise.field { like = world.page, cell = 4, size = 55, octaves = 3, seed = random } * 14
    end
    local dx, dy = drift(), drift()
    local function melted(hexes) -- read between the three nearest centres, and pushed about so that no hexagon shows
      return hexes:warp(dx, dy):resample { like = world.page }
    end
    local inland = make_coast(world, melted(cells.ground), options, random)
    local elevation = landform.elevation(world, inland, melted(cells.relief), random)
    local patchy = noise.field { like = world.page, size = 45, octaves = 3, seed = random } * 0.06
    return { cells = cells, elevation = elevation, rainfall = (melted(cells.rainfall) + patchy):clamp(0, 1) }
  end,
}
