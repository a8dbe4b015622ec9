local Folder = require "spec.support.folder"

describe("a write that is cut short", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:add_tiny_map()
    folder:write("out/a.png", "earlier picture")
    folder:write("out/a.json", "earlier world")
  end)
  after_each(function()
    folder:remove()
  end)

  local RUN = '"$FMAP" tiny.lua -q --seed 1 --size 900x900 -o out/a.png -o out/a.json'

  -- The picture takes three writes, and the world a fourth.
  local function with_fault(fault, write)
    local tracing = "ASAN_OPTIONS=detect_leaks=0 strace -o trace -e trace=write -e inject=write:%s:when=%d "
    return folder:shell(tracing:format(fault, write) .. RUN)
  end

  local function assert_untouched()
    assert.equal("earlier picture", folder:read "out/a.png")
    assert.equal("earlier world", folder:read "out/a.json")
  end

  for write = 1, 4 do
    it(("by a kill at write %d leaves the earlier files whole"):format(write), function()
      assert.equal(128 + 9, with_fault("signal=KILL", write).status)
      assert_untouched()
    end)

    it(("by a full disk at write %d says so, and leaves only the earlier files"):format(write), function()
      local result = with_fault("error=ENOSPC", write)
      assert.equal(1, result.status)
      assert.matches("^fmap: cannot write out/a%.%a+: No space left on device\n$", result.err)
      assert_untouched()
      assert.equal("a.json\na.png\n", folder:shell("ls -A out").out)
    end)
  end

  it("by Ctrl-C is finished first", function()
    with_fault("signal=INT", 2)
    assert.equal(0, folder:shell("pngcheck out/a.png").status)
    assert.equal("fmap-world", folder:json("out/a.json").format)
  end)
end)
