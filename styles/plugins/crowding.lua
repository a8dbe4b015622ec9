-- What a style is shown of a world that holds more than its page can.
local hook = require("fmap.private").hook

hook("generalise", function(world, millimetres)
  if world.crowded == true then
    return require "lib.generalised"(world, millimetres)
  end
end)
