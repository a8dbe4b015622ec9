-- Whole maps, against the time that stock stb_image_write needs just to save one.
local export = require "spec.support.azgaar_export"
local measure = require "spec.bench.measure"

local STOCK = ("%s/stock_save %s/tolkien.png %s/stock.png"):gsub("%%s", measure.FOLDER)

local tolkien, stock, small, mistborn, narnia = measure.together {
  measure.drawing "tolkien",
  STOCK,
  measure.drawing("tolkien", "--size 800x600"),
  measure.drawing "mistborn",
  measure.drawing "narnia",
}
measure.at_most("Tolkien map / stock save", tolkien, stock, 0.55)
measure.memory("Tolkien map", tolkien, 150)
measure.at_most("Tolkien map at 800x600 / stock save", small, stock, 0.25)
for _, preset in ipairs { { "Mistborn", mistborn }, { "Narnia", narnia } } do
  measure.at_most(preset[1] .. " map / stock save", preset[2], stock, 0.8)
  measure.at_most(preset[1] .. " map / Tolkien map", preset[2], tolkien, 1.5)
  measure.memory(preset[1] .. " map", preset[2], 250)
end

-- As many cells and towns as the fullest of Azgaar's default maps.
local EXPORT = measure.FOLDER .. "/export.json"
local file = assert(io.open(EXPORT, "wb"))
file:write(export.text(export.new { columns = 110, towns = 1100, states = 20 })):close()

local imported, beside = measure.together({ measure.drawing(EXPORT, ""), measure.drawing "tolkien" }, 5)
measure.at_most("Azgaar's export, 1,100 towns / Tolkien map", imported, beside, 3)
measure.memory("Azgaar's export", imported, 400)
