-- Run by fmap: works the two Voronoi methods out again with plain loops, and compares.
local grid, noise = require "fmap.grid", require "fmap.noise"
local TILES = require "data.stepped_terrains"
local island, stepped = require "lib.island", require "lib.stepped"

local function near(wanted, got, what)
  assert(math.abs(wanted - got) < 1e-4, ("%s: %s, not %s"):format(what, got, wanted))
end

local function at(values, number)
  return values:get(number - 1, 0)
end

local mesh =
  island.mesh({ width = 100, height = 100 }, noise.uniform { width = 100, height = 100, count = 700, seed = 2 })
local centres, corners = mesh.centres, mesh.corners
local xs, ys = corners:positions()
local radius = ((xs - 50) ^ 2 + (ys - 50) ^ 2):sqrt()
local terrain = island.terrain(mesh, radius:above(40) + (((xs - 40) ^ 2 + (ys - 45) ^ 2):below(30)), 0.3)

local function any(list, kind)
  for _, cell in ipairs(list) do
    if island.TERRAINS[at(terrain, cell)] == kind then
      return true
    end
  end
  return false
end

local function relax(values, improve)
  repeat
    local changed = false
    for corner = 1, #corners do
      for _, other in ipairs(corners:neighbors(corner)) do
        local better = improve(corner, other)
        changed, values[corner] = changed or better ~= values[corner], better
      end
    end
  until not changed
end

for cell = 1, #centres do
  local kind, seaside = island.TERRAINS[at(terrain, cell)], any(centres:neighbors(cell), "ocean")
  assert(kind == "ocean" or (kind == "coast") == seaside, "only the coast touches the ocean")
end
assert(terrain:equals(2):mean() > 0, "there is a lake")

local costs, wet, inland = {}, {}, {}
for corner = 1, #corners do
  local touching = corners:touching(corner)
  costs[corner] = at(mesh.border, corner) > 0 and 0 or math.huge
  wet[corner] = any(touching, "lake") or not (any(touching, "land") or any(touching, "coast"))
  inland[#inland + 1] = not any(touching, "ocean") and corner or nil
end
relax(costs, function(corner, other)
  return math.min(costs[corner], costs[other] + ((wet[corner] or wet[other]) and 1 or 100))
end)
local elevation = island.elevation(mesh, terrain, { land_step = 1, water_step = 0.01, flatness = 1.1 })
local function height_at(rank)
  return math.min(1, math.sqrt(1.1) - math.sqrt(1.1 * (1 - rank / (#inland - 1))))
end
for _, corner in ipairs(inland) do
  local lower, equal = 0, 0
  for _, other in ipairs(inland) do
    lower, equal = lower + (costs[other] < costs[corner] and 1 or 0), equal + (costs[other] == costs[corner] and 1 or 0)
  end
  local got = at(elevation, corner)
  assert(got > height_at(lower) - 1e-4 and got < height_at(lower + equal - 1) + 1e-4, "elevation by rank")
end

local ends, sources, passing = island.beside(mesh, terrain, 1):max(island.beside(mesh, terrain, 2)), {}, {}
for _, corner in ipairs(inland) do
  sources[#sources + 1] = at(elevation, corner) > 0.55 and at(ends, corner) == 0 and corner or nil
end
for _, corner in ipairs(sources) do
  passing[corner] = (passing[corner] or 0) + 1
  while at(ends, corner) == 0 do
    local lowest = corner
    for _, other in ipairs(corners:neighbors(corner)) do
      lowest = at(elevation, other) < at(elevation, lowest) and other or lowest
    end
    assert(lowest ~= corner, "every river reaches water")
    corner, passing[lowest] = lowest, (passing[lowest] or 0) + 1
  end
end
local flow, damp = island.rivers(mesh, elevation, ends, sources), {}
assert(flow:peak() > 4)
near(8, island.river_width(9), "width")
for corner = 1, #corners do
  near(passing[corner] or 0, at(flow, corner), "rivers")
  damp[corner] = passing[corner] and math.max(1, math.min(3, 0.25 * passing[corner]))
    or any(corners:touching(corner), "lake") and 1
    or 0
end
relax(damp, function(corner, other)
  return math.max(damp[corner], damp[other] * 0.9)
end)
local moisture, means = island.moisture(mesh, terrain, flow, { per_river = 0.25, wettest = 3, spread = 0.9 }), {}
for cell = 1, #centres do
  local sum, touching = 0, centres:touching(cell)
  for _, corner in ipairs(touching) do
    sum = sum + (any(corners:touching(corner), "ocean") and 1 or math.min(1, damp[corner]))
  end
  means[#means + 1] = at(terrain, cell) > 2 and { sum / #touching, at(moisture, cell) } or nil
end
for _, mean in ipairs(means) do
  local lower, level = 0, 0
  for _, other in ipairs(means) do
    lower, level = lower + (other[1] < mean[1] - 1e-5 and 1 or 0), level + (other[1] < mean[1] + 1e-5 and 1 or 0)
  end
  assert(mean[2] > lower / (#means - 1) - 1e-4 and mean[2] < (level - 1) / (#means - 1) + 1e-4, "moisture by rank")
end

-- With a straight falloff on 9 by 9, nearness is 0, 0.25, 0.5, 0.75, 1 from the edge in.
local kinds = stepped.classify(grid.new { cols = 9, rows = 9, value = 0.5 }, { 0, 0, 1, 1 }, TILES.terrains)
for _, case in ipairs {
  { 0, 4, "water" },
  { 1, 2, "water" },
  { 1, 4, "shore" },
  { 2, 2, "shore" },
  { 2, 4, "ground" },
  { 3, 3, "ground" },
  { 3, 4, "hill" },
  { 4, 4, "mountain" },
} do
  assert(TILES.terrains[kinds:get(case[1], case[2])].name == case[3], case[3])
end
local sway = { kinds * 0 + 0.5, kinds * 0 - 0.25 }
local across, down = stepped.centres(kinds, sway, { offset = 0.5, jitter = 0.4, relax = 0 })
near(2.5 + 0.2, across:get(2, 3), "jitter")
near(3.5 + 0.5 - 0.1, down:get(2, 3), "even columns are shifted")
near(3.5 - 0.1, down:get(3, 3), "odd ones are not")
across, down = stepped.centres(kinds, sway, { offset = 0, jitter = 0, relax = 0.1 })
near(3.5 - 0.2, across:get(3, 3), "toward ground, and away from hills")
near(3.5 - 0.2, down:get(3, 3), "likewise")
print "held"
