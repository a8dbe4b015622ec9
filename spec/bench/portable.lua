-- The npm package's command, against one native thread.
local measure = require "spec.bench.measure"

local native = measure.drawing("tolkien", "--threads 1")
local portable = native:gsub("^%./fmap", "node build/npm/engine/wasm/node/cli.js")

local under_node, warm, alone = measure.together({ portable, "node spec/bench/warm.mjs $SEED", native }, 5)
measure.at_most("Tolkien map under Node / one native thread", under_node, alone, 2)
measure.at_most("The same by a later makeMap call", warm, alone, 2)
