-- The median of five solves, each from making the solver to its last cell. Run it with fmap --trust.
local patterns, pictures = require "lib.tiles.patterns", require "lib.tiles.pictures"
local read_tileset, solve = require "lib.tiles", require "lib.tiles.solve"

local path, side = os.getenv "FILE", tonumber(os.getenv "SIDE")
local tileset = os.getenv "KIND" == "tiles" and read_tileset(path, { subset = "Standard" })
  or patterns.from_picture(path, pictures.read(path), { n = 3, mirror = true, wrap = true })
local rules = solve.rules(tileset)
local times = {}
for seed = 1, 5 do
  local started = os.clock()
  assert(rules:solver({ cols = side, rows = side, seed = seed }):solve() == "solved")
  times[seed] = os.clock() - started
end
table.sort(times)
print("seconds: " .. times[3])
