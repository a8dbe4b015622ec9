-- A vector PDF, with its fonts embedded.
local fmap = require "fmap"
local sheet = require "lib.sheet"

return fmap.exporter {
  name = "pdf",
  run = function(export)
    local options = { title = export.world.title }
    options.sheet_width, options.sheet_height, options.box, options.bleed = sheet.points(export.recipe)
    options.width, options.height = sheet.pixels(export.recipe, 4096)
    local body, ending = export.draw():pdf(options):match "^(.*)(startxref.*)$"
    export.write(body, "%", export.stamp, "\n", ending)
  end,
}
