local grid, line, noise = require "fmap.grid", require "fmap.line", require "fmap.noise"

local function each_cell(field, action)
  for row = 0, field.rows - 1 do
    for col = 0, field.cols - 1 do
      action(col, row, field:get(col, row))
    end
  end
end

local function rough(seed)
  return noise.field { cols = 37, rows = 23, size = 6, octaves = 3, seed = seed }
end

describe("fmap.grid", function()
  it("computes cell by cell", function()
    local a, b = rough(1), rough(2)
    each_cell((a * 2 - b / 4):max(-0.1):abs() + a:above(b), function(col, row, value)
      local x, y = a:get(col, row), b:get(col, row)
      assert.near(math.abs(math.max(x * 2 - y / 4, -0.1)) + (x > y and 1 or 0), value, 1e-5)
    end)
  end)

  it("keeps a result as it was when an operand is changed later", function()
    local changes = {
      function(field)
        field:set(3, 4, 9)
      end,
      function(field)
        field:stamp({ 3.5, 4.5 }, 2, 9)
      end,
      function(field)
        field:fill(line.box(1, 1, 6, 6), 9)
      end,
      function(field)
        field:paste(grid.new { cols = 2, rows = 2, value = 9 }, 3, 4)
      end,
    }
    local before = rough(1):get(3, 4)
    for _, change in ipairs(changes) do
      for _, field in ipairs { rough(1), rough(1) * 1, grid.new { like = rough(1), value = before } } do
        local doubled = field * 2
        change(field)
        local halved = field / 2
        field:set(3, 4, 0)
        collectgarbage()
        assert.same({ before * 2, 4.5, 0 }, { doubled:get(3, 4), halved:get(3, 4), field:get(3, 4) })
      end
    end
  end)

  it("works out long expressions, and those that use a part many times", function()
    local one = grid.new { cols = 300, rows = 3, value = 1 }
    local sum, power, mixed = one, one, one
    for _ = 1, 100 do
      sum, power = 1 + sum, power + power
      mixed = (mixed + 1):mix(mixed * 0, one - 1)
    end
    assert.same({ 101, 2 ^ 100, 101 }, { sum:get(299, 2), power:get(299, 2), mixed:get(299, 2) })
  end)

  it("lets finalisers use a grid while it is being worked out", function()
    local field, runs = grid.new { cols = 200, rows = 200 }, 0
    for round = 1, 200 do
      setmetatable({}, {
        __gc = function()
          runs = runs + 1
          field:set(1, 1, (field + 1):get(1, 1))
        end,
      })
      field = field + 1
      field:set(2, 2, 0)
      assert.equal(round, field:get(0, 0))
    end
    assert.is_true(runs > 0)
  end)

  it("measures exact distances", function()
    local mask, set = rough(3):above(0.5), {}
    each_cell(mask, function(col, row, value)
      set[#set + 1] = value == 1 and { col, row } or nil
    end)
    assert.is_true(#set > 3)
    each_cell(mask:distance(), function(col, row, value)
      local least = math.huge
      for _, cell in ipairs(set) do
        least = math.min(least, math.sqrt((cell[1] - col) ^ 2 + (cell[2] - row) ^ 2))
      end
      assert.near(least, value, 1e-4)
    end)
  end)

  it("gives touching cells one component, and areas that sum to the mask", function()
    local mask = rough(4):above(0.1)
    local numbers, parts = mask:components()
    each_cell(numbers, function(col, row, number)
      assert.equal(mask:get(col, row) == 1, number > 0)
      for _, cell in ipairs(number > 0 and numbers:neighbors(col, row) or {}) do
        local other = numbers:get(cell[1], cell[2])
        assert.is_true(other == 0 or other == number)
      end
    end)
    local area = 0
    for _, part in ipairs(parts) do
      area = area + part.area
    end
    assert.is_true(#parts > 2)
    assert.near(mask:mean() * 37 * 23, area, 1e-3)
  end)

  it("traces contours that fill back to the mask", function()
    local field = rough(5)
    local filled = grid.new({ like = field }):fill(field:contours(0.05))
    assert.equal(1, filled:equals(field:above(0.05)):mean())
  end)

  it("finds a disc's outline, and a hole's running the other way", function()
    local away = grid.new({ cols = 60, rows = 60 }):distance_to { 30, 30 }
    local rings = (10 - (away - 15):abs()):contours(5)
    local areas = { rings[1]:area(), rings[2]:area() }
    table.sort(areas)
    assert.near(-math.pi * 100, areas[1], 5)
    assert.near(math.pi * 400, areas[2], 10)
  end)

  it("ranks evenly, and blurs without changing the mean", function()
    local field = rough(6)
    assert.near(0.25, field:ranks():below(0.25):mean(), 0.01)
    assert.near(0.7, field:below(field:quantile(0.7)):mean(), 0.01)
    local spot = grid.new({ cols = 50, rows = 50 }):stamp({ 25, 25 }, 4)
    assert.near(spot:mean(), spot:blur(3):mean(), 1e-5)
    assert.is_true(spot:blur(3):peak() < 0.9)
  end)

  it("keeps hex neighbours one cell apart, and finds the hex under a point", function()
    local hexes = grid.new { cols = 7, rows = 5, cell = 10, hex = true }
    assert.equal(6, #hexes:neighbors(3, 2))
    each_cell(hexes, function(col, row)
      local x, y = hexes:center(col, row)
      assert.same({ col, row }, { hexes:cell_at(x + 3, y - 3) })
      for _, cell in ipairs(hexes:neighbors(col, row)) do
        assert.near(10, line.new({ x, y, hexes:center(cell[1], cell[2]) }):length(), 1e-6)
      end
    end)
  end)

  it("interpolates a plane exactly between hex centres", function()
    local xs, ys = grid.new({ cols = 9, rows = 9, cell = 10, hex = true }):coordinates()
    assert.near(41.3 * 2 - 33.7, (xs * 2 - ys):at(41.3, 33.7), 1e-3)
  end)

  it("unpacks to just what it rounds to", function()
    local field = rough(7) * 123
    assert.equal(1, grid.unpack(field:pack()):equals(field:round()):mean())
    assert.is_true((field - field:round()):abs():peak() < 0.01)
  end)
end)
