-- Relief as light and shade. Elevation is too smooth for that, so it first gains ridges, and rain cuts valleys in it.
local flow, noise = require "fmap.flow", require "fmap.noise"
local survey = require "lib.survey"

local hillshade = {}

---The height of the land in map units, at the page's resolution.
---@param world World
---@param random Random
---@return Grid heights
---@return Grid ruggedness from 0 to 1
function hillshade.heights(world, random)
  local elevation = (world.elevation or world.page):max(0)
  local rugged = elevation:curve { { 0, 0.03 }, { 0.12, 0.1 }, { 0.25, 0.42 }, { 0.6, 1 } }
  local ridges = noise.field { like = elevation, size = 55, octaves = 4, ridged = true, warp = 9, seed = random }
  local heights = elevation * 50 + ridges * rugged * 6
  local gathered = flow.drain(heights, 1 - survey.land(world)):accumulate(world.page + 1)
  local valleys = (gathered ^ 0.3):min(4.2)
  heights = heights - (valleys:blur(1.3) * 1.1 + valleys:blur(4) * 3) * (rugged + 0.06)
  return heights - survey.rivers(world):step(14, 0) * (rugged * 4 + 0.5), rugged
end

---Positive where a slope faces the light, which is at the upper left.
---@param heights Grid
---@return Grid
function hillshade.light(heights)
  local along_x, along_y = heights:sobel()
  return (along_x * 0.55 + along_y * 0.55 + 0.63) / (along_x * along_x + along_y * along_y + 1):sqrt() - 0.63
end

return hillshade
