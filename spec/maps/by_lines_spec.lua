local grid, line = require "fmap.grid", require "fmap.line"
local by_lines = dofile "scripts/lib/by_lines.lua"

describe("a measurement that is kept by its lines", function()
  local first, second = line.new { 1.25, 2, 9, 7 }, line.new { 0, 8.123, 5, 5 }
  local distances = by_lines(function(world)
    return world.lines
  end, function(world)
    return world.page:distance_to(world.lines)
  end)
  local function measured(lines, cell)
    return distances { page = grid.new { cols = 10, rows = 10, cell = cell or 1 }, lines = lines }
  end

  it("outlasts new lists, and a rounding that moves no point", function()
    assert.equal(measured { first }, measured { first:round() })
  end)

  it("is made again for other lines or other cells", function()
    local kept = measured { first, second }
    assert.not_equal(kept, measured { first, second:round() })
    assert.not_equal(kept, measured({ first, second }, 2))
    assert.is_true(kept:at(2, 7) < measured({ first }):at(2, 7))
  end)
end)
