-- Gives a smooth outline a real coast's character: calm stretches, ragged ones, fjords, skerries and islands.
local grid, noise = require "fmap.grid", require "fmap.noise"
local margins = require "lib.margins"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local shoreline = {}

---The distance from the edge of a mask: positive inside it, negative outside.
---@param mask Grid
---@return Grid
function shoreline.signed_distance(mask)
  local half_cell = (mask * 2 - 1) * (mask.cell / 2)
  return ((1 - mask):distance() - mask:distance() - half_cell):clamp(-1000, 1000)
end

-- Ice carves one way, so a coast's fjords lie side by side. None may cut right through the land.
local function fjord_lines(inland, coast, middle, count, random)
  local lines = {}
  local _, _, grain = shapes.heading_at(coast:smooth(70), middle)
  for index = 1, count do
    local from_x, from_y = coast:at(middle + (index - (count + 1) / 2) * 36 + random(-8, 8))
    local heading, reach = grain + math.pi / 2 + random(-0.3, 0.3), random(34, 78)
    local fjord = shapes.arc(
      from_x - 16 * math.cos(heading),
      from_y - 16 * math.sin(heading),
      heading,
      reach + 16,
      random(-0.6, 0.6)
    )
    fjord = fjord:resample(3):wobble(5, 17, random)
    if inland:at(fjord:get(#fjord)) > reach * 0.55 then
      lines[#lines + 1] = fjord
      local fork_x, fork_y, way = shapes.heading_at(fjord, reach * random(0.65, 0.9))
      if reach > 55 then
        lines[#lines + 1] = shapes.arc(fork_x, fork_y, way + random:sign() * 0.7, random(14, 22), random(-0.6, 0.6))
      end
    end
  end
  return lines
end

local function choose_fjords(world, inland, wild, count, random)
  local coasts = {}
  for _, coast in ipairs(survey.stretches(inland:contours(0), margins.depth(world), 19)) do
    if coast:length() > 350 then
      coasts[#coasts + 1] = coast:resample(8):smooth(16)
    end
  end
  if not coasts[1] then
    return {}
  end
  local best = shapes.best_of(10, function()
    local coast = random:pick(coasts)
    local middle = random(100, coast:length() - 100)
    local lines = fjord_lines(inland, coast, middle, count, random)
    local x, y = coast:at(middle)
    return lines, #lines + 2 * wild:at(x, y) - 3 * y / world.height
  end)
  return best
end

local function with_islands(inland, free, count, random)
  local within = inland:below(-26) * inland:above(-105) * free
  local spots = noise.scatter { within = within, gap = 95, step = 14, limit = count, seed = random }
  local islands = grid.new { like = inland, cell = 5, value = -1000 }
  for _, x, y in spots:each() do
    local room = -inland:at(x, y)
    local radius, heading = math.min(room * 0.45, random(6, 24)), random(0, 7)
    local spine = shapes.arc(x, y, heading, radius * random(0.8, 2.6), random(-1.5, 1.5))
    islands = islands:max(radius - islands:distance_to(spine))
  end
  return inland:max(islands:resample({ like = inland }):min(-inland - 12))
end

---@param world World
---@param inland Grid the signed distance from a smooth coast
---@param options { fjords: integer, islands: integer, free: Grid } `free` is 0 where no new land may rise
---@param random Random
---@return Grid inland about the same, for the new coast
function shoreline.roughen(world, inland, options, random)
  local function field(size, octaves, gain)
    return noise.field { like = inland, size = size, octaves = octaves, gain = gain, seed = random }
  end
  local wild, rough = field(260, 1, 0.5):step(-0.15, 0.4), field(40, 5, 0.64)
  local fjords = choose_fjords(world, inland, wild, options.fjords, random)
  local banks = inland:distance_to(fjords) - inland:curve { { 0, 10 }, { 14, 5.6 }, { 34, 3.4 }, { 70, 1.7 } }
  local shaped = with_islands(inland, options.free, options.islands, random) + rough * (7 + 12 * wild)
  local offshore = inland:curve { { -60, 14 }, { -30, 0 }, { -14, 0 }, { 0, 14 } }
  local skerries = field(24, 3, 0.55) * 22 - 13.5 - (1 - wild * options.free) * 12 - offshore
  return shaped:min(banks + rough * 3.2):max(skerries)
end

return shoreline
