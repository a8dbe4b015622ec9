-- The book for `--atlas`, and the squares on its maps.
local hook = require("fmap.private").hook

hook("atlas", function()
  return require "atlas.book"
end)

hook("add layer", function(_, _, page)
  if page then
    return require "atlas.squares_layer"(page), { ageing = true }
  end
end)
