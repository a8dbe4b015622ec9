-- Heights for Unity: 1025 by 1025 16-bit little-endian samples, with the bottom row first. The world keeps its shape,
-- from the terrain's origin at the bottom left, and the rest of the square is 0.
local fmap, grid = require "fmap", require "fmap.grid"
local Pixels = require "lib.picture_pixels"

local SIDE = 1025

return fmap.exporter {
  name = "Unity heights",
  run = function(export)
    local heights = Pixels.of(export, SIDE):heights(export.world)
    local square = grid.new({ cols = SIDE, rows = SIDE }):paste(heights, 0, SIDE - heights.rows)
    local xs, ys = square:coordinates()
    export.write(square:pick(xs, SIDE - ys):bytes())
  end,
}
