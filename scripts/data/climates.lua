-- What each `climate` does to the options of passes. data/scales.lua explains the values.
local with_extremes = require "data.biomes.extremes"

local function climate(north, south, rain, belts)
  return {
    rain_points = { belts = belts or {} },
    temperature = { north = north, south = south, spread = 0.02 },
    biomes = { table = with_extremes, rain = rain },
  }
end

-- By the share of the way down the page: a wet temperate belt, then deserts, then the rains of the tropics.
local BELTS = { 0, -0.1, 0.25, 0.12, 0.45, 0.05, 0.62, -0.3, 0.72, -0.3, 0.85, 0.3, 1, 0.35 }

return {
  cold = climate(0.02, 0.3, { 0, 0, 0.35, 0.2, 0.66, 0.735, 1, 1 }),
  temperate = climate(0.36, 0.64, { 0, 0.12, 0.72, 0.735, 1, 1 }),
  dry = climate(0.66, 0.8, { 0, 0, 0.66, 0.11, 0.88, 0.2, 0.96, 0.735, 1, 1 }),
  tropical = climate(0.92, 1.05, { 0, 0.15, 0.48, 0.735, 1, 1 }),
  poles = climate(-0.12, 1.08, { 0, 0, 0.2, 0.11, 0.28, 0.2, 0.72, 0.735, 1, 1 }, BELTS),
}
