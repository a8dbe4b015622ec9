-- The whole world's heights, stretched to 1025 by 1025 16-bit little-endian samples, with the bottom row first.
local fmap = require "fmap"
local game_terrain = require "lib.game_terrain"

local SIDE = 1025

return fmap.exporter {
  name = "r16",
  run = function(export)
    if export.recipe.crop then
      fmap.warn "a .r16 file holds the whole world: --crop cuts .raw, .godot.r16 and .height.png"
    end
    local heights = game_terrain.heights(export.world, SIDE, SIDE)
    local xs, ys = heights:coordinates()
    export.write(heights:pick(xs, SIDE - ys):bytes())
  end,
}
