-- An animation of a solve: each tile appears when the solver last changed it.
local fmap, grid = require "fmap", require "fmap.grid"
local mosaic = require "lib.tiles.mosaic"

local LONGEST = 1024

return fmap.exporter {
  name = "gif",
  run = function(export)
    local tiling = export.world.tiling
    if not (tiling and tiling.times) then
      fmap.reject(export.recipe.script, nil, "a GIF shows tiles being solved, and this map has no such solve")
    end
    local canvas, box = mosaic.preview(tiling, LONGEST)
    local width, height = mosaic.pixels(tiling.cells, tiling.tiles[1].picture, math.maxinteger)
    if box[3] < width then
      local message = "a GIF's tiles are shrunk to fit %d pixels a side: it is %dx%d, not %dx%d"
      fmap.warn(message:format(LONGEST, box[3], box[4], width, height))
    end
    local xs, ys = grid.new({ cols = box[3], rows = box[4] }):coordinates()
    local times = tiling.times:ranks():pick(mosaic.to_cells(tiling.cells, box, xs, ys))
    local file = canvas:animate { width = box[3], height = box[4], times = times, ground = mosaic.GROUND }
    export.write(file, export.stamp) -- readers stop at the file's own end mark
  end,
}
