-- From a changed control to a new preview in the browser, against the default map from the command line.
local measure = require "spec.bench.measure"

local MOVING = "env FMAP=./fmap node spec/bench/preview.mjs "

local towns, land, tolkien = measure.together(
  { MOVING .. "towns 20 21 23 24 25", MOVING .. "land 0.6 0.61 0.63 0.64 0.65", measure.drawing "tolkien" },
  3
)
measure.at_most("Preview after moving towns / Tolkien map", towns, tolkien, 0.5)
measure.at_most("Preview after moving land / Tolkien map", land, tolkien, 0.5)
