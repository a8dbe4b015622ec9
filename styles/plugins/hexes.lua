-- A style with a terrain sign to each cell implies --grid. The recipe says so, which gives the key the same cells.
local fmap = require "fmap"
local hook = require("fmap.private").hook

-- A saved world's grid, less what its last style added.
local function as_asked(grid)
  if grid and not grid.implied then
    return { shape = grid.shape, pixels = grid.pixels }
  end
end

hook("add layer", function(recipe, known)
  recipe.grid = as_asked(recipe.grid)
  if not known.hex_signs then
    return nil
  end
  recipe.grid = fmap.merged(recipe.grid or { shape = "hex", implied = true }, { signs = true })
  return fmap.layer {
    name = "cells",
    priority = 1000,
    place = function(map)
      map.layout.kept.hex_recipe = recipe
    end,
    paint = function() end,
  }
end)
