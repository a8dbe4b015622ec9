-- Times a field of Perlin noise. Run it with fmap --threads 1.
local noise = require "fmap.noise"

local started = os.clock()
noise.field { cols = 2048, rows = 2048, kind = "perlin", size = 256, octaves = 6 }
print("seconds: " .. os.clock() - started)
