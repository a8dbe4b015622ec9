local Folder = require "spec.support.folder"
local docs = require "spec.support.docs"
local rules = require "spec.support.rules"
local tiles = require "spec.support.tiles"

-- The share of the cells with at least half of their edges wet (or dry) that lie in the largest such piece.
local function largest_share(cells, wet)
  local seen, total, largest = {}, 0, 0
  local function flood(col, row)
    local cell = (cells.at[row] or {})[col]
    if not cell or seen[cell] or (select(2, cell.edges:gsub("water", "")) > 3) ~= wet then
      return 0
    end
    seen[cell] = true
    local size, odd = 1 + flood(col - 1, row) + flood(col + 1, row), row % 2
    return size
      + flood(col + odd, row - 1)
      + flood(col + odd - 1, row - 1)
      + flood(col + odd, row + 1)
      + flood(col + odd - 1, row + 1)
  end
  for _, cell in ipairs(cells) do
    local size = flood(cell.col, cell.row)
    total, largest = total + size, math.max(largest, size)
  end
  return largest / total
end

describe("a hex world", function()
  local folder
  local function solved(arguments)
    folder:fmap(arguments .. " -o a.csv")
    local cells = tiles.read_csv(folder:read "a.csv")
    assert.equal(0, tiles.illegal(cells, tiles.edges_agree, true))
    return cells
  end
  before_each(function()
    folder = Folder.new()
  end)
  after_each(function()
    folder:remove()
  end)

  for seed = 1, tonumber(os.getenv "SEEDS" or "") or 2 do
    it("has no hole, one great landmass and one great sea on seed " .. seed, function()
      local cells = solved("hex_wfc -o w.json --report r.json --seed " .. seed)
      assert.equal(48 * 41, #cells)
      assert.is_true(largest_share(cells, true) >= 0.6 and largest_share(cells, false) >= 0.6)
      assert.same({}, rules.broken(folder:json "w.json", folder:json "r.json"))
    end)
  end

  it("may have any shape", function()
    for _, size in ipairs { { 1, 1 }, { 7, 1 }, { 1, 7 }, { 5, 5 } } do
      assert.equal(
        size[1] * size[2],
        #solved(("hex_wfc --seed 1 --size 300x100 --set cols=%d --set rows=%d"):format(size[1], size[2]))
      )
    end
  end)

  it("keeps its pins, and names two that clash", function()
    folder:write("pins.csv", "col,row,tile,variant\n3,3,Mountain,\n9,8,water_2,1\n")
    local cells = solved "hex_wfc --seed 1 --set cols=14 --set pins=pins.csv"
    assert.equal(("mountain "):rep(5) .. "mountain", cells.at[3][3].edges)
    assert.equal("land water water land land land", cells.at[8][9].edges)
    folder:write("pins.csv", "col,row,tile\n1,1,land\n3,3,mountain\n9,9,forest\n4,3,water\n")
    folder:refuses(
      "hex_wfc --set pins=pins.csv",
      3,
      'pins "mountain" at (3,3) on line 3 and "water" at (4,3) on line 5 cannot both'
    )
  end)

  it("gains a desert by the manual's walk-through", function()
    folder:write("dunes/rules.lua", docs.blocks("docs/tilesets.md", "lua", "Adding a desert")[1])
    local result = folder:shell(docs.as_script(docs.blocks("docs/tilesets.md", "sh", "Adding a desert")[1]))
    assert.equal(0, result.status, result.err)
    assert.matches(("desert "):rep(5), folder:read "dunes.csv")
    local world, share = folder:json "dunes.json", 0
    for number, biome in ipairs(world.biomes) do
      share = share
        + (biome.cover == "desert" and require("fmap.grid").unpack(world.biome.grid):equals(number):mean() or 0)
    end
    assert.is_true(share > 0.04, share)
  end)

  for _, origin in ipairs { 0, 1000000, -987654321 } do
    it("is endless: windows near " .. origin .. " agree", function()
      local window = "endless --seed 3 --set cols=30 --set rows=26 --set x=%d --set y=%d --report r.json"
      local first = solved(window:format(origin, origin))
      local first_symbols = folder:json("r.json").symbols
      local second, shared, kinds = solved(window:format(origin + 15, origin - 13)), 0, {}
      for _, cell in ipairs(second) do
        local twin = (first.at[cell.row] or {})[cell.col]
        assert.same(twin or cell, cell)
        shared, kinds[cell.tile] = shared + (twin and 1 or 0), true
      end
      assert.equal(15 * 13, shared)
      assert.is_truthy(next(kinds, (next(kinds))))
      local seen, compared, matched = {}, 0, 0
      for _, symbol in ipairs(folder:json("r.json").symbols) do
        seen[("%s %.0f"):format(symbol.kind, (symbol.x + 500) * 100)] = symbol.y - 375
      end
      for _, symbol in ipairs(first_symbols) do
        if symbol.x > 510 and symbol.y < 365 then
          compared, matched = compared + 1, matched + (seen[("%s %.0f"):format(symbol.kind, symbol.x * 100)] and 1 or 0)
        end
      end
      assert.is_true(compared > 20 and matched >= 0.95 * compared, matched .. " of " .. compared)
    end)
  end
end)
