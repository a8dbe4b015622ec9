-- Melts painted terrain into elevation and rainfall. Its shapes stay, but no hexagon or brush stroke shows.
local fmap, noise = require "fmap", require "fmap.noise"
local gorges = require "lib.gorges"
local landform = require "lib.landform"
local masks = require "lib.pictures.masks"
local shoreline = require "lib.shoreline"

local BANK = 8 -- a ragged coast keeps this far from a painted lake

local function mask_of(terrain, terrains, role)
  local matches = {}
  for number, kind in ipairs(terrains) do
    matches[number] = kind.role == role and 1 or 0
  end
  return terrain:lookup(matches)
end

-- Each spot goes to the terrain that is commonest round it.
local function melted(world, options, field)
  local dx, dy =
    field(options.drift * 4 + 1, 3, 0.55) * options.drift, field(options.drift * 4 + 1, 3, 0.55) * options.drift
  local terrain, most = world.page, world.page - 1
  for number in ipairs(world.terrains) do
    local share = world.terrain:equals(number):blur(options.melt):warp(dx, dy)
    terrain, most = terrain:mix(number, share:above(most)), most:max(share)
  end
  return terrain
end

-- A crest runs down the middle of a narrow range. A broad one is folded into ridges.
local function relief_of(terrain, terrains, field)
  local depth = shoreline.signed_distance(mask_of(terrain, terrains, "mountain")):blur(4)
  local folds = 1 - field(120, 2, 0.4):abs() * 1.5 * depth:step(18, 40)
  local peaks = depth:curve { { -20, 0 }, { -5, 0.14 }, { 2, 0.33 }, { 12, 0.66 }, { 24, 0.95 } } * folds:max(0.4)
  return peaks:max(mask_of(terrain, terrains, "hills"):blur(4) * (0.12 + field(60, 2, 0.5):step(-0.15, 0.25) * 0.11))
end

local function painted(world, kind)
  local mask = world.page:copy()
  for _, mark in ipairs(world.painted_marks or {}) do
    if mark.kind == kind and mark.rings then
      mask:fill(mark.rings)
    elseif mark.kind == kind then
      mask:stamp(mark.points, mask.cell)
    end
  end
  return mask
end

-- The sea, and the painted waters that reach it.
local function outlets_of(world, sea)
  local waters = masks.grown(painted(world, "river") + painted(world, "lake"), BANK)
  return masks.parts_touching(waters:max(sea), sea)
end

return fmap.pass {
  name = "terrain_fields",
  needs = { "terrain", "terrains", "painted_marks?", "coast_is_given?" },
  gives = { "terrain", "elevation", "rainfall" },
  options = {
    melt = 6, -- corners finer than this are rounded
    drift = 11, -- how far borders are pushed about
    ragged = 8, -- how far the coast is
    least_island = 36,
    least_sea = 400,
  },
  run = function(world, options, random)
    local function field(size, octaves, gain)
      return noise.field { like = world.page, size = size, octaves = octaves, gain = gain, seed = random }
    end
    local terrain = melted(world, options, field)
    local inland = shoreline.signed_distance(1 - mask_of(terrain, world.terrains, "sea")):blur(2)
    local ragged = field(30, 5, 0.66) * (0.55 + field(220, 1, 0.5):step(-0.2, 0.4)) * options.ragged
    inland = inland + ragged
    if world.painted_marks then
      inland = inland:max(BANK - painted(world, "lake"):distance())
    end
    inland = landform.without_specks(inland, options.least_island, options.least_sea)
    local elevation = landform.elevation(world, inland, relief_of(terrain, world.terrains, field), random)
    if world.coast_is_given then
      elevation = gorges.cut(elevation, outlets_of(world, 1 - inland:above(0)), random:fork "gorges")
    end
    local rainfall = 0.5 + field(160, 3, 0.5) * 0.3 + elevation:max(0):blur(20) * 0.4
    return { terrain = terrain, elevation = elevation, rainfall = rainfall:clamp(0, 1) }
  end,
}
