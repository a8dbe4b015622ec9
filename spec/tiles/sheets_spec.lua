local Folder = require "spec.support.folder"
local tiled = require "spec.support.tiled"
local tiles = require "spec.support.tiles"

local function pond_arts()
  local arts = {}
  for index, marks in ipairs(tiled.ponds().marks) do
    arts[index] = tiled.art(marks)
  end
  return arts
end

describe("a bare sheet", function()
  local folder = Folder.for_each_spec(tiled.add_ponds)

  local function solved(options)
    return tiled.solve_terrains(folder, "sheet.png", "--set samples=4 -o a.png --set tile_size=" .. options)
  end

  for _, gaps in ipairs { { 0, 0 }, { 1, 0 }, { 0, 3 }, { 2, 1 } } do
    local spacing, margin = table.unpack(gaps)
    it(("with spacing %d and margin %d is joined by its edges, and opens in Tiled"):format(spacing, margin), function()
      folder:write("sheet.png", tiled.sheet(pond_arts(), spacing, margin))
      local cells, said = solved(("4 --set spacing=%d --set margin=%d"):format(spacing, margin))
      for gid = 1, 16 do
        assert.is_true(tiled.uses(cells, gid) > 0, gid)
      end
      assert.not_matches("sheet.png", said)
      assert.matches('source="sheet.png"', folder:read "a.tmx")
      assert.equal(0, tiled.difference(folder, "a"))
    end)
  end

  it("may have oblong tiles in several rows, and its blank ones keep their ids", function()
    folder:write("sheet.png", tiles.png { "..gg", "..gg", "..bb", "bb..", "bb..", "gg.." })
    local cells = tiled.solve(folder, "sheet.png", "--set tile_size=2x3 -o a.png")
    assert.same({ 0.5, 0.5 }, { tiled.share(cells, 2), tiled.share(cells, 3) })
    assert.equal(
      0,
      tiles.illegal(cells, function(first, second, direction)
        return (first[1] == second[1]) == (direction == 1)
      end)
    )
    assert.equal(0, tiled.difference(folder, "a"))
  end)

  it("says how to cut it, and which sizes fit", function()
    folder:write("sheet.png", tiles.plain_png(52, 18))
    folder:refuses(
      "tiles --set tileset=sheet.png",
      1,
      "sheet.png",
      "--set tile_size=",
      "tile_size=16 spacing=1 margin=1"
    )
    folder:refuses("tiles --set tileset=sheet.png --set tile_size=big", 1, "sheet.png", '"big" is no tile_size')
    folder:refuses("tiles --set tileset=sheet.png --set tile_size=64", 1, "sheet.png", "no room for a tile of 64x64")
    assert.matches(
      "sheet.png: that leaves 4 pixels over across and 2 down",
      select(2, tiled.solve(folder, "sheet.png", "--set tile_size=8"))
    )
  end)

  it("is refused when it is all blank", function()
    folder:write("sheet.png", tiles.png { "...." })
    folder:refuses("tiles --set tileset=sheet.png --set tile_size=1", 1, "sheet.png", "blank")
  end)

  it("takes its cutting, turns, weights and bans from a rules file", function()
    local arts = pond_arts()
    folder:write("sheet.png", tiled.sheet(arts, 1, 2))
    folder:write(
      "few.lua",
      [[return {
      extends = "sheet.png", tile_size = 4, spacing = 1, margin = 2, samples = 4,
      tiles = {
        [0] = { weight = 6 }, [1] = { weight = 4, turns = true, mirror = true }, [2] = false, [4] = false, [8] = false,
      },
    }]]
    )
    local cells = tiled.solve_terrains(folder, "few.lua", "-o a.png")
    assert.equal(0, tiled.uses(cells, 3) + tiled.uses(cells, 5) + tiled.uses(cells, 9))
    assert.is_true(tiled.share(cells, tiled.GRASS) > 0.25)
    assert.is_true(tiled.uses(cells, 2 | tiled.D) > 0 and tiled.uses(cells, 2 | tiled.H | tiled.V) > 0)
    assert.equal(0, tiled.difference(folder, "a"))
  end)
end)
