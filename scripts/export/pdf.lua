-- A vector PDF, in which every label can be found.
local fmap = require "fmap"
local Document = require "lib.pdf.document"

return fmap.exporter {
  name = "pdf",
  run = function(export)
    local document, canvas, layout = Document.new(export.write), export.draw()
    document:add_page(canvas, Document.page_for { recipe = export.recipe, world = export.world, layout = layout })
    document:finish(export.world.title, export.stamp)
  end,
}
