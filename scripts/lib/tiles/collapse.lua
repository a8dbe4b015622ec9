-- Solves any tileset, with the options of the tile_collapse pass.
local fmap = require "fmap"
local pins = require "lib.tiles.pins"
local solve = require "lib.tiles.solve"

---@param tileset Tileset
---@param options table with a `seed`
---@return table tiling
return function(tileset, options)
  if tileset.kit then
    return require "lib.tiled.collapse"(tileset, options)
  end
  return solve.run(
    tileset,
    fmap.merged(options, { pins = pins.read(options.pins, tileset, options.cols, options.rows) })
  )
end
