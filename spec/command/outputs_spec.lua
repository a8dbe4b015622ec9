local Folder = require "spec.support.folder"
local raster = require "fmap.raster"

describe("a picture", function()
  local folder
  setup(function()
    folder = Folder.new()
    folder:add_tiny_map()
    folder:fmap "tolkien --seed 3 --size 600x450 --threads 1 -o whole.png -o whole.jpg -o whole.json"
  end)
  teardown(function()
    folder:remove()
  end)

  it("is valid to other readers", function()
    assert.matches("600x450", folder:shell("pngcheck whole.png").out)
    assert.matches("^P6\n600 450\n", folder:shell("djpeg whole.jpg").out)
  end)

  it("has the same bytes for any thread count, instruction set and locale", function()
    local run = '%s "$FMAP" tolkien --seed 3 --size 600x450 --threads %d -o again.png && cmp whole.png again.png'
    local plain = "FMAP_ISA=baseline GLIBC_TUNABLES=glibc.cpu.hwcaps=-FMA,-AVX2,-FMA4"
    assert.equal(0, folder:shell(run:format(plain, 5)).status)
    assert.equal(0, folder:shell(run:format("FMAP_ISA=avx2 LC_ALL=C.UTF-8 LANGUAGE=tr", 2)).status)
  end)

  it("is redrawn exactly from its saved world, which saves again unchanged", function()
    folder:fmap "whole.json -o redrawn.png -o redrawn.json"
    assert.is_true(folder:read "whole.png" == folder:read "redrawn.png")
    assert.is_true(folder:read "whole.json" == folder:read "redrawn.json")
  end)

  it("is cropped to exactly the same pixels", function()
    folder:fmap "whole.json --crop 261,99,301,77 -o part.png"
    local whole, part = raster.decode(folder:read "whole.png"), raster.decode(folder:read "part.png")
    for _, channel in ipairs { "red", "green", "blue" } do
      local cut = whole[channel]:resample { cols = 301, rows = 77, x = 261, y = 99 }
      assert.equal(1, cut:equals(part[channel]):mean())
    end
  end)

  it("leaves out hidden layers and their symbols", function()
    folder:fmap "whole.json --hide forests,towns -o bare.png --report bare.json"
    local symbols = folder:json("bare.json").symbols
    assert.is_true(#symbols > 50)
    for _, symbol in ipairs(symbols) do
      assert.is_truthy(("hill mountain whitecap"):find(symbol.kind), symbol.kind)
    end
  end)

  it("carries the command that makes it again", function()
    folder:fmap [[tiny.lua --seed "it's -5" --size 40x30 --set side=55 --set 'title=A & "B" %s' -o a.png -o a.jpg]]
    local command = folder:fmap("info a.jpg").out:match "^fmap (.*)\n"
    folder:fmap(command .. " -o b.png")
    assert.is_true(folder:read "a.png" == folder:read "b.png")
  end)

  it("is named after its script and a fresh seed, in folders that are made for it", function()
    local result = folder:fmap "tiny.lua --size 40x30"
    assert.equal(("tiny-%s.png\n"):format(result.err:match "seed: (%d+)"), result.out)
    assert.equal("x/y/9.png\n", folder:fmap("tiny.lua --size 40x30 --seed 9 -o 'x/y/{seed}.png'").out)
  end)

  it("shows a progress bar only on a terminal", function()
    assert.equal("", folder:fmap("tiny.lua --seed 1 --size 40x30").err)
    assert.matches("%[#+%.+%]", folder:shell([[script -qec '"$FMAP" tiny.lua --size 40x30' /dev/null </dev/null]]).out)
  end)
end)
