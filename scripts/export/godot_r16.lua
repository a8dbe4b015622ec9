-- Heights for Godot's Terrain3D: a 16-bit little-endian sample for each pixel, with the top row first.
local fmap = require "fmap"
local Pixels = require "lib.picture_pixels"

return fmap.exporter {
  name = "Godot heights",
  run = function(export)
    export.write(Pixels.of(export):heights(export.world):bytes())
  end,
}
