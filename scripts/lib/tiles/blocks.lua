-- An unbounded hex world. It starts as plain ground, and four rounds of blocks, each offset from the last, are solved
-- again within their rims. A block is seeded by its position, so a cell depends only on the few blocks near it.
local fmap, grid = require "fmap", require "fmap.grid"
local affinity = require "lib.tiles.affinity"
local pins = require "lib.tiles.pins"
local solve = require "lib.tiles.solve"

local SIDE = 24 -- half of it is even, so that odd rows stay odd
local OFFSETS = { { 0, 0 }, { SIDE // 2, 0 }, { 0, SIDE // 2 }, { SIDE // 2, SIDE // 2 } }
local NOISE_PERIOD = SIDE << 16 -- further out, a float could not tell neighbouring cells apart

local function background_of(tileset)
  local found
  for _, terrain in ipairs(tileset.terrains) do
    for number, tile in ipairs(tileset.tiles) do
      found = pins.full_terrain(tile) == terrain.name and (terrain.role == "plain" or not found) and number or found
    end
  end
  return found or fmap.reject(tileset.path, nil, "an endless world needs a tile with one terrain on all six edges")
end

local function wrapped(position)
  return (position + NOISE_PERIOD // 2) % NOISE_PERIOD - NOISE_PERIOD // 2
end

---A function that gives the number of the tile at any column and row.
---@param tileset Tileset
---@param random Random
---@return fun(col: integer, row: integer): integer
return function(tileset, random)
  local background, solved, tile_at = background_of(tileset), {}, nil
  local layout, leaning = grid.new { cols = SIDE, rows = SIDE, hex = true }, { random = random, levels = {} }
  affinity.scores(tileset.terrains, grid.new { cols = 160, rows = 160, cell = 2 }, leaning) -- sets the levels for all

  local function solve_block(round, left, top)
    local place = fmap.merged(leaning, { x = wrapped(left), y = wrapped(top) * math.sqrt(0.75) })
    local fields = affinity.fields(tileset.tiles, affinity.scores(tileset.terrains, layout, place))
    local seed = random:fork(("%d %d %d"):format(round, left, top))
    local solver = solve.rules(tileset):solver { cols = SIDE, rows = SIDE, seed = seed, fields = fields, attempts = 2 }
    for row = 0, SIDE - 1 do
      for col = 0, SIDE - 1, (row == 0 or row == SIDE - 1) and 1 or SIDE - 1 do
        solver:pin(col, row, tile_at(left + col, top + row, round - 1))
      end
    end
    return solver:solve() == "solved" and solver:grids() -- or else what was there stays
  end

  function tile_at(col, row, round)
    round = round or #OFFSETS
    if round == 0 then
      return background
    end
    local across, down = (col - OFFSETS[round][1]) % SIDE, (row - OFFSETS[round][2]) % SIDE
    local key = (col - across) .. " " .. (row - down)
    if solved[key] == nil then
      solved[key] = solve_block(round, col - across, row - down)
    end
    return solved[key] and solved[key]:get(across, down) // 1 | 0 or tile_at(col, row, round - 1)
  end
  return tile_at
end
