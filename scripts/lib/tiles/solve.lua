-- Solves a tileset on a grid. A failure is explained in words and in a picture.
local fmap, grid, wfc = require "fmap", require "fmap.grid", require "fmap.wfc"
local joins = require "lib.tiles.joins"
local mosaic = require "lib.tiles.mosaic"
local private = require "fmap.private"

-- The editor sets `pause` to { steps, show }, to be shown a solve that is stopped part way.
local solve = {}

---@class Problem
---@field cols integer
---@field rows integer
---@field seed any
---@field periodic boolean?
---@field order string?
---@field attempts integer?
---@field force boolean?
---@field fields table<integer, Grid>? by tile
---@field wishes Grid[]?
---@field pins Pin[]?

local MOST_WORDS = 1 << 26 -- of 64 options, as in fmap.wfc
local compiled = setmetatable({}, { __mode = "k" })

---@param tileset Tileset
---@return WfcRules rules
function solve.rules(tileset)
  if not compiled[tileset] then
    local weights = {}
    for number, tile in ipairs(tileset.tiles) do
      weights[number] = tile.weight
    end
    compiled[tileset] = wfc.rules(fmap.merged(tileset.joins, { hex = tileset.hex, weights = weights }))
  end
  return compiled[tileset]
end

local function with_own_fields(tileset, problem)
  local fields, xs, ys = fmap.merged(problem.fields), nil, nil
  for number, tile in ipairs(tileset.tiles) do
    if tile.where and not xs then
      xs, ys = grid.new({ cols = problem.cols, rows = problem.rows }):coordinates()
      xs, ys = xs / problem.cols, ys / problem.rows
    end
    if tile.where then
      local described = { name = tile.name, variant = tile.variant }
      for side, name in ipairs(joins.sides(tileset.hex)) do
        described[name] = tile.sockets and tile.sockets[side]
      end
      local field = tile.where(xs, ys, described) or 1
      field = type(field) == "number" and xs * 0 + field or field
      fields[number] = fields[number] and fields[number] * field or field
    end
  end
  return next(fields) and fields
end

---Stops if the grid is too large. The solver would say so too, but only after its fields were made.
---@param tileset Tileset
---@param problem Problem
function solve.check_size(tileset, problem)
  local most = MOST_WORDS // math.ceil(#tileset.tiles / 64)
  if problem.cols * problem.rows > most then
    local message = "%dx%d cells are too many: with %d tiles, the limit is %d"
    fmap.reject(tileset.path, nil, message:format(problem.cols, problem.rows, #tileset.tiles, most))
  end
end

---A solver that is ready to run.
---@param tileset Tileset
---@param problem Problem
---@return Solver
function solve.start(tileset, problem)
  solve.check_size(tileset, problem)
  local solver = solve.rules(tileset):solver {
    cols = problem.cols,
    rows = problem.rows,
    seed = problem.seed,
    periodic = problem.periodic,
    order = problem.order,
    attempts = problem.attempts,
    force = problem.force,
    fields = with_own_fields(tileset, problem),
    wishes = problem.wishes,
    constraints = tileset.constraints,
  }
  for edge, tiles in pairs(tileset.borders) do
    solver:border(tiles, edge)
  end
  for _, pin in ipairs(problem.pins or {}) do
    solver:pin(pin.col, pin.row, pin.tiles)
  end
  return solver
end

-- A set of pins that cannot all hold, from which none can be spared. Each is found by halving the list.
local function clashing_pins(tileset, problem)
  local needed, count = {}, #(problem.pins or {})
  local function clash(prefix)
    local pins = table.move(problem.pins or {}, 1, prefix, #needed + 1, fmap.merged(needed))
    return solve.start(tileset, fmap.merged(problem, { pins = pins })):step(0) == "no solution"
  end
  if count == 0 or not clash(count) then
    return needed
  end
  while count > 0 and not clash(0) do
    local low = 0
    while count - low > 1 do
      local middle = (low + count) // 2
      low, count = table.unpack(clash(middle) and { low, middle } or { middle, count })
    end
    table.insert(needed, 1, problem.pins[count])
    count = count - 1
  end
  return needed
end

local function describe_pins(pins)
  local words = {}
  for index, pin in ipairs(pins) do
    local tile = pin.variant and pin.tile .. " " .. pin.variant or pin.tile
    words[index] = ('"%s" at (%d,%d)%s'):format(tile, pin.col, pin.row, pin.line and " on line " .. pin.line or "")
  end
  local verdicts = { "the pin %s cannot hold", "the pins %s cannot both hold" }
  return (verdicts[#pins] or "the pins %s cannot all hold"):format(table.concat(words, " and "))
end

local function describe_cell(tileset, solver, col, row)
  local tiles, around = solver:grids(), {}
  for _, cell in ipairs(tiles:neighbors(col, row)) do
    local tile = tileset.tiles[tiles:get(cell[1], cell[2])]
    around[#around + 1] = tile and ('"%s" at (%d,%d)'):format(tile.name, cell[1], cell[2])
  end
  local beside = around[1] and " beside " .. table.concat(around, ", ") or ""
  return ("no tile fits at (%d,%d)%s"):format(col, row, beside)
end

local function describe_dead_end(tileset)
  local fits = #tileset.tiles < 500 and joins.expand(tileset.joins, #tileset.tiles, tileset.hex) or {}
  for side, sets in ipairs(fits) do
    for number, set in ipairs(sets) do
      if not next(set) then
        return ('; nothing may lie %s of "%s"'):format(joins.sides(tileset.hex)[side], tileset.tiles[number].name)
      end
    end
  end
  return ""
end

---What a world keeps of a solve.
---@param tileset Tileset
---@param solver Solver
---@return table tiling
function solve.tiling(tileset, solver)
  local cells, _, times = solver:grids()
  local tiles = {}
  for number, tile in ipairs(tileset.tiles) do
    tiles[number] = { name = tile.name, variant = tile.variant, edges = tile.edges, picture = tile.picture }
  end
  return { cells = cells, times = times, tiles = tiles }
end

local function fail(tileset, problem, solver, status, col, row)
  local pins, faults = clashing_pins(tileset, problem), { col and { col, row } }
  local reason = pins[1] and describe_pins(pins)
    or (col and describe_cell(tileset, solver, col, row) or "the constraints cannot hold")
      .. describe_dead_end(tileset)
  for _, pin in ipairs(pins) do
    faults[#faults + 1] = { pin.col, pin.row }
  end
  local verdict = status == "no solution" and "the rules have no solution on this grid"
    or ("the search gave up after %d attempt(s)"):format(problem.attempts or 10)
  local message = ("%s: %s: %s"):format(tileset.path:gsub("^/.*/(tilesets/)", "%1"), verdict, reason)
  message = tileset.hint and message .. ". " .. tileset.hint or message
  private.unsolved(message, mosaic.failure(solve.tiling(tileset, solver), faults))
end

---Solves, or stops with exit status 3.
---@param tileset Tileset
---@param problem Problem
---@return table tiling
function solve.run(tileset, problem)
  local solver = solve.start(tileset, problem)
  local status, col, row = solver:step(solve.pause and solve.pause.steps or 1e9)
  if solve.pause and (status == "solved" or status == "running") then
    solve.pause.show(tileset, solver, status)
  elseif status ~= "solved" then
    fail(tileset, problem, solver, status, col, row)
  end
  for _, cell in ipairs(problem.force and solver:forced() or {}) do
    fmap.warn(("no tile fits at (%d,%d), so one was forced"):format(cell[1], cell[2]))
  end
  return solve.tiling(tileset, solver)
end

return solve
