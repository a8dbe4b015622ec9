local grid, noise = require "fmap.grid", require "fmap.noise"

describe("fmap.noise", function()
  for _, kind in ipairs { "perlin", "simplex", "cellular" } do
    it("makes smooth, seeded " .. kind .. " noise from -1 to 1", function()
      local function make(seed)
        return noise.field { cols = 200, rows = 150, size = 20, seed = seed, kind = kind }
      end
      local field = make(1)
      assert.equal(1, field:equals(make(1)):mean())
      assert.is_true(field:equals(make(2)):mean() < 0.01)
      assert.is_true(field:abs():peak() <= 1 and field:abs():mean() > 0.15)
      assert.is_true((field - field:resample { x = 1 }):abs():peak() < 0.45)
    end)
  end

  it("needs only a size", function()
    assert.is_number(noise.field({ cols = 8, rows = 8 }):get(7, 7))
  end)

  it("tiles", function()
    local field = noise.field { cols = 64, rows = 64, size = 16, octaves = 2, tileable = true }
    for index = 0, 63 do
      assert.near(field:get(0, index), field:get(63, index), 0.3)
      assert.near(field:get(index, 0), field:get(index, 63), 0.3)
    end
  end)

  it("forks streams that ignore how much the parent was used", function()
    local used = noise.random "a"
    used()
    assert.equal(noise.random("a"):fork "x"(), used:fork "x"())
    assert.not_equal(used:fork "x"(), used:fork "y"())
    assert.equal(noise.random(7)(), noise.random "7"())
  end)

  it("scatters points apart, and only where it may", function()
    local within = grid.new({ cols = 100, rows = 100 }):stamp({ 50, 50 }, 40)
    local points = noise.scatter { within = within, gap = 6, seed = 1 }
    assert.is_true(#points > 70)
    for first, x, y in points:each() do
      assert.is_true(within:at(x, y) > 0)
      for second, other_x, other_y in points:each() do
        assert.is_true(first == second or (x - other_x) ^ 2 + (y - other_y) ^ 2 >= 36 - 1e-6)
      end
    end
  end)
end)
