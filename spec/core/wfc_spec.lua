local grid, noise, wfc = require "fmap.grid", require "fmap.noise", require "fmap.wfc"
local illegal = require("spec.support.tiles").illegal

local SIDES = { [false] = { "east", "south" }, [true] = { "east", "southeast", "southwest" } }

local function rules_from(count, hex, legal, weights)
  local given = { hex = hex, weights = {} }
  for direction, side in ipairs(SIDES[hex]) do
    given[side] = {}
    for a = 1, count do
      local others = {}
      for b = 1, count do
        others[#others + 1] = legal(a, b, direction) and b or nil
      end
      given[side][a], given.weights[a] = { a, others }, weights and weights[a] or 1
    end
  end
  return wfc.rules(given)
end

local function cells_of(solver)
  local cells, tiles = { at = {} }, solver:grids()
  for row = 0, tiles.rows - 1 do
    cells.at[row] = {}
    for col = 0, tiles.cols - 1 do
      cells.at[row][col] = { col = col, row = row, tile = math.tointeger(tiles:get(col, row)) }
      cells[#cells + 1] = cells.at[row][col]
    end
  end
  return cells
end

local function faults(solver, legal, hex, wrap)
  return illegal(cells_of(solver), function(a, b, direction)
    return a.tile > 0 and b.tile > 0 and legal(a.tile, b.tile, direction)
  end, hex, wrap)
end

local function differ(a, b)
  return a ~= b
end

local function anything()
  return true
end

-- Tries every filling of a small wrapped grid.
local function has_solution(count, legal, cols, rows)
  local placed = {}
  local function fill(index)
    if index == cols * rows then
      return true
    end
    local col, row = index % cols, index // cols
    for tile = 1, count do
      placed[index] = tile
      local fits = (col == 0 or legal(placed[index - 1], tile, 1))
        and (row == 0 or legal(placed[index - cols], tile, 2))
      fits = fits
        and (col < cols - 1 or legal(tile, placed[row * cols], 1))
        and (row < rows - 1 or legal(tile, placed[col], 2))
      if fits and fill(index + 1) then
        return true
      end
    end
    return false
  end
  return fill(0)
end

describe("the solver", function()
  it("agrees with brute force on random rules", function()
    local outcomes = {}
    for seed = 1, 300 do
      local random, pairs_allowed = noise.random(seed), {}
      for key = 1, 2 * 4 * 4 do
        pairs_allowed[key] = random:chance(0.42)
      end
      local function legal(a, b, direction)
        return pairs_allowed[(direction - 1) * 16 + (a - 1) * 4 + b]
      end
      local cols, rows = random:integer(1, 5), random:integer(1, 4)
      local solver = rules_from(4, false, legal):solver { cols = cols, rows = rows, periodic = true, seed = seed }
      local status = solver:solve()
      assert.equal(has_solution(4, legal, cols, rows) and "solved" or "no solution", status, "seed " .. seed)
      assert.is_true(status ~= "solved" or faults(solver, legal, false, { cols, rows }) == 0)
      outcomes[status] = (outcomes[status] or 0) + 1
    end
    assert.is_true(outcomes.solved > 50 and outcomes["no solution"] > 50)
  end)

  for _, order in ipairs { "fewest", "entropy", "rows" } do
    it("colours squares and hexes of any shape in the order " .. order, function()
      for _, size in ipairs { { 31, 17 }, { 1, 9 }, { 9, 1 }, { 1, 1 } } do
        for _, hex in ipairs { false, true } do
          local solver =
            rules_from(hex and 4 or 3, hex, differ):solver { cols = size[1], rows = size[2], order = order }
          assert.equal("solved", solver:solve())
          assert.equal(0, faults(solver, differ, hex))
        end
      end
    end)
  end

  it("wraps hexes", function()
    local rules = rules_from(5, true, differ)
    local solver = rules:solver { cols = 11, rows = 8, periodic = true }
    assert.equal("solved", solver:solve())
    assert.equal(0, faults(solver, differ, true, { 11, 8 }))
    assert.error_matches(function()
      rules:solver { cols = 4, rows = 3, periodic = true }
    end, "even number of rows")
  end)

  it("proves that a checkerboard cannot wrap round 47 by 47, and forces it only on request", function()
    local rules = rules_from(2, false, differ)
    assert.equal("no solution", (rules:solver({ cols = 47, rows = 47, periodic = true }):solve()))
    local solver = rules:solver { cols = 47, rows = 47, periodic = true, force = true }
    assert.equal("solved", solver:solve())
    local cells, reported = cells_of(solver), solver:forced()
    for _, cell in ipairs(reported) do
      cells.at[cell[2]][cell[1]].forced = true
    end
    assert.is_true(#reported >= 47 and #reported < 400, #reported)
    assert.equal(
      0,
      illegal(cells, function(a, b)
        return a.tile ~= b.tile or a.forced or b.forced
      end, false, { 47, 47 })
    )
  end)

  it("says that it gave up when it has no proof", function()
    local apart = {}
    for tile = 1, 15 do -- 16 cells, and no tile twice
      apart[tile] = { kind = "count", tiles = tile, max = 1 }
    end
    assert.equal(
      "gave up",
      (rules_from(15, false, anything):solver({ cols = 4, rows = 4, attempts = 3, constraints = apart }):solve())
    )
  end)

  for _, count in ipairs { 65, 130, 600, 4200 } do
    it("handles " .. count .. " tiles", function()
      local given = { weights = {}, east = {}, south = {} }
      for tile = 1, count do
        given.weights[tile], given.east[tile] = 1, { tile, tile % count + 1 }
        given.south[tile] = { tile, { (tile + 62) % count + 1, (tile + 63) % count + 1 } }
      end
      local solver = wfc.rules(given):solver { cols = 12, rows = 12 }
      solver:pin(0, 0, count - 3)
      assert.equal("solved", solver:solve())
      assert.equal(
        0,
        faults(solver, function(a, b, direction)
          return direction == 1 and (b - a) % count == 1 or direction == 2 and ((b - a) % count - 63) // 2 == 0
        end, false)
      )
    end)
  end

  it("solves a large set of sockets just as it does the same pairs given one by one", function()
    local random, sockets, given = noise.random(7), {}, { weights = {}, east = {}, south = {} }
    for socket = 1, 16 do
      given.east[socket], given.south[socket] = { {}, {} }, { {}, {} }
    end
    for tile = 1, 560 do
      sockets[tile], given.weights[tile] = {}, 1
      for side = 1, 4 do
        sockets[tile][side] = random:integer(1, 16)
        table.insert(given[SIDES[false][(side - 1) % 2 + 1]][sockets[tile][side]][(side + 1) // 2], tile)
      end
    end
    local function legal(a, b, direction)
      return sockets[a][direction] == sockets[b][direction + 2]
    end
    local by_sockets, by_pairs = wfc.rules(given), rules_from(560, false, legal)
    for seed = 1, 3 do
      local problem = { cols = 14, rows = 14, seed = seed }
      local quick, plain = by_sockets:solver(problem), by_pairs:solver(problem)
      assert.same({ "solved", "solved" }, { (quick:solve()), (plain:solve()) })
      assert.equal(0, faults(quick, legal, false))
      assert.same(cells_of(plain), cells_of(quick))
    end
  end)

  it("follows weights and fields, and places weight 0 only where it is pinned", function()
    local rules, xs = rules_from(3, false, anything, { 1, 3, 0 }), grid.new({ cols = 60, rows = 60 }):coordinates()
    local solver = rules:solver { cols = 60, rows = 60, fields = { xs:below(30) } }
    solver:pin(5, 5, 3)
    solver:solve()
    local tiles = solver:grids()
    assert.near(0.25, tiles:equals(1):mean(xs:below(30)), 0.04)
    assert.equal(0, tiles:equals(1):mean(xs:above(30)))
    assert.near(1, tiles:equals(3):mean() * 3600, 1e-6)
  end)

  describe("with wishes", function()
    local function wished(rules, wishes, pin)
      local solver = rules:solver { cols = 12, rows = 10, seed = 1, wishes = wishes }
      if pin then
        solver:pin(table.unpack(pin))
      end
      assert.equal("solved", solver:solve())
      return solver:grids(), solver
    end
    local function all(tile)
      return grid.new { cols = 12, rows = 10, value = tile }
    end

    it("grants them however rare the tile, an earlier grid first, and draws lots where there is none", function()
      local xs = all(0):coordinates()
      local tiles = wished(rules_from(3, false, anything, { 1000, 1, 1 }), { xs:below(4) * 2, xs:below(8) * 3 })
      assert.equal(1, tiles:equals(2):mean(xs:below(4)))
      assert.equal(1, tiles:equals(3):mean(xs:above(4) * xs:below(8)))
      assert.is_true(tiles:equals(1):mean(xs:above(8)) > 0.9)
    end)

    it("drops those that break a rule or a pin", function()
      local tiles, solver = wished(rules_from(4, false, differ), { all(1) }, { 0, 0, 2 })
      assert.equal(0, faults(solver, differ, false))
      assert.equal(2, tiles:get(0, 0))
      assert.is_true(tiles:equals(1):mean() > 0.45) -- lots would give a quarter
    end)

    it("drops those for no tile, or for one of weight 0", function()
      local tiles = wished(rules_from(2, false, anything, { 1, 0 }), { all(2), all(3), all(-1), all(1e9) })
      assert.equal(1, tiles:equals(1):mean())
    end)

    it("refuses a grid of another size, and too many grids", function()
      local rules, many = rules_from(2, false, anything), {}
      for round = 1, 65 do
        many[round] = all(1)
      end
      assert.error_matches(function()
        wished(rules, many)
      end, "at most 64 grids")
      assert.error_matches(function()
        wished(rules, { grid.new { cols = 3, rows = 3 } })
      end, "12")
    end)
  end)

  it("can be stepped and read", function()
    local solver = rules_from(3, false, differ):solver { cols = 5, rows = 5, seed = 1 }
    solver:restrict(0, 0, 2)
    solver:border({ 1, 3 }, "bottom")
    assert.same({ 1, 3 }, solver:options(1, 0))
    assert.same({ 1, 2, 3 }, solver:options(2, 2))
    assert.same({ 1, 3 }, solver:options(2, 4))
    assert.equal("running", solver:step())
    assert.has_error(function()
      solver:pin(1, 1, 1)
    end)
    assert.equal("solved", solver:step(100))
    assert.equal(1, #solver:options(2, 2))
  end)

  it("keeps counts, distances and one connected piece", function()
    local rules = rules_from(4, false, anything, { 5, 5, 1, 1 })
    for seed = 1, 8 do
      local constraints = {
        { kind = "connected", tiles = 2 },
        { kind = "count", tiles = 3, min = 5, max = 7 },
        { kind = "separation", tiles = 4, distance = 4 },
      }
      local solver = rules:solver { cols = 24, rows = 20, seed = seed, constraints = constraints }
      assert.equal("solved", solver:solve())
      local tiles, wells = solver:grids(), {}
      assert.equal(1, #select(2, tiles:equals(2):components()))
      assert.is_true(tiles:equals(2):mean() > 0.2)
      assert.near(6, tiles:equals(3):mean() * 480, 1.001)
      for _, cell in ipairs(cells_of(solver)) do
        for _, other in ipairs(cell.tile == 4 and wells or {}) do
          assert.is_true((cell.col - other.col) ^ 2 + (cell.row - other.row) ^ 2 >= 16)
        end
        wells[#wells + 1] = cell.tile == 4 and cell or nil
      end
      assert.is_true(#wells > 3)
    end
  end)
end)
