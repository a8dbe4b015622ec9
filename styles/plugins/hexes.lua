-- A style with a terrain sign to each cell implies --grid. The recipe says so, which gives the key the same cells.
local fmap = require "fmap"
local hook = require("fmap.private").hook

local USUAL_COUNT = 30 -- of cells along the longer side

hook("add layer", function(recipe, known)
  if not known.hex_signs then
    return nil
  end
  local pixels = math.max(math.max(table.unpack(recipe.size)) // USUAL_COUNT, 1)
  recipe.grid = fmap.merged({ shape = "hex", pixels = pixels }, recipe.grid or {}, { signs = true })
  return fmap.layer {
    name = "cells",
    priority = 1000,
    place = function(map)
      map.layout.kept.hex_recipe = recipe
    end,
    paint = function() end,
  }
end)
