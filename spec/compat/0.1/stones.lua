local fmap, layers = require "fmap", require "layers"

local function standing_stone(pen)
  pen:solid("-0.5,0! -0.45,-1.3 0,-1.8 0.4,-1.2 0.5,0", { tint = "stone", tone = { 0, 0.2, 1 } })
end

local stones = layers.assets {
  rules = {
    {
      kind = "stone",
      where = { cover = "grass", elevation = { 0, 0.2 } },
      gap = 26,
      chance = 0.5,
      size = { by = "elevation", { 0, 5 }, { 0.2, 9 } },
      draw = standing_stone,
    },
  },
}

return fmap.style { extends = "tolkien", layers = { { stones, before = "mountains" } } }
