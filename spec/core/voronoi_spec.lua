local grid, line, noise, voronoi =
  require "fmap.grid", require "fmap.line", require "fmap.noise", require "fmap.voronoi"

local function cross(a, b, c)
  return (b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1])
end

local function squared(a, b)
  return (a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2
end

local function generated(count, make)
  local points, random = {}, noise.random(count)
  for index = 1, count do
    points[index] = { make(index, random) }
  end
  return points
end

-- Checks what holds for every diagram, and gives it back.
local function checked(points, bounds)
  local diagram, area = voronoi.new { points = points, bounds = bounds }, 0
  local box = (bounds[3] - bounds[1]) * (bounds[4] - bounds[2])
  assert.equal(#points, #diagram)
  for cell = 1, #points do
    local polygon = diagram:polygon(cell)
    for index, corner in ipairs(polygon) do
      local after = polygon[index % #polygon + 1]
      area = area + cross(polygon[1], corner, after) / 2
      assert(cross(corner, after, polygon[(index + 1) % #polygon + 1]) > -1e-8 * box, "convex")
    end
    for _, other in ipairs(diagram:neighbors(cell)) do
      assert((" " .. table.concat(diagram:neighbors(other), " ") .. " "):find(" " .. cell .. " "), "symmetric")
    end
  end
  assert.near(1, area / box, 1e-7)
  return diagram
end

local function scattered(_, random)
  return random(0, 100), random(0, 100)
end

local BOX = { 0, 0, 100, 100 }

describe("a Voronoi diagram", function()
  for _, count in ipairs { 3, 20, 300 } do
    it("of " .. count .. " random sites has empty circles, and holds each point in its nearest site's cell", function()
      local points = generated(count, scattered)
      local diagram, hull = checked(points, BOX), {}
      for _, triangle in ipairs(diagram:triangles()) do
        local a, b, c = points[triangle[1]], points[triangle[2]], points[triangle[3]]
        for _, p in ipairs(points) do
          assert(
            squared(a, p) * cross(p, b, c) + squared(b, p) * cross(p, c, a) + squared(c, p) * cross(p, a, b) < 1e-6
          )
        end
        for k = 1, 3 do
          local from, to = triangle[k], triangle[k % 3 + 1]
          local key = math.min(from, to) * 1000 + math.max(from, to)
          hull[key] = not hull[key] and { points[from], points[to] } or nil
        end
      end
      for _, edge in pairs(hull) do
        for _, p in ipairs(points) do
          assert(cross(edge[1], edge[2], p) >= 0, "the triangles fill the convex hull")
        end
      end
      local field = diagram:field { cols = 10, rows = 10, cell = 10 }
      for index = 0, 99 do
        local probe, nearest = { field:center(index % 10, index // 10) }, 1
        for cell, site in ipairs(points) do
          nearest = squared(site, probe) < squared(points[nearest], probe) and cell or nearest
        end
        assert.equal(nearest, diagram:cell_at(probe[1], probe[2]))
        assert.equal(nearest, field:get(index % 10, index // 10))
        assert.is_true(line.new(diagram:polygon(nearest)):contains(probe[1], probe[2]))
      end
    end)
  end

  it("takes few sites", function()
    checked({ { -4050, 0 }, { -3300, 500 }, { 0, 1000 }, { 0, -1000 }, { 2250, 0 } }, { -4500, -3000, 4500, 3000 })
    assert.same({ 2 }, checked({ { 1, 2 }, { 3, 4 } }, BOX):neighbors(1))
    assert.same({ { 0, 0 }, { 100, 0 }, { 100, 100 }, { 0, 100 } }, checked({ { 1, 2 } }, BOX):polygon(1))
    assert.equal(0, #voronoi.new { points = {}, bounds = BOX })
  end)

  for _, stray in ipairs { 0, 1e-8, 1e-13 } do
    it("gives a cell to each site within " .. stray .. " of a line", function()
      local diagram = checked(
        generated(90, function(index, random)
          return index, 10 + index * 0.7 + random(-1, 1) * stray
        end),
        BOX
      )
      for cell = 2, 89 do
        assert.equal(2, #diagram:neighbors(cell))
      end
    end)
  end

  for _, case in ipairs { { 0, 1 }, { 0, 0.1 }, { 1e9, 1 }, { 1e9, 0.7 } } do
    it(("makes squares of a lattice at %g, %g apart"):format(case[1], case[2]), function()
      local origin, gap = case[1], case[2]
      local diagram = checked(
        generated(400, function(index)
          return origin + (index % 20 + 0.5) * gap, origin + ((index - 1) // 20 + 0.5) * gap
        end),
        { origin, origin, origin + 20 * gap, origin + 20 * gap }
      )
      for cell = 1, 400 do
        assert.equal(4, #diagram:polygon(cell))
      end
      assert.equal(4, #diagram:neighbors(210))
      local _, corners, edges = diagram:graphs()
      assert.same({ 21 * 21, 2 * 20 * 21 }, { #corners, #edges })
    end)
  end

  it("takes sites that repeat, lie on the bounds or beyond, share a circle, or nearly coincide", function()
    local diagram = checked({ { 0, 0 }, { 50, 50 }, { 100, 30 }, { 50, 50 }, { 0, 0 }, { 100, 100 }, { 900, 0 } }, BOX)
    assert.same({ {}, {}, {} }, { diagram:polygon(4), diagram:polygon(5), diagram:polygon(7) })
    assert.is_true(#diagram:polygon(2) >= 3)
    checked(
      generated(300, function(_, random)
        return random:integer(0, 10) * 10, random:integer(0, 10) * 10
      end),
      BOX
    )
    checked(
      generated(200, function(index)
        return 50 + 40 * math.cos(index * math.pi / 100), 50 + 40 * math.sin(index * math.pi / 100)
      end),
      BOX
    )
    checked(
      generated(200, function(index, random)
        return index % 7 * 13 + random() * 1e-9, index % 5 * 19 + random() * 1e-9
      end),
      BOX
    )
  end)

  it("names a bad point, and empty bounds", function()
    for _, bad in ipairs { { 0 / 0, 1 }, { 1, 1 / 0 }, { "a", 1 }, 5 } do
      assert.error_matches(function()
        voronoi.new { points = { { 1, 1 }, bad }, bounds = BOX }
      end, "point 2")
    end
    assert.error_matches(function()
      voronoi.new { points = {}, bounds = { 5, 0, 5, 9 } }
    end, "bounds.*empty")
  end)

  it("evens out its cells when relaxed", function()
    local function spread(relax)
      local areas = voronoi.new({ points = generated(400, scattered), bounds = BOX, relax = relax }):areas()
      return (areas - 25):abs():mean()
    end
    assert.is_true(spread(3) < spread(0) * 0.6)
    assert.same({ 50, 50 }, { voronoi.new({ points = { { 1, 7 } }, bounds = BOX, relax = 1 }):points():get(1) })
  end)

  it("has a dual graph that obeys Euler's formula, with noisy edges that meet", function()
    local diagram = voronoi.new { points = generated(200, scattered), bounds = BOX }
    local centres, corners, edges = diagram:graphs()
    assert.equal(1, #corners - #edges + #centres)
    for number = 1, #edges do
      local from, to, right, left = edges:get(number)
      local noisy, points = edges:noisy(number, 1, 1), corners:points()
      assert.same({ { points:get(from) }, { points:get(to) } }, { { noisy:get(1) }, { noisy:get(#noisy) } })
      assert.is_true(cross({ points:get(from) }, { points:get(to) }, { centres:points():get(right) }) > 0)
      assert.equal(#diagram:neighbors(left or right), #centres:neighbors(left or right))
    end
  end)

  it("works on a whole graph in one call", function()
    local row = voronoi.new({ points = { { 10, 5 }, { 30, 5 }, { 50, 5 }, { 70, 5 } }, bounds = BOX }):graphs()
    local function values(...)
      return (grid.new({ cols = 4, rows = 1 }):coordinates() + 0.5):lookup { ... }
    end
    local function listed(result)
      return { result:get(0, 0), result:get(1, 0), result:get(2, 0), result:get(3, 0) }
    end
    assert.same({ 0, 2, 2.5, 3 }, listed(row:cheapest { from = values(1, 0, 0, 0), costs = values(2, 3, 0.5, 9) }))
    assert.same({ 0, 1, 1 / 0, 1 / 0 }, listed(row:cheapest { from = values(1, 0, 0, 0), within = values(1, 1, 0, 1) }))
    assert.same({ 8, 4, 2, 3 }, listed(row:spread(values(8, 0, 0, 3), 0.5)))
    assert.same({ 2, 2, 4, 4 }, listed(row:downslope(values(5, 2, 3, 1))))
    assert.same({ 2, 4, 1.5, 3 }, listed(row:mean_around(values(5, 2, 3, 1))))
  end)
end)
