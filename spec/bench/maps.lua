-- Whole maps, against the time that stock stb_image_write needs just to save one.
local measure = require "spec.bench.measure"

local STOCK = ("%s/stock_save %s/tolkien.png %s/stock.png"):gsub("%%s", measure.FOLDER)

local tolkien, stock, mistborn, narnia =
  measure.together { measure.drawing "tolkien", STOCK, measure.drawing "mistborn", measure.drawing "narnia" }
measure.at_most("Tolkien map / stock save", tolkien, stock, 1)
measure.memory("Tolkien map", tolkien, 200)
for _, preset in ipairs { { "Mistborn", mistborn }, { "Narnia", narnia } } do
  measure.at_most(preset[1] .. " map / Tolkien map", preset[2], tolkien, 1.5)
  measure.at_most(preset[1] .. " map / stock save", preset[2], stock, 0.8)
  measure.memory(preset[1] .. " map", preset[2], 250)
end
