-- Times a diagram of random sites, and the area of each clipped cell.
local noise, voronoi = require "fmap.noise", require "fmap.voronoi"

local function now()
  local pipe <close> = assert(io.popen "date +%s.%N")
  return pipe:read "n"
end

local points = noise.uniform { width = 1000, height = 1000, count = tonumber(arg[1]), seed = 1 }
local started = now()
local area = voronoi.new({ points = points, bounds = { 0, 0, 1000, 1000 } }):areas():mean() * #points
print("seconds: " .. now() - started)
assert(math.abs(area - 1e6) < 1)
