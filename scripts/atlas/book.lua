-- An atlas as a PDF: the whole map, the zoomed pages and the index. Only one page is in memory at a time.
local fmap = require "fmap"
local Document = require "lib.pdf.document"
local Index = require "atlas.index"
local index_layer = require "atlas.index_layer"
local pages_of = require "atlas.pages"
local wording = require "lib.wording"

local UNDER_INDEX, OVER_INDEX = { paper = true }, { border = true, ageing = true, bleed = true }

return fmap.exporter {
  name = "atlas",
  run = function(export)
    local atlas, document, index = export.atlas, Document.new(export.write), Index.new()
    local pages = pages_of(export.world, atlas.window)
    for _, page in ipairs(pages) do
      local drawn = atlas.map(page)
      index:add_page(page, drawn.world, drawn.layout)
      document:add_page(drawn.canvas, Document.page_for(drawn, drawn.world.title or wording.say "The whole map"))
    end
    local text, number = { entries = index:sorted(), next = 1 }, #pages
    while text.entries[text.next] do
      number = number + 1
      local drawn = atlas.sheet(UNDER_INDEX, index_layer(text, number), OVER_INDEX, number)
      document:add_page(drawn.canvas, Document.page_for(drawn, number == #pages + 1 and wording.say "Index" or nil))
    end
    document:finish(export.world.title, export.stamp)
  end,
}
