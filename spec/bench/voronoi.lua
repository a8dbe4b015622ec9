-- Triangulation and every clipped cell, against the npm package d3-delaunay; and a whole island of many cells.
local measure = require "spec.bench.measure"

for _, count in ipairs { 100000, 1000000 } do
  local ours, peer = measure.together({
    ("lua5.4 spec/bench/cells.lua %d"):format(count),
    ("node spec/bench/cells_peer.mjs %d"):format(count),
  }, 5)
  local name = ("Voronoi, %d sites"):format(count)
  measure.faster(name .. " / d3-delaunay", ours, peer, count > 1e5 and 3 or 2)
  measure.memory(name, ours, 250)
end

local island, tolkien =
  measure.together { measure.drawing("polygon_island", "--set cells=100000"), measure.drawing "tolkien" }
measure.at_most("Island of 100,000 cells / Tolkien map", island, tolkien, 2.5)
