-- Just the tiles or the stitched masks; for other worlds, flat land and water.
local fmap, line = require "fmap", require "fmap.line"
local mosaic = require "lib.tiles.mosaic"
local survey = require "lib.survey"

local flat = fmap.layer {
  name = "terrain",
  paint = function(map)
    local world, canvas, palette = map.world, map.canvas, map.palette
    canvas:fill(line.box(-10, -10, world.width + 20, world.height + 20), world.tiling and palette.paper or palette.sea)
    if world.tiling and world.tiling.tiled and world.tiling.tiled.arts then
      return require "lib.tiled.draw"(canvas, world.tiling, world.width, world.height)
    elseif world.tiling then
      return mosaic.draw(canvas, world.tiling, mosaic.fitted(world.tiling, world.width, world.height))
    end
    canvas:fill(survey.rings_of(world.land), palette.land)
    canvas:fill(survey.rings_of(world.lakes), palette.sea)
    for _, river in ipairs(world.rivers) do
      canvas:stroke(river.points, { color = palette.sea, pressure = river.widths })
    end
  end,
}

return fmap.style {
  palette = { paper = "#ffffff", sea = "#4f8fc0", land = "#b5cf7c" },
  layers = { flat, require("layers").own_features },
}
