-- Whole maps, against the time that stock stb_image_write needs just to save one.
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
