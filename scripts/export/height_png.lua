-- Heights in 16-bit grey, with the sea's surface at 0.2.
local fmap, raster = require "fmap", require "fmap.raster"
local Pixels = require "lib.picture_pixels"

return fmap.exporter {
  name = "heights",
  run = function(export)
    export.write(raster.encode(Pixels.of(export):heights(export.world), { note = export.note }))
  end,
}
