-- Raises land from a coast and a relief: plains that climb inland, rolling country, knolls on islands, and peaks.
local noise = require "fmap.noise"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local landform = {}

---The same signed distance, with islands and seas below these areas turned into what surrounds them.
---@param inland Grid
---@param least_island number
---@param least_sea number
---@return Grid
function landform.without_specks(inland, least_island, least_sea)
  local dry = shapes.without_specks(inland:above(0), least_island)
  dry = 1 - shapes.without_specks(1 - dry, least_sea)
  return inland:abs():max(0.05) * (dry * 2 - 1)
end

---@param world World
---@param inland Grid about the distance from the coast: positive on land, negative at sea
---@param relief Grid from 0 on the plain to 1 on the highest crests
---@param random Random
---@return Grid
function landform.elevation(world, inland, relief, random)
  local function field(size, octaves, gain)
    return noise.field { like = world.page, size = size, octaves = octaves, gain = gain, seed = random }
  end
  local ashore, massif = inland:step(0, 22), relief:blur(30)
  local plain = inland:curve { -200, -0.6, -4, -0.008, 0, 0, 4, 0.008, 50, 0.045, 160, 0.085, 500, 0.13 }
  local rolling = field(105, 5, 0.56) * 0.04 + survey.inset(world):step(80, 0) * 0.035
  local high = relief * (1 + 0.3 * field(28, 2, 0.5)) * 0.8 * inland:step(0, 14) + massif * 0.16 * ashore
  local land = inland:above(0)
  local islands = land - shapes.without_specks(land, 14000)
  local knolls = islands * inland:curve { { 3, 0 }, { 11, 0.25 }, { 34, 0.42 } } * (1 + field(40, 1, 0.5) * 0.6)
  local downs = field(64, 2, 0.4):step(0.42, 0.7) * 0.17 * ashore * massif:step(0.07, 0.01)
  local elevation = plain + (rolling * ashore):max(plain:abs() * -0.8) + high:max(knolls):max(downs)
  return elevation:min(1)
end

return landform
