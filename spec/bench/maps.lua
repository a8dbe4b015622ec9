-- Whole maps, against the time that stock stb_image_write needs just to save one.
local measure = require "spec.bench.measure"

local STOCK = ("%s/stock_save %s/tolkien.png %s/stock.png"):gsub("%%s", measure.FOLDER)

local tolkien, stock = measure.together { measure.drawing "tolkien", STOCK }
measure.at_most("Tolkien map / stock save", tolkien, stock, 1)
measure.memory("Tolkien map", tolkien, 200)
