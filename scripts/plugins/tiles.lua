-- What `fmap check` and the editor ask of tilesets.
local hook = require("fmap.private").hook

hook("review tileset", function(name, settings)
  local tileset = require "lib.tiles"(name, settings)
  local findings = require "lib.tiles.review"(tileset)
  local function draw()
    return require "lib.tiles.contact_sheet"(tileset, findings)
  end
  return { text = findings.text, draw = draw }
end)

hook("pause solver", function(steps, show)
  require("lib.tiles.solve").pause = { steps = steps, show = show }
end)

hook("fit tiling", function(tiling, width, height)
  return require("lib.tiles.mosaic").fitted(tiling, width, height)
end)
