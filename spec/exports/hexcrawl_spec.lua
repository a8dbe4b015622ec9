local Folder = require "spec.support.folder"
local raster = require "fmap.raster"

describe("the hexcrawl style", function()
  local folder
  local function key(name)
    local rows = {}
    for x, y, terrain, number, places in folder:read(name):gmatch "\n%d+,%d+,(.-),(.-),(.-),.-,(.-),([^\n]*)" do
      rows[#rows + 1] = { x = tonumber(x), y = tonumber(y), terrain = terrain, number = number, places = places }
    end
    return rows
  end
  local function nearest(rows, spot)
    local best, least = nil, math.huge
    for _, row in ipairs(rows) do
      local away = (row.x - spot.x) ^ 2 + (row.y - spot.y) ^ 2
      if away < least then
        best, least = row, away
      end
    end
    return best
  end
  local function signs_match(arguments, view)
    view = view or { x = 0, y = 0, scale = 1 } -- the report counts in the whole world's units
    folder:fmap(arguments .. " --style hexcrawl -o a.svg -o a.csv --report r.json")
    local rows, terrains, signed, count, drawn = key "a.csv", {}, {}, 0, {}
    for number in folder:read("a.svg"):gmatch ">(%d+%.%d+)<" do
      drawn[number] = (drawn[number] or 0) + 1
    end
    for _, row in ipairs(rows) do
      terrains[row.terrain] = true
      assert.is_true(drawn[row.number] == 1 or row.y > 740 or row.x > 990, row.number)
      drawn[row.number] = nil
    end
    assert.same({}, drawn)
    for _, symbol in ipairs(folder:json("r.json").symbols) do
      if terrains[symbol.kind] then
        local row = nearest(rows, { x = (symbol.x - view.x) * view.scale, y = (symbol.y - view.y) * view.scale })
        assert.equal(row.terrain, symbol.kind)
        assert.is_nil(signed[row])
        signed[row], count = true, count + 1
      end
    end
    assert.is_true(count > 0.7 * #rows, count .. " signs")
    return rows, terrains
  end
  setup(function()
    folder = Folder.new()
    folder:fmap "tolkien --seed 7 --size 600x450 --style hexcrawl -o w.json"
  end)
  teardown(function()
    folder:remove()
  end)

  it("draws the key's hexes, numbers and terrains, once each", function()
    local rows = signs_match "w.json"
    assert.equal(30 * 26, #rows)
    for _, place in ipairs(folder:json("w.json").places) do
      assert.matches(place.name, nearest(rows, place).places, 1, true)
    end
  end)

  it("follows --grid, also in a view", function()
    assert.equal(
      15 * 13,
      #signs_match("w.json --grid hex:40 --view 300,200,400,300", { x = 300, y = 200, scale = 2.5 })
    )
    assert.equal(20 * 15, #signs_match "w.json --grid square:30")
    assert.matches("1 square = 33.3 leagues", folder:read "a.svg", 1, true)
  end)

  it("gives a world of polygons a key of hexes, with its mountains", function()
    local _, terrains = signs_match "polygon_island --seed 3 --set cells=400 --size 600x450"
    assert.is_true(terrains.mountain)
  end)

  it("draws a world with no biomes as land and sea", function()
    folder:add_tiny_map()
    assert.same({ land = true, sea = true }, select(2, signs_match "tiny.lua --seed 1 --size 600x450"))
  end)

  it("keeps secret places out of the players' map and key", function()
    folder:fmap "w.json --hide secrets -o p.svg -o p.csv"
    local count = 0
    for _, place in ipairs(folder:json("w.json").places) do
      if place.secret then
        count = count + 1
        assert.is_nil((folder:read "p.svg" .. folder:read "p.csv"):find(place.name, 1, true))
      end
    end
    assert.is_true(count > 0)
  end)

  it("has fields only by settlements in a zoom", function()
    local zoom = "tolkien --seed 7 --size 600x450 --set across=500miles --zoom 700,400,200,150"
    folder:fmap(zoom .. " --style hexcrawl -o z.json -o z.csv")
    local places, count = folder:json("z.json").places, 0
    for _, row in ipairs(key "z.csv") do
      if row.terrain == "fields" then
        local place = nearest(places, row)
        assert.is_true((place.x - row.x) ^ 2 + (place.y - row.y) ^ 2 < 40 ^ 2, row.number)
        count = count + 1
      end
    end
    assert.is_true(count > 3)
  end)

  it("draws no frontier along the page's edge", function()
    folder:write(
      "frontiers.lua",
      [[local fmap, layers = require "fmap", require "layers"
      local white = fmap.layer { name = "white", paint = function(map)
        map.canvas:fill({ -9, -9, 1009, -9, 1009, 759, -9, 759 }, "#ffffff")
      end }
      return fmap.style { palette = { frontier = "#000000" }, layers = { white, layers.frontiers } }]]
    )
    for _, part in ipairs { "", "--zoom 700,100,200,150", "--zoom 800,0,200,150" } do
      folder:fmap("w.json --style frontiers.lua -o f.png " .. part)
      local green, inked = raster.decode(folder:read "f.png").green, 0
      for x = 0, green.cols - 1 do
        inked = inked + (green:get(x, 0) < 0.98 and 1 or 0)
      end
      assert.is_true(inked < 30, inked .. " pixels")
    end
  end)

  it("leaves no grid on a saved world that another style draws", function()
    folder:fmap "w.json --style plain -o b.svg"
    assert.is_nil(folder:read("b.svg"):find 'label="grid"')
    folder:fmap "w.json --style plain --grid hex -o b.svg"
    assert.is_truthy(folder:read("b.svg"):find 'label="grid"')
  end)

  it("has the measures that the manual gives", function()
    folder:write(
      "lines.lua",
      'return require("fmap").style { extends = "hexcrawl", layers = { hex_signs = false, rivers = false } }'
    )
    folder:fmap "w.json --style lines.lua --size 2400x1800 --grid hex:100 --crop 0,0,220,220 -o a.png"
    local green = raster.decode(folder:read "a.png").green
    local function is_line(x, y)
      return green:get(x, y) < math.min(green:get(x - 4, y), green:get(x + 4, y)) - 0.05
    end
    assert.is_true(is_line(100, 58) and is_line(200, 58) and is_line(50, 144) and is_line(150, 144))
    assert.is_false(is_line(50, 58) or is_line(100, 144))
  end)
end)
