-- From a changed control to a new preview in the browser, against the default map from the command line.
local measure = require "spec.bench.measure"

local preview, tolkien =
  measure.together({ "env FMAP=./fmap node spec/bench/preview.mjs", measure.drawing "tolkien" }, 3)
measure.at_most("Editor preview / Tolkien map", preview, tolkien, 0.5)
