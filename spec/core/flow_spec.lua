local flow, grid, noise = require "fmap.flow", require "fmap.grid", require "fmap.noise"

describe("fmap.flow", function()
  it("drains every cell to the edge without climbing, and loses no rain", function()
    local heights = noise.field { cols = 40, rows = 30, size = 8, octaves = 3, seed = 1 }
    local drainage = flow.drain(heights)
    local filled, amounts = drainage:filled(), drainage:accumulate(heights * 0 + 1)
    assert.equal(0, filled:below(heights):peak())
    assert.equal(1, filled:above(heights):peak())
    local arrived = 0
    for row = 0, 29 do
      for col = 0, 39 do
        local level, way = math.huge, drainage:downslope(heights:center(col, row))
        for _, x, y in way:each() do
          assert(filled:at(x, y) <= level)
          level = filled:at(x, y)
        end
        arrived = arrived + (#way == 1 and amounts:get(col, row) or 0)
      end
    end
    assert.equal(1200, arrived)
  end)

  it("routes through the gap in a wall, or not at all", function()
    local costs = grid.new({ cols = 21, rows = 21, value = 1 }):stamp({ 10.5, 0, 10.5, 17.5 }, 0.6, 0)
    local route, cost = flow.route(costs, 0.5, 0.5, 20.5, 0.5)
    assert.is_true(select(4, route:bounds()) > 18)
    assert.near(route:length(), cost, 1e-3)
    assert.is_nil(flow.route(costs:stamp({ 10.5, 0, 10.5, 21 }, 0.6, 0), 0.5, 0.5, 20.5, 0.5))
  end)

  it("gives each cell to its nearest source", function()
    local totals, owners = flow.cheapest(grid.new { cols = 20, rows = 1, value = 2 }, { 0.5, 0.5, 19.5, 0.5 })
    assert.same({ 1, 2, 18 }, { owners:get(9, 0), owners:get(10, 0), totals:get(9, 0) })
  end)

  it("follows a whirl round its centre", function()
    local xs, ys = grid.new({ cols = 60, rows = 60 }):coordinates()
    local path = flow.streamline(30 - ys, xs - 30, 50, 30, math.pi * 20, 0.5)
    local x, y = path:get(#path)
    assert.near(10, x, 0.6)
    assert.near(30, y, 0.6)
  end)

  it("leaves a rain shadow behind a ridge", function()
    local ridge = grid.new({ cols = 40, rows = 10 }):stamp({ 20, 0, 20, 10 }, 2, 0.3)
    local load = flow.carry { gain = ridge * 0, loss = ridge, angle = 0, start = 1 }
    assert.is_true(load:get(10, 5) > 0.99 and load:get(30, 5) < 0.5)
  end)
end)
