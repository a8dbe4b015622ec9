-- Heights in 16-bit grey, with the sea's surface at 0.2.
local fmap, raster = require "fmap", require "fmap.raster"
local game_terrain = require "lib.game_terrain"
local sheet = require "lib.sheet"

return fmap.exporter {
  name = "heights",
  run = function(export)
    export.write(
      raster.encode(game_terrain.heights(export.world, sheet.pixels(export.recipe, 8192)), { note = export.note })
    )
  end,
}
