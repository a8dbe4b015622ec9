-- Colours for a layer that came from another style, mixed from those that this one has.
local hook = require("fmap.private").hook

hook("derive color", function(key, palette)
  local recipe = require("lib.color_recipes")[key]
  if recipe and recipe[2] then
    return require("lib.water").between(palette[recipe[1]], palette[recipe[2]], recipe[3])
  end
  return recipe and palette[recipe[1]]
end)
