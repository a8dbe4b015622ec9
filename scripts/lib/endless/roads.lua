-- The roads of an endless world. Two places are joined if no third is nearer to both, by the cheapest way over a patch
-- of ground round them.
local Ground = require "lib.endless.ground"
local flow, line, noise = require "fmap.flow", require "fmap.line", require "fmap.noise"
local shapes = require "lib.shapes"

local LONGEST, DETOUR, CELL = 190, 32, 4
local PRICES = { river = 14, bank = 1.5, height = 22, wild = 1.2, whim = 1.6 }
local DEAREST = 5.5 -- times the straight way on the plain
local CLEAR_OF_SEA, OPEN_GROUND = 5, 2
local LESSER = { hamlet = true, tower = true }

---@class EndlessRoad
---@field key string
---@field x integer with `y`, where in the world its points are measured from
---@field y integer
---@field points Line
---@field from EndlessTown
---@field to EndlessTown
---@field kind string?

local function box_round(a, b)
  local left, top = math.min(a.x, b.x), math.min(a.y, b.y)
  return { left = left, top = top, right = math.max(a.x, b.x), bottom = math.max(a.y, b.y) }
end

local function are_neighbors(a, b, towns)
  local apart = shapes.distance(a, b)
  local box = box_round(a, b)
  local near_both = { left = box.right, top = box.bottom, right = box.left, bottom = box.top } -- once it is widened
  for _, third in ipairs(towns:within(near_both, apart)) do
    if third.kind ~= "ruin" and math.max(shapes.distance(a, third), shapes.distance(b, third)) < apart then
      return false
    end
  end
  return true
end

local function costs_of(country, patch, heights, luck)
  local coarse = heights:resample { cell = CELL }
  local from_sea = heights:below(0):distance():resample { like = coarse }
  local wild = country.ground:field("biome", patch):above(OPEN_GROUND):resample { like = coarse }
  local lines = country.rivers:lines_in(patch)
  local water = (coarse * 0):stamp(lines, 10, PRICES.bank):stamp(lines, CELL, PRICES.river)
  local whim = (noise.field { like = coarse, size = 45, octaves = 2, seed = luck } + 0.5):max(0) * PRICES.whim
  local costs = water + whim + wild * PRICES.wild + (coarse - Ground.PLAIN):max(0) * PRICES.height + 1
  return (costs + from_sea:step(14, CLEAR_OF_SEA) * PRICES.bank) * from_sea:above(CLEAR_OF_SEA)
end

local function road_between(from, to, country, patch, random)
  local key, heights = from.key .. " " .. to.key, country.ground:field("elevation", patch)
  local start, finish = { from.x - patch.x, from.y - patch.y }, { to.x - patch.x, to.y - patch.y }
  local costs = costs_of(country, patch, heights, random:fork(key))
  local route, cost = flow.route(costs, start[1], start[2], finish[1], finish[2])
  if not route or cost > DEAREST * shapes.distance(from, to) then
    return nil
  end
  local points = line.join(start, route:slice(CELL, route:length() - CELL), finish):resample(2):smooth(6)
  if heights:along(points) > 0 then
    local kind = (LESSER[from.kind] or LESSER[to.kind]) and "trail" or nil
    return { key = key, x = patch.x, y = patch.y, points = points, from = from, to = to, kind = kind }
  end
end

local function overlaps(patch, box)
  local is_aside = patch.x > box.right or patch.x + patch.width < box.left
  return not (is_aside or patch.y > box.bottom or patch.y + patch.height < box.top)
end

---Every road that enters a box, and some that only come near.
---@param country { ground: Ground, rivers: EndlessRivers, towns: EndlessTowns }
---@param box Box
---@param random Random
---@return EndlessRoad[]
return function(country, box, random)
  local towns, roads = country.towns:within(box, LONGEST + DETOUR + CELL), {}
  for index, from in ipairs(towns) do
    for later = index + 1, #towns do
      local to = towns[later]
      local is_wanted = from.kind ~= "ruin" and to.kind ~= "ruin" and shapes.distance(from, to) < LONGEST
      local patch = is_wanted and Ground.patch(box_round(from, to), DETOUR)
      if patch and overlaps(patch, box) and are_neighbors(from, to, country.towns) then
        roads[#roads + 1] = road_between(from, to, country, patch, random)
      end
    end
  end
  return roads
end
