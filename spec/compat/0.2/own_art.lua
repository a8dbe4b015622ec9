-- Scatters a symbol of its own, and calls the borders by their other name.
local layers = require "layers"

local function stone(pen)
  pen:solid("-0.5,0! -0.4,-1.2 0,-1.6 0.4,-1.1 0.5,0", { tint = "rock" })
end

return require("fmap").style {
  extends = "tolkien",
  layers = {
    forests = layers.assets {
      rules = { { kind = "stone", where = { elevation = { 0, 1 } }, gap = 30, size = 6, draw = stone } },
    },
    frontiers = layers.frontiers,
  },
}
