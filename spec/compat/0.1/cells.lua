local noise, voronoi = require "fmap.noise", require "fmap.voronoi"

local points = noise.uniform { width = 100, height = 100, count = 500, seed = 1 }
local diagram = voronoi.new { points = points, bounds = { 0, 0, 100, 100 }, relax = 2 }
print(#diagram:polygon(1), #diagram:neighbors(1), diagram:cell_at(50, 50))

local centres = diagram:graphs()
local steps = centres:cheapest { from = centres:positions():below(5) } -- from the left edge
local field = diagram:field({ cols = 100, rows = 100 }):lookup(steps)
print(field:get(99, 50))
