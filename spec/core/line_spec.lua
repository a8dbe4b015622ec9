local line = require "fmap.line"

describe("fmap.line", function()
  local corner = line.new { 0, 0, 30, 0, 30, 40 }

  it("keeps the last bits of the C library's sines out of its points", function()
    for _, x, y in line.ellipse(0, 0, 2 ^ 24):each() do
      assert.same({ 0, 0 }, { x % 1, y % 1 })
    end
  end)

  it("measures", function()
    assert.equal(70, corner:length())
    assert.same({ 0, 0, 30, 40 }, { corner:bounds() })
    assert.same({ 5, 40, 2 }, { corner:nearest(35, 10) })
    assert.equal(12, line.box(1, 1, 3, 4):area())
    assert.is_true(line.box(1, 1, 3, 4):contains(2, 2))
    assert.is_false(line.box(1, 1, 3, 4):contains(5, 2))
  end)

  it("finds crossings in order", function()
    local found = corner:crossings { 40, 20, 0, -20 }
    assert.equal(2, #found)
    assert.near(20, found[1].along, 1e-9)
    assert.near(40, found[2].along, 1e-9)
  end)

  it("loses its loops when untangled", function()
    local looped = line.new { 0, 0, 10, 0, 10, 5, 5, 5, 5, -5 }
    assert.near(10, looped:untangle():length(), 1e-9)
    assert.equal(#corner, #corner:untangle())
  end)

  it("keeps its ends when it is reshaped", function()
    local fine = corner:resample(1)
    for _, changed in ipairs { fine, fine:smooth(5), fine:wobble(3, 10, 1), corner:jag(0.2, 1) } do
      assert.near(0, line.new({ 0, 0, changed:get(1) }):length(), 1e-9)
      assert.near(0, line.new({ 30, 40, changed:get(#changed) }):length(), 1e-9)
    end
    assert.is_true(fine:smooth(5):length() < 69)
    assert.near(25, corner:slice(20, 45):length(), 1e-9)
  end)
end)
