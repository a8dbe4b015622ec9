-- Ten times the work, against the usual size; and two threads against one.
local measure = require "spec.bench.measure"

local drawing = measure.drawing

local two, one = measure.together { drawing("tolkien", "--threads 2"), drawing("tolkien", "--threads 1") }
measure.faster("Two threads / one", two, one, 1.6)

for _, row in ipairs {
  { "pixels", drawing "tolkien", drawing("tolkien", "--size 7590x5692") },
  { "towns", drawing "tolkien", drawing("tolkien", "--set towns=220") },
  { "hex cells", drawing "hex_wfc", drawing("hex_wfc", "--set cols=152") },
  { "tile cells", drawing "tiles", drawing("tiles", "--set cols=76 --set rows=57") },
  { "polygon cells", drawing "polygon_island", drawing("polygon_island", "--set cells=60000") },
  { "sites", "lua5.4 spec/bench/cells.lua 100000", "lua5.4 spec/bench/cells.lua 1000000" },
} do
  local usual, large = measure.together({ row[2], row[3] }, 5)
  measure.at_most("Ten times the " .. row[1], large, usual, 12)
  measure.memory_ratio("Ten times the " .. row[1], large, usual, 12)
end
