-- What `fmap check` and the editor ask of tilesets.
local fmap = require "fmap"
local hook = require("fmap.private").hook

hook("review tileset", function(name, settings, in_full)
  local tileset = require "lib.tiles"(name, fmap.merged(settings, { quietly = true }))
  local findings = require "lib.tiles.review"(tileset, in_full)
  local function draw()
    return require "lib.tiles.contact_sheet"(tileset, findings)
  end
  local function try()
    require "lib.tiles.collapse"(tileset, { cols = 24, rows = 18, seed = 1, pins = "" })
  end
  return { text = findings.text, draw = draw, try = try }
end)

hook("pause solver", function(steps, show)
  require("lib.tiles.solve").pause = { steps = steps, show = show }
end)

hook("fit tiling", function(tiling, width, height)
  return require("lib.tiles.mosaic").fitted(tiling, width, height)
end)
