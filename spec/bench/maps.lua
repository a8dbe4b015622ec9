-- Whole maps, against the time that stock stb_image_write needs just to save one.
local inputs = require "spec.bench.inputs"
local measure = require "spec.bench.measure"

local function alone(script, options)
  return measure.drawing(script, "--threads 1 " .. (options or ""))
end

assert(os.execute(("./fmap tolkien --seeds 1..5 -q -o %s/tolkien-{seed}.png"):format(measure.FOLDER)))
local stock, tolkien, mistborn, narnia, small, sketchbook, paired = measure.together {
  ("%s/stock_save %s/tolkien-$SEED.png"):format(measure.FOLDER, measure.FOLDER),
  alone "tolkien",
  alone "mistborn",
  alone "narnia",
  alone("tolkien", "--size 800x600"),
  alone("tolkien", "--style sketchbook"),
  measure.drawing("tolkien", "--threads 2"),
}
for _, row in ipairs {
  { "Tolkien map", tolkien, 0.5 },
  { "Mistborn map", mistborn, 0.6 },
  { "Narnia map", narnia, 0.6 },
  { "Tolkien map at 800x600", small, 0.3 },
  { "Sketchbook style", sketchbook, 1.2 },
} do
  measure.at_most(row[1] .. ", one thread / stock save", row[2], stock, row[3])
  measure.memory(row[1], row[2], 150)
end
measure.faster("Two threads / one", paired, tolkien, 1.6)
measure.memory("Two threads", paired, 150)

-- As many cells and towns as the fullest of Azgaar's default maps.
local export = inputs.azgaar(110, 1100)
local imported, beside = measure.together({ measure.drawing(export), measure.drawing "tolkien" }, 5)
measure.at_most("Azgaar's export, 1,100 towns / Tolkien map", imported, beside, 3)
measure.memory("Azgaar's export", imported, 400)
