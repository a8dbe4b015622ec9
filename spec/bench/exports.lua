-- A poster's memory and time, and the sizes of vector files.
local measure = require "spec.bench.measure"

local small, large =
  measure.together({ measure.drawing("tolkien", "--paper A2"), measure.drawing("tolkien", "--paper A0") }, 3)
measure.at_most("A0 at 300 dpi / A2, a quarter of the pixels", large, small, 4)
measure.memory("A0 at 300 dpi", large, 400)

for _, format in ipairs { "svg", "pdf" } do
  local path = measure.FOLDER .. "/tolkien." .. format
  assert(os.execute("./fmap tolkien --seed 15 -q -o " .. path))
  local file <close> = assert(io.open(path))
  measure.file_size("Tolkien map as " .. format:upper(), file:seek "end" / 1e6, 15)
end
