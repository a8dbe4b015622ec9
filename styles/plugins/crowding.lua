-- What a style is shown of a world that holds more than its page can.
local hook = require("fmap.private").hook

hook("generalise", function(world, millimetres)
  for _, place in ipairs(world.places) do
    if place.rank then
      return require "lib.generalised"(world, millimetres)
    end
  end
end)
