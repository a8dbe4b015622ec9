-- What honours the editor's edits, and says which of them a world can take.
local hook = require("fmap.private").hook

hook("retouch", function()
  return require "retouch"
end)

hook("editing offers", function(world)
  return require("retouch.offers").of(world)
end)
