-- Perlin noise on one thread, against stb_perlin.
local measure = require "spec.bench.measure"

local ours, peer = measure.together { "./fmap spec/bench/field.lua --threads 1", measure.FOLDER .. "/stock_perlin" }
measure.faster("Perlin field / stb_perlin", ours, peer, 10)
