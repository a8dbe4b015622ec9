-- Ten times the work, against the usual size.
local inputs = require "spec.bench.inputs"
local measure = require "spec.bench.measure"

local drawing = measure.drawing

local function described(entries)
  return drawing("tolkien", "--set landmarks=" .. inputs.description(entries))
end

local function learnt(side, options)
  return drawing("tiles", ("--set tileset=%s %s"):format(inputs.example_map(side), options or ""))
end

local function zoomed(towns, window)
  return ("./fmap %s --zoom %s -q -o %s/map.png"):format(inputs.saved_world(towns), window, measure.FOLDER)
end

for _, row in ipairs {
  { "pixels", drawing "tolkien", drawing("tolkien", "--size 7590x5692") },
  { "towns", drawing "tolkien", drawing("tolkien", "--set towns=220") },
  { "hex cells", drawing "hex_wfc", drawing("hex_wfc", "--set cols=152") },
  { "tile cells", drawing "tiles", drawing("tiles", "--set cols=76 --set rows=57") },
  { "polygon cells", drawing "polygon_island", drawing("polygon_island", "--set cells=60000") },
  { "entries of a description", described(20), described(200) },
  { "GeoJSON", drawing(inputs.geojson(20)), drawing(inputs.geojson(200)) },
  { "export of Azgaar's", drawing(inputs.azgaar(55, 200)), drawing(inputs.azgaar(174, 2000)) },
  { "cells of an example map", learnt(40), learnt(127) },
  {
    "cells from an example map",
    learnt(40, "--set cols=64 --set rows=64"),
    learnt(40, "--set cols=202 --set rows=202"),
  },
  { "towns of a zoom's parent", zoomed(22, "400,300,200,150"), zoomed(220, "400,300,200,150") },
  { "ground in a zoom", zoomed(22, "400,300,200,150"), zoomed(22, "184,138,632,474") },
  { "sites", "lua5.4 spec/bench/cells.lua 100000", "lua5.4 spec/bench/cells.lua 1000000" },
} do
  local usual, large = measure.together({ row[2], row[3] }, 5)
  measure.at_most("Ten times the " .. row[1], large, usual, 12)
  measure.memory_ratio("Ten times the " .. row[1], large, usual, 12)
end
