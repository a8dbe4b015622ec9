local Folder = require "spec.support.folder"
local tiled = require "spec.support.tiled"

-- A pond with its shore, and open water that has none yet.
local function half_painted()
  local pond = tiled.two_ponds()
  return tiled.rows(30, 20, function(col, row)
    local is_open_water = col >= 20 and col <= 23 and row >= 12 and row <= 14
    return col < 8 and row < 8 and pond[row + 1][col + 1] or is_open_water and tiled.WATER or 0
  end)
end

local function assert_kept(rows, cells, layer, left, top)
  for row, gids in ipairs(rows) do
    for col, gid in ipairs(gids) do
      if gid ~= 0 then
        local cell = cells.at[row - 1 + (top or 0)][col - 1 + (left or 0)]
        assert.equal(gid, cell[layer or 1], ("(%d,%d)"):format(cell.col, cell.row))
      end
    end
  end
end

describe("a half-painted map", function()
  local folder = Folder.for_each_spec(tiled.add_ponds)

  local function finished(map, tileset)
    tiled.add_map(folder, "half.tmx", map)
    return tiled.solve_terrains(folder, tileset or "set.tsx", "--set pins=half.tmx -o a.png")
  end

  it("is completed round what was painted, at its own size", function()
    local cells, said = finished { half_painted() }
    assert_kept(half_painted(), cells)
    assert.same({ 30, 600, 0, { "Floor" } }, { cells.cols, #cells, tiled.uses(cells, 0), cells.names })
    assert.not_matches("half.tmx", said)
    assert.equal(0, tiled.difference(folder, "a"))
  end)

  it("has its water carried on, not fenced in", function()
    local cells = finished { half_painted() }
    local near = tiled.count(cells, function(cell)
      return cell[1] == tiled.WATER and math.abs(cell.col - 21.5) < 4 and math.abs(cell.row - 13) < 4
    end)
    assert.is_true(near > 2 * 4 * 3, near)
  end)

  it("is completed from an example too", function()
    tiled.add_map(folder, "example.tmx", { tiled.two_ponds() })
    local cells = finished({ half_painted() }, "example.tmx")
    assert_kept(half_painted(), cells)
    assert.same({}, tiled.beyond(tiled.pairs_in(cells), tiled.pairs_in(tiled.cells(folder:read "example.tmx"))))
  end)

  it("is completed from a bare sheet that it was painted with", function()
    local options = "--set tile_size=4 --set spacing=1 --set margin=2 --set samples=4 --set pins=half.tmx"
    tiled.add_map(folder, "half.tmx", { half_painted() })
    assert_kept(half_painted(), (tiled.solve_terrains(folder, "set.png", options)))
  end)

  it("may be its own terrain set, in JSON", function()
    local wanted = finished { half_painted(), format = "zlib" }
    tiled.convert(folder, "half.tmx", "half.tmj", "--embed-tilesets")
    assert.same(wanted, (tiled.solve_terrains(folder, "half.tmj", "--set subset=Ground --set pins=half.tmj")))
  end)

  it("keeps a flipped tile's terrains, though the set allows no flips", function()
    local rows = half_painted()
    rows[16][4], rows[16][10] = 2 | tiled.H, 4 | tiled.D
    local cells, said = finished { rows }
    assert_kept(rows, cells)
    assert.not_matches("do not know", said)
  end)

  it("keeps a banned tile's terrains, and adds no more of it", function()
    folder:write("rules.lua", 'return { extends = "set.tsx", tiles = { [5] = false } }')
    local rows = half_painted()
    rows[16][4] = 6
    local cells, said = finished({ rows }, "rules.lua")
    assert_kept(rows, cells)
    assert.equal(1, tiled.uses(cells, 6))
    assert.not_matches("do not know", said)
  end)

  it("gains the layers of the example that it lacks", function()
    local boats = tiled.rows(16, 12, function(col, row)
      return col == 10 and row == 7 and 6 or 0
    end)
    boats.name = "Boats"
    tiled.add_map(folder, "example.tmx", { tiled.two_ponds(), boats })
    local rows = tiled.rows(20, 20, function(col, row)
      return col == 9 and row == 9 and 6 or 0
    end)
    rows.name = "Mine"
    tiled.add_map(folder, "half.tmx", { rows })
    local cells = tiled.solve(folder, "example.tmx", "--set pins=half.tmx")
    assert.same({ { "Floor", "Mine" }, "16 6" }, { cells.names, cells.at[9][9].stack })
  end)

  it("may be infinite, and keeps its origin", function()
    assert_kept(half_painted(), finished { half_painted(), origin = { 4, 2 } }, 1, 4, 2)
  end)

  it("keeps its other layers, tilesets, objects and properties", function()
    tiled.add_set(folder, "things", tiled.ponds { is_collection = true })
    local ground, things =
      half_painted(), tiled.rows(30, 20, function(col, row)
        return col == row and 3 or 0
      end)
    things.name = "Things"
    local shifted = tiled.rows(30, 20, function(col, row)
      return ground[row + 1][col + 1] > 0 and ground[row + 1][col + 1] + 50 or 0
    end)
    local cells = finished {
      shifted,
      things,
      tilesets = '<tileset firstgid="1" source="things.tsx"/><tileset firstgid="51" source="set.tsx"/>',
      more = '<objectgroup name="Spawns" visible="0"><object id="4" name="start" x="8" y="12"><point/></object>'
        .. '</objectgroup><properties><property name="music" value="calm"/></properties>',
    }
    assert_kept(ground, cells)
    assert.equal(0, tiled.difference(folder, "a"))
    tiled.convert(folder, "a.tmx", "a.tmj")
    local map = folder:json "a.tmj"
    assert.same({ "Floor", "Things" }, cells.names)
    assert.same({ "things.tsx", 20 }, { map.tilesets[2].source, tiled.uses(cells, map.tilesets[2].firstgid + 2, 2) })
    assert.same({ "start", 8, 5 }, { map.layers[3].objects[1].name, map.layers[3].objects[1].x, map.nextobjectid })
    assert.equal("calm", map.properties[1].value)
  end)

  it("is completed in the layer that was painted with the terrains, whichever that is", function()
    tiled.add_set(folder, "things", tiled.ponds { is_collection = true })
    local backdrop = tiled.rows(30, 20, function()
      return 17
    end)
    backdrop.name = "Backdrop"
    local tilesets = '<tileset firstgid="1" source="set.tsx"/><tileset firstgid="17" source="things.tsx"/>'
    tiled.add_map(folder, "half.tmx", { backdrop, half_painted(), tilesets = tilesets })
    local cells = tiled.solve(folder, "set.tsx", "--set pins=half.tmx")
    assert_kept(half_painted(), cells, 2)
    assert.same({ 1, 0 }, { tiled.share(cells, 17), tiled.share(cells, 0, 2) })
  end)

  it("keeps a tile that the rules do not know, and says so", function()
    tiled.add_map(folder, "example.tmx", { tiled.two_ponds() })
    local rows = half_painted()
    rows[16][4] = 6
    tiled.add_map(folder, "half.tmx", { rows })
    local cells, said = tiled.solve(folder, "example.tmx", "--set pins=half.tmx")
    assert_kept(rows, cells)
    assert.same({ 1, 0 }, { tiled.uses(cells, 6), tiled.uses(cells, 0) })
    assert.matches("half.tmx: the rules do not know 1 painted cell(s), first (3,15)", said, 1, true)
  end)

  for _, axis in ipairs { "x", "y" } do
    it("of hexes on " .. axis .. " may be staggered otherwise than its example", function()
      local shape =
        'orientation="hexagonal" tilewidth="4" tileheight="4" hexsidelength="2" staggeraxis="%s" staggerindex="%s"'
      local rows = tiled.rows(13, 12, function(col, row)
        return col == 6 and row == 7 and tiled.WATER or 0
      end)
      tiled.add_map(folder, "example.tmx", { tiled.two_ponds(), shape = shape:format(axis, "odd") })
      tiled.add_map(folder, "half.tmx", { rows, shape = shape:format(axis, "even") })
      local cells, given =
        tiled.solve(folder, "example.tmx", "--set pins=half.tmx -o a.png"), tiled.cells(folder:read "example.tmx")
      assert_kept(rows, cells)
      assert.same({}, tiled.beyond(tiled.pairs_in(cells, axis, "even"), tiled.pairs_in(given, axis, "odd")))
      assert.equal(0, tiled.difference(folder, "a"))
    end)
  end

  it("has two cells that clash named", function()
    local rows = half_painted()
    rows[13][25] = tiled.GRASS
    tiled.add_map(folder, "half.tmx", { rows })
    folder:refuses("tiles --set tileset=set.tsx --set pins=half.tmx", 3, '"15" at (23,12)', '"0" at (24,12)')
  end)

  it("is refused when it does not go with the rules", function()
    local command = "tiles --set tileset=set.tsx --set pins=half.tmx"
    tiled.add_map(folder, "half.tmx", { half_painted() })
    folder:refuses(command .. tiled.size(10), 1, "half.tmx", "lies off the grid")
    folder:refuses("tiles --set tileset=town --set pins=half.tmx", 1, "half.tmx", "Tiled")
    folder:refuses("tiles --set tileset=set.tsx --set pins=set.tsx", 1, "set.tsx", "pins must be a map")
    tiled.add_set(folder, "other", tiled.ponds())
    folder:refuses((command:gsub("set.tsx", "other.tsx")), 1, "half.tmx", "none of the tilesets of other.tsx")
    tiled.add_map(
      folder,
      "half.tmx",
      { half_painted(), shape = 'orientation="hexagonal" tilewidth="4" tileheight="4"' }
    )
    folder:refuses(command, 1, "half.tmx", '"hexagonal"')
  end)

  it("may be a CSV file of ids and terrains instead", function()
    folder:write("pins.csv", "col,row,tile\n2,3,5\n9,9,Water\n12,9,Grass\n")
    local cells = tiled.solve_terrains(folder, "set.tsx", "--set pins=pins.csv")
    assert.same({ 6, tiled.WATER, tiled.GRASS }, { cells.at[3][2][1], cells.at[9][9][1], cells.at[9][12][1] })
  end)
end)
