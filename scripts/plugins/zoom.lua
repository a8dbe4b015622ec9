-- The script for `--zoom`.
require("fmap.private").hook("zoom", function()
  return require "zoom.script"
end)
