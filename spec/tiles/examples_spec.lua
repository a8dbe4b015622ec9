local Folder = require "spec.support.folder"
local tiled = require "spec.support.tiled"

local HEXES =
  'orientation="hexagonal" tilewidth="4" tileheight="4" hexsidelength="2" staggeraxis="%s" staggerindex="%s"'

local function blocks_in(cells, n)
  local found = {}
  for _, cell in ipairs(cells) do
    local stacks = {}
    for index = 0, n * n - 1 do
      stacks[#stacks + 1] = ((cells.at[cell.row + index // n] or {})[cell.col + index % n] or {}).stack
    end
    if #stacks == n * n then
      found[table.concat(stacks, "|")] = true
    end
  end
  return found
end

-- Things of two cells, whose second lies one line on. On hexes that is one way from odd lines and another from even.
local function dominoes(axis)
  return tiled.rows(12, 12, function(col, row)
    local along, line = table.unpack(axis == "x" and { row, col } or { col, row })
    return along % 4 == 2 and ({ [2] = 2, [3] = 3, [7] = 4, [8] = 5 })[line] or 1
  end)
end

describe("an example map", function()
  local folder = Folder.for_each_spec(tiled.add_ponds)

  local function example(map)
    tiled.add_map(folder, "example.tmx", map)
    return tiled.cells(folder:read "example.tmx")
  end
  local function learnt(map, options)
    local given, cells = example(map), tiled.solve(folder, "example.tmx", options or tiled.size(40))
    assert.same({}, tiled.beyond(tiled.pairs_in(cells), tiled.pairs_in(given)))
    return cells, given
  end
  local function flipped_ponds()
    local rows = tiled.two_ponds()
    rows[1][1], rows[10][4], rows[3][12] = 1 | tiled.H | tiled.V | tiled.D, 1 | tiled.H, 1 | tiled.D
    return rows
  end

  it("gives a new map in which cells touch only as they did, and about as often", function()
    local cells, given = learnt({ tiled.two_ponds() }, tiled.size(64))
    assert.equal(64 * 64, #cells)
    assert.near(tiled.share(given, tiled.GRASS), tiled.share(cells, tiled.GRASS), 0.1)
    assert.near(tiled.share(given, tiled.WATER), tiled.share(cells, tiled.WATER), 0.04)
    assert.are_not.same(cells, (tiled.solve(folder, "example.tmx", tiled.size(64) .. "--seed 2")))
  end)

  it("passes on how often each loose tile comes", function()
    local random = require("fmap.noise").random(1)
    local rows = tiled.rows(20, 20, function()
      return ({ 2, 3, 3, 3 })[math.ceil(random() * 20)] or 1
    end)
    local cells, given = learnt({ rows }, tiled.size(60))
    for gid = 1, 3 do
      assert.near(1, tiled.share(cells, gid) / tiled.share(given, gid), 0.25)
    end
  end)

  for _, format in ipairs { "xml", "base64", "zlib", "gzip", "zstd" } do
    it("is read from " .. format .. " as from CSV, also as JSON and when it is infinite", function()
      local wanted = learnt({ flipped_ponds() }, "")
      tiled.add_map(folder, "finite.tmx", { flipped_ponds(), format = format })
      tiled.add_map(folder, "infinite.tmx", { flipped_ponds(), format = format, origin = { -32, -6 } })
      tiled.convert(folder, "finite.tmx", "finite.tmj")
      tiled.convert(folder, "infinite.tmx", "infinite.tmj")
      for _, file in ipairs { "finite.tmx", "infinite.tmx", "finite.tmj", "infinite.tmj" } do
        assert.same(wanted, (tiled.solve(folder, file)), file)
      end
    end)
  end

  it("keeps flipped tiles apart from plain ones", function()
    local cells = learnt { flipped_ponds() }
    assert.is_true(tiled.uses(cells, 1 | tiled.H) > 0 and tiled.uses(cells, 1 | tiled.D) > 0)
  end)

  it("keeps each stack of layers whole, over several tilesets", function()
    tiled.add_set(folder, "things", tiled.ponds { is_collection = true })
    local boats = tiled.rows(16, 12, function(col, row)
      return col == 10 and row == 7 and 103 or 0
    end)
    boats.name = "Boats"
    local tilesets = '<tileset firstgid="1" source="set.tsx"/><tileset firstgid="100" source="things.tsx"/>'
    local cells = learnt { tiled.two_ponds(), boats, tilesets = tilesets }
    assert.same({ "Floor", "Boats" }, cells.names)
    assert.is_true(tiled.uses(cells, 103, 2) > 0)
  end)

  it("flattens groups, and learns nothing from objects", function()
    local wanted = learnt({ tiled.two_ponds() }, "")
    local objects = '<objectgroup name="Spawns"><object id="1" gid="16" x="0" y="4"/></objectgroup>'
    folder:write(
      "grouped.tmx",
      (folder:read("example.tmx"):gsub("<layer.*</layer>", "<group>%0" .. objects .. "</group>"))
    )
    assert.same(wanted, (tiled.solve(folder, "grouped.tmx")))
    assert.matches('"Spawns" holds no tiles', folder:fmap("check grouped.tmx").out)
  end)

  for n = 2, 3 do
    it(("with n=%d has only its own blocks"):format(n), function()
      local loose, given = learnt { dominoes() }
      local strict = learnt({ dominoes() }, tiled.size(40) .. "--set n=" .. n)
      assert.same({}, tiled.beyond(blocks_in(strict, n), blocks_in(given, n)))
      assert.is_true(tiled.uses(strict, 2) > 10 and tiled.uses(strict, 4) > 10)
      assert.is_true(#tiled.beyond(blocks_in(loose, n), blocks_in(given, n)) > 0)
    end)
  end

  for _, stagger in ipairs { { "y", "odd" }, { "y", "even" }, { "x", "odd" }, { "x", "even" } } do
    local axis, index = table.unpack(stagger)
    it(("of hexes staggered on %s %s keeps all six neighbours"):format(index, axis), function()
      local given = example { dominoes(axis), shape = HEXES:format(axis, index) }
      tiled.add_map(folder, "infinite.tmx", { dominoes(axis), shape = HEXES:format(axis, index), origin = { -4, -6 } })
      for _, file in ipairs { "example.tmx", "infinite.tmx" } do
        local cells = tiled.solve(folder, file, tiled.size(31, 26) .. "-o a.png")
        assert.same({}, tiled.beyond(tiled.pairs_in(cells, axis, index), tiled.pairs_in(given, axis, index)))
        assert.is_true(#cells == 31 * 26 and tiled.uses(cells, 2) > 5 and tiled.uses(cells, 4) > 5)
      end
      assert.equal(0, tiled.difference(folder, "a"))
    end)
  end

  it("may be isometric", function()
    local shape = 'orientation="isometric" tilewidth="4" tileheight="2"'
    local cells = learnt({ tiled.two_ponds(), shape = shape }, "-o a.png")
    assert.is_true(tiled.uses(cells, tiled.WATER) > 0)
    assert.matches('orientation="isometric"', folder:read "a.tmx")
    assert.equal(0, tiled.difference(folder, "a"))
  end)

  it("warns when most of it leads only to its edge", function()
    local rows = tiled.rows(4, 4, function(col, row)
      return row == 0 and col + 2 or 1
    end)
    example { rows }
    assert.matches("example.tmx: 4 of its 5 tiles lead only to its edge", folder:run("check example.tmx").out)
  end)
end)
