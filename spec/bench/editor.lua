-- From a stroke or a moved slider to the new map in the browser, against the default map from the command line.
local measure = require "spec.bench.measure"

local PREVIEW = "env FMAP=./fmap node spec/bench/preview.mjs "

local forest, sea, towns, land, tolkien = measure.together({
  PREVIEW .. "Forest 470,440 200,480 620,420 780,170 130,200",
  PREVIEW .. "Sea 560,640 230,560 640,460 820,300 180,270",
  PREVIEW .. "towns 20 21 23 24 25",
  PREVIEW .. "land 0.6 0.61 0.63 0.64 0.65",
  measure.drawing "tolkien",
}, 3)
measure.at_most("Redraw after a stroke of forest / Tolkien map", forest, tolkien, 0.5)
measure.at_most("Redraw after a stroke of sea / Tolkien map", sea, tolkien, 0.5)
measure.at_most("Preview after moving towns / Tolkien map", towns, tolkien, 0.5)
measure.at_most("Preview after moving land / Tolkien map", land, tolkien, 0.5)
