local Folder = require "spec.support.folder"
local tiled = require "spec.support.tiled"
local tiles = require "spec.support.tiles"

describe("Tiled's own example", function()
  local it, folder = tiles.with_data(it, pending), nil -- luacheck: ignore 431
  before_each(function()
    folder = Folder.new()
    folder:shell(("cp '%s'* ."):format(tiled.DATA))
  end)
  after_each(function()
    folder:remove()
  end)

  for file, terrains in pairs { ["desert.tsx"] = 4, ["wangblob.tsx"] = 2 } do
    it(file .. " solves legally, with regions of each terrain", function()
      local cells = tiled.solve_terrains(
        folder,
        file,
        tiled.size(48) .. "-o a.png",
        folder:read(file):match "<wangset .-</wangset>"
      )
      for color = 1, terrains do
        assert.is_true(tiled.cover(cells, color) > 0.05, color)
      end
      assert.is_true(tiled.count(cells, function(cell)
        return tiled.marks_of(cell, cell.marks[2]) + tiled.marks_of(cell, 0) == 8
      end) > #cells / 2)
      assert.equal(0, tiled.difference(folder, "a"))
    end)
  end

  it("wangblob.tsx has a set of one terrain, which lies in patches on nothing", function()
    local set = folder:read("wangblob.tsx"):match '<wangset name="Blob %(only Yellow%)".-</wangset>'
    local cells = tiled.solve_terrains(folder, "wangblob.tsx", "--set 'subset=Blob (only Yellow)'", set)
    assert.is_true(tiled.share(cells, 0) > 0.2 and tiled.share(cells, 33) > 0.1)
  end)

  for _, file in ipairs { "desert.tmx", "orthogonal-outside.tmx", "hexagonal-mini.tmx" } do
    local axis = file:find "^hex" and "y"
    it(file .. " is learnt from, and drawn as Tiled draws it", function()
      local given = tiled.packed_cells(folder, file)
      local cells = tiled.solve(folder, file, tiled.size(48) .. "-o a.png")
      assert.same(given.names, cells.names)
      assert.same({}, tiled.beyond(tiled.pairs_in(cells, axis), tiled.pairs_in(given, axis)))
      for _, cell in ipairs(given) do
        assert.near(tiled.share(given, cell[1]), tiled.share(cells, cell[1]), 0.15, cell.stack)
      end
      assert.equal(0, tiled.difference(folder, "a"))
    end)
  end

  it("desert.tmx pins every cell of a map made with its own terrain set", function()
    assert.same(tiled.packed_cells(folder, "desert.tmx"), (tiled.solve(folder, "desert.tsx", "--set pins=desert.tmx")))
  end)
end)
