-- Layers that any style gets without listing them.
local hook = require("fmap.private").hook

local ABOVE_FEATURES = { towns = true, labels = true, compass = true, cartouche = true, border = true, ageing = true }

hook("add layer", function(_, known)
  if not known.own_features then
    return require "layers.own_features", ABOVE_FEATURES
  end
end)

hook("add layer", function(recipe)
  if recipe.grid then
    return require "layers.grid" { recipe = recipe }
  end
end)
