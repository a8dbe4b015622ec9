local fmap, layers, sprites = require "fmap", require "layers", require "lib.sprites"

local trees = { kind = "tree", where = { forest = { 0.5, 1 } }, gap = 7, size = 11, sprites = sprites.folder "trees" }

return fmap.style {
  extends = "tolkien",
  layers = {
    forests = layers.assets { rules = { trees } },
    ageing = { texture = fmap.read_picture "paper.png", edge_mask = fmap.read_picture "edge.png" },
  },
}
