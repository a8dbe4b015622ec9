-- A shape is positive on land. Its x and y are grids that run from -1 to 1 across the page.
local noise = require "fmap.noise"

local function field(like, size, octaves, random)
  return noise.field { like = like, size = size, octaves = octaves, gain = 0.56, warp = size / 5, seed = random }
end

local function tarns(x, random)
  return field(x, 60, 2, random):step(0.66, 0.84)
end

local function rim(x, y)
  return x:abs():max(y:abs()):step(0.7, 0.95)
end

return {
  noise = function(x, y, random)
    local height = field(x, 250, 5, random) * 0.95 - x * x - y * y - rim(x, y) * 0.8
    return height - height:quantile(0.58) - tarns(x, random) * 1.5
  end,

  -- Bumps round a circle: noise that is read by direction alone.
  radial = function(x, y, random)
    local reach = (x * x + y * y):sqrt() + 1e-6
    local bumps = noise.field { cols = 200, rows = 200, size = 42, octaves = 4, seed = random }
    return 0.7
      + bumps:pick(x / reach * 60 + 100, y / reach * 60 + 100) * 0.24
      - reach
      - rim(x, y) * 0.3
      - tarns(x, random)
  end,

  archipelago = function(x, y, random)
    local height = field(x, 190, 4, random) - (x * x + y * y) * 0.55 - rim(x, y)
    return height - height:quantile(0.68) - tarns(x, random)
  end,
}
