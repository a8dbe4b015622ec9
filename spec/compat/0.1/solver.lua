local wfc = require "fmap.wfc"

local land, coast, sea = 1, 2, 3
local joins = { { { land, coast }, { land, coast } }, { { coast, sea }, { coast, sea } } }
local rules = wfc.rules { weights = { 4, 1, 4 }, east = joins, south = joins }
local solver = rules:solver { cols = 20, rows = 10, seed = 1, constraints = { { kind = "connected", tiles = sea } } }
solver:border(sea)
solver:pin(10, 5, land)
print(solver:step(3), #solver:options(9, 5))
print(solver:solve(), solver:grids():get(10, 5))
