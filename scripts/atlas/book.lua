-- An atlas as a PDF: the whole map, the zoomed pages and the index. Only one page is in memory at a time.
local fmap = require "fmap"
local Index = require "atlas.index"
local index_layer = require "atlas.index_layer"
local pages_of = require "atlas.pages"
local sheet = require "lib.sheet"
local wording = require "lib.wording"

local UNDER_INDEX, OVER_INDEX = { paper = true }, { border = true, ageing = true, bleed = true }

local function pdf_options(drawn, bookmark)
  local options = { bookmark = bookmark }
  options.sheet_width, options.sheet_height, options.box, options.bleed = sheet.points(drawn.recipe)
  options.width, options.height = sheet.pixels(drawn.recipe, 4096)
  return options
end

-- Each call gives the next page's canvas and options.
local function page_turner(atlas, pages)
  local index, number, text = Index.new(), 0, nil
  return function()
    number = number + 1
    if pages[number] then
      local drawn = atlas.map(pages[number])
      index:add_page(pages[number], drawn.world, drawn.layout)
      return drawn.canvas, pdf_options(drawn, drawn.world.title or wording.say "The whole map")
    end
    text = text or { entries = index:sorted(), next = 1 }
    if text.entries[text.next] then
      local drawn = atlas.sheet(UNDER_INDEX, index_layer(text, number), OVER_INDEX, number)
      return drawn.canvas, pdf_options(drawn, number == #pages + 1 and wording.say "Index" or nil)
    end
  end
end

return fmap.exporter {
  name = "atlas",
  run = function(export)
    local next_page = page_turner(export.atlas, pages_of(export.world, export.atlas.window))
    local canvas, options = next_page()
    options.title, options.next_page = export.world.title, next_page
    local body, ending = canvas:pdf(options):match "^(.*)(startxref.*)$"
    export.write(body, "%", export.stamp, "\n", ending)
  end,
}
