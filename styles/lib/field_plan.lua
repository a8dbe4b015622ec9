-- Divides the land into blocks, and each block into fields that lie one way.
local line, noise, voronoi = require "fmap.line", require "fmap.noise", require "fmap.voronoi"

local BLOCK = 4.2 -- its width in fields

-- The two parts of a convex ring, on either side of a cut.
local function split(ring, dx, dy, at)
  local before, after = {}, {}
  local x, y = ring:get(1)
  for index = 2, #ring do
    local next_x, next_y = ring:get(index)
    local from, to = x * dx + y * dy - at, next_x * dx + next_y * dy - at
    local side = from < 0 and before or after
    side[#side + 1], side[#side + 2] = x, y
    if (from < 0) ~= (to < 0) then
      local share = from / (from - to)
      local cut_x, cut_y = x + (next_x - x) * share, y + (next_y - y) * share
      before[#before + 1], before[#before + 2], after[#after + 1], after[#after + 2] = cut_x, cut_y, cut_x, cut_y
    end
    x, y = next_x, next_y
  end
  before[#before + 1], before[#before + 2] = before[1], before[2]
  after[#after + 1], after[#after + 2] = after[1], after[2]
  return line.new(before), line.new(after)
end

local function divide(plan, ring, angle, random)
  local low, left, high, right = ring:move({ angle = -angle }):bounds()
  if high - low < right - left then -- it lies across the angle
    angle, low, left, high, right = angle + math.pi / 2, left, -high, right, -low
  end
  if plan.away:along(ring) > (high - low) / 4 then
    return
  elseif high - low < plan.size * random(1.1, 1.9) then
    plan.fields[#plan.fields + 1] = { ring = ring, angle = angle }
    return
  end
  local skew = random(-0.1, 0.1)
  local at = (low + (high - low) * random(0.36, 0.64)) * math.cos(skew) + (left + right) / 2 * math.sin(skew)
  local before, after = split(ring, math.cos(angle + skew), math.sin(angle + skew), at)
  divide(plan, before, angle, random)
  divide(plan, after, angle, random)
end

---@param map Map
---@param size number a field's width
---@param farmed Grid a mask; ground far from it is not divided
---@return { ring: Line, angle: number }[] fields each with the way that it lies
return function(map, size, farmed)
  local world, plan = map.world, { size = size, fields = {}, away = farmed:distance() }
  local sown = noise.jittered { width = world.width, height = world.height, gap = size * BLOCK, seed = map.random }
  -- Those far from farmland are left out, but for a ring of them that bounds the rest.
  local points = line.join(table.unpack(sown:where(-plan.away, -1.7 * size * BLOCK)))
  local blocks = #points > 2 and voronoi.new { points = points, bounds = { 0, 0, world.width, world.height } } or {}
  for block = 1, #blocks do
    local x, y = points:get(block)
    local corners = plan.away:at(x, y) < size * BLOCK * 0.7 and blocks:polygon(block) or {}
    if corners[3] then
      local angle = math.atan(corners[2][2] - corners[1][2], corners[2][1] - corners[1][1])
      divide(plan, line.join(corners, { corners[1] }), angle, map.random:at(x, y))
    end
  end
  return plan.fields
end
