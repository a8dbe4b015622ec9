-- What honours the editor's edits.
require("fmap.private").hook("retouch", function()
  return require "retouch"
end)
