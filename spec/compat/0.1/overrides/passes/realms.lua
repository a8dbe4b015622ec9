-- Takes the place of the shipped pass, in the shipped scripts too.
local fmap, line = require "fmap", require "fmap.line"

return fmap.pass {
  name = "realms",
  gives = { "realms" },
  run = function(world)
    local rings = { line.box(0, 0, world.width, world.height) }
    return { realms = { { name = "The One Realm", x = world.width / 2, y = world.height / 2, rings = rings } } }
  end,
}
