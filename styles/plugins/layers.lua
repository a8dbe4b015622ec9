-- Layers that any style gets without listing them.
local fmap = require "fmap"
local hook = require("fmap.private").hook

local ABOVE_FEATURES = { towns = true, labels = true, compass = true, cartouche = true, border = true, ageing = true }
local ORNAMENTS = {
  compass = true,
  cartouche = true,
  scale = true,
  hex_scale = true,
  legend = true,
  inset = true,
  border = true,
  ageing = true,
}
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

hook("add layer", function(_, known)
  if known.mountains and not known.lone_hills then
    return require "layers.lone_hills", { mountains = true }
  end
end)

-- Only a style that draws the land's outline from above gets lines on it.
local function add_lines(name, layer_for)
  hook("add layer", function(_, known)
    if known.rivers and not known[name] then
      return layer_for(), fmap.merged(ABOVE_GROUND, ABOVE_FEATURES, { own_features = true, rivers = false })
    end
  end)
end

add_lines("sea_routes", function()
  return require "layers.sea_routes"
end)

add_lines("provinces", function()
  return require "layers.provinces"
end)

add_lines("frontiers", function()
  return require "layers.borders" { invented = false }
end)

hook("add layer", function(recipe, known, page)
  if (recipe.zoom or page) and not known.inset then
    return require "layers.inset", { border = true, ageing = true }
  end
end)

hook("add layer", function(recipe)
  if recipe.grid then
    return require "layers.grid" { recipe = recipe }, ORNAMENTS
  end
end)
