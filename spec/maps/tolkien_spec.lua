-- SEEDS=40 widens these from a quick subset to that many seeds on every page.
local Folder = require "spec.support.folder"
local rules = require "spec.support.rules"

local WIDE = tonumber(os.getenv "SEEDS" or "")
local PAGES = { "400x300", "300x400", "400x400", "600x200" }

local function make(options)
  local folder <close> = Folder.new()
  folder:fmap("tolkien -o world.json --report report.json " .. options)
  return folder:json "world.json", folder:json "report.json"
end

local function count(list, key, value)
  local found = 0
  for _, item in ipairs(list) do
    found = found + (item[key] == value and 1 or 0)
  end
  return found
end

describe("tolkien.lua", function()
  for number, page in ipairs(PAGES) do
    for seed = WIDE and 1 or number, WIDE or (number == 1 and 3 or number) do
      it(("obeys the rules on seed %d at %s"):format(seed, page), function()
        local world, report = make(("--seed %d --size %s"):format(seed, page))
        assert.same({}, rules.broken(world, report))
        assert.equal(22, #world.places)
        assert.is_true(#report.labels >= (number == 1 and 30 or 22), #report.labels .. " labels")
        assert.is_true(#report.dropped < 0.1 * (#report.labels + #report.dropped), table.concat(report.dropped, ", "))
        assert.same({}, report.warnings)
      end)
    end
  end

  it("has every kind of feature, symbol and label", function()
    local world, report = make "--seed 15"
    for _, ends in ipairs { "sea", "lake", "river" } do
      assert.is_true(count(world.rivers, "ends", ends) > 0, ends)
    end
    for _, kind in ipairs { "hill", "mountain", "whitecap", "tree", "city", "town", "village", "castle" } do
      assert.is_true(count(report.symbols, "kind", kind) > 0, kind)
    end
    for _, kind in ipairs { "region", "range", "forest", "sea", "lake", "river", "place", "title" } do
      assert.is_true(count(report.labels, "kind", kind) > 0, kind)
    end
    assert.is_true(#world.bridges > 0)
    assert.equal(1, count(world.regions, "kind", "marsh"))
    local trunk = world.rivers[1].points
    assert.is_true(trunk[#trunk][4] > 2 * trunk[1][4], "rivers widen")
  end)

  it("moves no coast, lake or river when the towns change", function()
    local few, many = make "--seed 5 --set towns=0", make "--seed 5 --set towns=120"
    assert.equal(0, #few.places)
    assert.equal(120, #many.places)
    assert.same(few.land, many.land)
    assert.equal(#few.rivers, #many.rivers)
    for index, river in ipairs(few.rivers) do
      assert.same(river.points, many.rivers[index].points)
    end
  end)

  it("changes only sharpness with the size", function()
    local small, small_report = make "--seed 6 --size 200x150"
    local large, large_report = make "--seed 6 --size 8000x6000"
    small.recipe, large.recipe, small_report.seconds, large_report.seconds = nil, nil, nil, nil
    assert.same(small, large)
    assert.same(small_report, large_report)
  end)

  for _, land in ipairs { 0, 0.3, 1 } do
    it("makes a valid map with land=" .. land, function()
      local world, report = make("--seed 7 --set land=" .. land)
      assert.same({}, rules.broken(world, report))
      local area = 0
      for _, shape in ipairs(world.land) do
        for _, ring in ipairs(shape.rings) do
          area = area + require("fmap.line").new(ring):area()
        end
      end
      assert.near(land, area / (world.width * world.height), 0.03)
      assert.equal(2, count(report.labels, "kind", "title"))
    end)
  end
end)

describe("the rule checker", function()
  it("notices each kind of fault", function()
    local world, report = make "--seed 15"
    local river, coast = world.rivers[1].points, world.land[1].rings[1][1]
    river[5][3] = 2
    table.remove(river)
    table.insert(report.symbols, { kind = "tree", x = river[20][1], y = river[20][2] })
    table.insert(report.labels, { text = "Twin", glyphs = report.labels[5].glyphs })
    local x, y = coast[1], coast[2]
    table.insert(
      report.labels,
      { text = "Wet", glyphs = { { x - 3, y - 3, x + 3, y - 3, x + 3, y + 3, x - 3, y + 3 } } }
    )
    local said = table.concat(rules.broken(world, report), "\n")
    for _, fault in ipairs { "climbs", "dry land", "tree stands in water", "Twin touches", "Wet lies across" } do
      assert.matches(fault, said, 1, true)
    end
  end)
end)
