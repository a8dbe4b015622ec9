-- Wooded islands in a blue sea. Sockets come from a function that reads the colours at a tile's corners.
local corners = require "lib.tiles.corners"
local noise = require "fmap.noise"

local function archipelago(x, y)
  local shelf = x:min(1 - x):min(y):min(1 - y):step(0.16, 0)
  local heights = noise.field { like = x, size = 8, octaves = 2, seed = math.random(1e6) }
  return ((heights - heights:quantile(0.42)) * 3 + 0.5 - shelf * 2):clamp(0, 2)
end

local function level_at(image, col, row)
  local red, green, blue = image:pixel(col, row)
  return blue > red + 40 and "sea" or green > 180 and "meadow" or "upland"
end

return {
  socket = function(image, side)
    local last = image.width - 1
    local col, row = side == "east" and last or 0, side == "south" and last or 0
    local upright = side == "east" or side == "west"
    return level_at(image, col, row) .. "-" .. level_at(image, upright and col or last, upright and last or row)
  end,
  where = corners({ sea = 0, meadow = 1, upland = 2 }, archipelago),
  tiles = {
    sea = { weight = 9 },
    sea_waves = { weight = 4 },
    sea_boat = { weight = 0.2 },
    sea_rocks = { weight = 0.15 },
    meadow = { weight = 5 },
    meadow_trees = { weight = 4 },
    meadow_village = { weight = 2 },
    upland_wood = { weight = 7 },
    upland_peak = { weight = 4 },
  },
  border = { all = { "sea*", "shore*" } },
}
