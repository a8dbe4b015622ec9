-- Farmland as it looks from near by: blocks of fields that lie one way, each field within its hedge.
local noise = require "fmap.noise"
local fields_of = require "lib.field_plan"
local room = require "lib.room"
local survey = require "lib.survey"

local VERGE, PLOUGHED, PASTURE = 2.2, 0.3, 0.25 -- map units; shares

---@param map Map as the farmland layer gets it
---@param farmed Grid a mask
return function(map, farmed)
  local canvas, palette, options, hedges = map.canvas, map.palette, map.options, {}
  local lanes = map.world.page:distance_to(survey.lines_of(map.world.roads or {}))
  local open = room.dryness(map.world):min(lanes - 0.6):min(map.layout:clearance() + 1):min(50) - VERGE
  local tilled = farmed:blur(options.hedged / 4)
  canvas:clip(open:contours(0))
  for _, field in ipairs(fields_of(map, options.hedged, farmed)) do
    if select(2, tilled:along(field.ring)) > 0.5 then
      local luck = map.random:at(field.ring:get(1))
      canvas:reseed(luck)
      if not luck:chance(PASTURE) then
        canvas:fill(field.ring, { color = palette[luck:pick(options.crops)], alpha = options.tint * luck(0.35, 1.2) })
      end
      if luck:chance(PLOUGHED) then
        local furrows = { color = palette.shade, alpha = options.furrows * 0.6, width = 0.3, gap = 1.7, wobble = 0.08 }
        furrows.angle = field.angle
        canvas:hatch(field.ring, furrows)
      end
      hedges[#hedges + 1] = field.ring
    end
  end
  local green, bushes = rawget(palette, "pine") or palette.shade, {}
  canvas:stroke(hedges, { color = green, alpha = 0.55, width = 0.45, wobble = 0.2 })
  local overgrown = noise.field { like = open, size = 11, seed = map.random }
  for index, hedge in ipairs(hedges) do
    hedges[index] = hedge:resample(2.3)
  end
  for _, stretch in ipairs(survey.stretches(hedges, overgrown, 0.12)) do
    local dots = stretch:dashes(0.5, 2)
    table.move(dots, 1, #dots, #bushes + 1, bushes)
  end
  canvas:stroke(bushes, { color = green, alpha = 0.6, width = 1.35, wobble = 0.3 })
  canvas:pop()
end
