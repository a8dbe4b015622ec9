-- Layers that any style gets without listing them.
local fmap = require "fmap"
local hook = require("fmap.private").hook

local ABOVE_FEATURES = { towns = true, labels = true, compass = true, cartouche = true, border = true, ageing = true }
local ABOVE_GROUND = { rivers = true, roads = true, mountains = true, forests = true, assets = true }

hook("add layer", function(_, known)
  if not (known.own_terrains or known.terrain) then -- the plain style shows the masks themselves
    return require "layers.own_terrains", fmap.merged(ABOVE_GROUND, ABOVE_FEATURES, { own_features = true })
  end
end)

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
