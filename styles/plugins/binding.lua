-- What --gutter and --bleed add to any style.
local private = require "fmap.private"

local function has_gutter(recipe)
  return (private.gutter(recipe) or 0) > 0
end

private.hook("make room", function(world, recipe)
  if has_gutter(recipe) then
    return require("lib.gutter").vacated(world, private.gutter(recipe))
  end
end)

for _, layer in ipairs { "closing", "opening" } do
  private.hook("add layer", function(recipe)
    if has_gutter(recipe) then
      return require("lib.gutter")[layer] { share = private.gutter(recipe) }
    end
  end)
end

private.hook("add layer", function(recipe)
  if private.bleed(recipe) > 0 then
    return require "lib.bleed" { width = private.bleed(recipe) / math.max(table.unpack(recipe.size)) * 1000 }
  end
end)
