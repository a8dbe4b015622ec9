-- Finds the way of each stated journey: by road, through the passes, and over the sea from a harbour.
local fmap, grid, line, noise = require "fmap", require "fmap.grid", require "fmap.line", require "fmap.noise"
local margins = require "lib.margins"
local survey = require "lib.survey"

local CELL = 4
local COARSE = { cell = CELL }
local ASHORE = 25 -- what land costs besides, on a voyage
local BESIDE_ROAD = 2.8 -- so that the dots do not hide the road's dashes

local function travel_costs(world, prices, random)
  local shore, harbours = survey.shore(world):resample(COARSE), grid.new { like = world.page, cell = CELL }
  local on_land = 1
    + noise.field({ like = shore, size = 50, octaves = 2, seed = random }):step(-0.5, 0.5) * 0.8
    + world.elevation:resample(COARSE):curve { 0.18, 0, 0.3, prices.hills, 0.6, prices.peaks }
    + (world.forest:resample(COARSE) + survey.cover(world, "marsh"):resample(COARSE) * 2) * prices.wilds
    + survey.rivers(world):resample(COARSE):step(7, 3) * prices.ford
  for _, place in ipairs(survey.known_places(world)) do
    harbours:stamp({ place.x, place.y }, 26)
  end
  local costs = on_land:mix(prices.sea + shore:step(-16, -4) * 1.5, shore:below(0))
  costs = costs + shore:abs():below(CELL) * (1 - harbours * 0.85) * prices.landing / (2 * CELL)
  for _, road in ipairs(world.roads or {}) do
    if not road.secret then
      costs:stamp(road.points, CELL * 0.7, prices.road)
    end
  end
  return costs + margins.depth(world):resample(COARSE):step(14, 0) * 12
end

local function traced(world, costs, mark)
  local legs = require "lib.waypoints"(costs, mark, costs + survey.land(world):resample(COARSE) * ASHORE)
  for index, leg in ipairs(legs) do
    local aside = {}
    for step = 1, math.max(math.ceil(leg:length() / 10), 1) + 1 do
      aside[step] = BESIDE_ROAD
    end
    aside[1], aside[#aside] = 0, 0
    legs[index] = leg:resample(2):smooth(5):offset(aside):untangle():slice(index > 1 and 1 or 0)
  end
  return line.join(table.unpack(legs))
end

return fmap.pass {
  name = "journeys",
  needs = {
    "elevation",
    "land",
    "lakes",
    "rivers",
    "places",
    "roads?",
    "biome",
    "biomes",
    "forest",
    "landmarks?",
    "page_margin?",
  },
  gives = { "journeys" },
  options = {
    -- What a map unit costs: on a road and at sea, and over 1 on the open plain. Taking ship costs `landing` in all.
    prices = { road = 0.3, sea = 1.1, landing = 130, wilds = 1.5, hills = 4, peaks = 40, ford = 5 },
  },
  run = function(world, options, random)
    local journeys, costs = {}, nil
    for _, mark in ipairs(world.landmarks or {}) do
      if mark.kind == "journey" then
        costs = costs or travel_costs(world, options.prices, random)
        local points = mark.is_drawn and mark.points or traced(world, costs, mark)
        journeys[#journeys + 1] = { id = mark.id, name = mark.name, secret = mark.secret, points = points }
        journeys[#journeys].km = points:length() * world.scale.km_per_unit
      end
    end
    return { journeys = journeys }
  end,
}
