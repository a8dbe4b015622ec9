-- Gives a smooth outline a real coast's character: calm stretches, ragged ones, fjords, skerries and islands.
local noise = require "fmap.noise"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local shoreline = {}

---The distance from the edge of a mask: positive inside it, negative outside.
---@param mask userdata
---@return userdata
function shoreline.signed_distance(mask)
  local half_cell = (mask * 2 - 1) * (mask.cell / 2)
  return ((1 - mask):distance() - mask:distance() - half_cell):clamp(-1000, 1000)
end

local function fjord_lines(coasts, wild, random)
  local lines = {}
  for _, coast in ipairs(coasts) do
    coast = coast:resample(6):smooth(22)
    local along, length = random(0, 30), coast:length()
    while along < length and length > 300 do
      local x, y, heading = shapes.heading_at(coast, along)
      if wild:at(x, y) > 0.85 then
        local inland, reach = heading + math.pi / 2 + random(-0.45, 0.45), random(30, 72)
        local fjord = shapes.arc(x - 14 * math.cos(inland), y - 14 * math.sin(inland), inland, reach + 14, random(-0.9, 0.9))
        lines[#lines + 1] = fjord:resample(3):wobble(5, 15, random)
        if reach > 48 then
          local fork_x, fork_y, way = shapes.heading_at(lines[#lines], reach * random(0.6, 0.85))
          lines[#lines + 1] = shapes.arc(fork_x, fork_y, way + random:sign() * 0.9, random(14, 24), random(-1, 1))
        end
      end
      along = along + random(28, 55)
    end
  end
  return lines
end

local function with_islands(inland, free, count, random)
  local within = inland:below(-26) * inland:above(-105) * free
  local spots = noise.scatter { within = within, gap = 95, step = 14, limit = count, seed = random }
  local islands = inland:resample { like = inland, cell = 4 } * 0 - 1000
  for _, x, y in spots:each() do
    local room = -inland:at(x, y)
    local radius, heading = math.min(room * 0.45, random(6, 24)), random(0, 7)
    local spine = shapes.arc(x, y, heading, radius * random(0.8, 2.6), random(-1.5, 1.5))
    islands = islands:max(radius - islands:distance_to(spine))
  end
  return inland:max(islands:resample({ like = inland }):min(-inland - 12))
end

---@param world table
---@param inland userdata the signed distance from a smooth coast
---@param options { fjords: number, islands: integer, free: userdata } `free` is 0 where no new land may rise
---@param random userdata
---@return userdata inland about the same, for the new coast
function shoreline.roughen(world, inland, options, random)
  local function field(size, octaves, gain)
    return noise.field { like = inland, size = size, octaves = octaves, gain = gain, seed = random }
  end
  local mood = field(260, 1, 0.5)
  local near_coast = inland:abs():below(4)
  local wildest = mood:quantile(1 - options.fjords, near_coast) or 1
  local wild = mood:step(wildest - 0.45, wildest + 0.1)

  local fjords = fjord_lines(survey.stretches(inland:contours(0), survey.inset(world), 30), wild, random)
  local banks = inland:distance_to(fjords) - inland:curve { 0, 6.5, 25, 3.6, 70, 1.9 }
  local rough = field(34, 5, 0.68)
  local shaped = with_islands(inland, options.free, options.islands, random) + rough * (9 + 13 * wild)
  local skerries = field(20, 3, 0.6) * 22 - 12.5 - (1 - wild * options.free) * 12 - inland:curve { -60, 14, -28, 0, -12, 0, 0, 14 }
  return shaped:min(banks + rough * 2):max(skerries)
end

return shoreline
