-- Farmland as it looks from near by: blocks of fields that lie one way, each field within its hedge.
local line, noise, voronoi = require "fmap.line", require "fmap.noise", require "fmap.voronoi"
local room = require "lib.room"
local survey = require "lib.survey"

local BLOCK, VERGE, PLOUGHED, PASTURE = 4.2, 2.2, 0.3, 0.25 -- a block's width in fields; map units; shares

local function extent(corners, dx, dy)
  local low, high = math.huge, -math.huge
  for _, corner in ipairs(corners) do
    local along = corner[1] * dx + corner[2] * dy
    low, high = math.min(low, along), math.max(high, along)
  end
  return low, high
end

-- The two parts of a convex polygon, and the cut between them.
local function split(corners, dx, dy, at)
  local before, after, cut = {}, {}, {}
  for index, a in ipairs(corners) do
    local b = corners[index % #corners + 1]
    local from, to = a[1] * dx + a[2] * dy - at, b[1] * dx + b[2] * dy - at
    table.insert(from < 0 and before or after, a)
    if (from < 0) ~= (to < 0) then
      local share = from / (from - to)
      local point = { a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share }
      before[#before + 1], after[#after + 1], cut[#cut + 1] = point, point, point
    end
  end
  return before, after, cut
end

local function divide(plan, corners, angle, random)
  local low, high = extent(corners, math.cos(angle), math.sin(angle))
  local left, right = extent(corners, -math.sin(angle), math.cos(angle))
  if math.max(high - low, right - left) < plan.size * random(1.1, 1.9) then
    local ring = line.join(corners, { corners[1] })
    plan.fields[#plan.fields + 1] = { ring = ring, angle = angle + (high - low < right - left and math.pi / 2 or 0) }
    return
  end
  local way = angle + (high - low < right - left and math.pi / 2 or 0) + random(-0.1, 0.1)
  low, high = extent(corners, math.cos(way), math.sin(way))
  local before, after = split(corners, math.cos(way), math.sin(way), low + (high - low) * random(0.36, 0.64))
  divide(plan, before, angle, random)
  divide(plan, after, angle, random)
end

local function fields_of(map, size)
  local world, plan = map.world, { size = size, fields = {} }
  local points = noise.jittered { width = world.width, height = world.height, gap = size * BLOCK, seed = map.random }
  local blocks = voronoi.new { points = points, bounds = { 0, 0, world.width, world.height } }
  for block = 1, #blocks do
    local corners = blocks:polygon(block)
    if corners[3] then
      local angle = math.atan(corners[2][2] - corners[1][2], corners[2][1] - corners[1][1])
      divide(plan, corners, angle, map.random:fork(block))
    end
  end
  return plan.fields
end

---@param map Map as the farmland layer gets it
---@param farmed Grid a mask
return function(map, farmed)
  local canvas, palette, options, hedges = map.canvas, map.palette, map.options, {}
  local lanes = map.world.page:distance_to(survey.lines_of(map.world.roads or {}))
  local open = room.dryness(map.world):min(lanes - 0.6):min(map.layout:clearance() + 1):min(50) - VERGE
  local tilled, covered = farmed:blur(options.hedged / 4), map.world.page:copy()
  canvas:clip(open:contours(0))
  for _, field in ipairs(fields_of(map, options.hedged)) do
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
      covered:fill(field.ring)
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
