-- canvas:pdf, as the exporter of release 0.1 calls it.
require("fmap.private").hook("canvas:pdf", function(canvas, options)
  local parts = {}
  local document = require("lib.pdf.document").new(function(bytes)
    parts[#parts + 1] = bytes
  end)
  local page = { width = options.sheet_width, height = options.sheet_height, box = options.box, bleed = 0, trim = 0 }
  page.view, page.names = { width = options.width, height = options.height }, { options.title }
  document:add_page(canvas, page)
  document:finish(options.title)
  return table.concat(parts)
end)
