-- In the sanitised build, a leak or a stray pointer also fails these.
local Folder = require "spec.support.folder"

describe("running out of memory", function()
  local folder = Folder.for_each_spec()

  it("at any allocation of any C function is an error, after which the call works", function()
    local result =
      folder:shell(('ROOT=%s; export ROOT; "$FMAP" $ROOT/spec/robust/starve.lua --trust'):format(Folder.ROOT))
    assert(result.status == 0, result.err)
    assert.is_true(tonumber(result.out) > 300)
  end)

  it("at any stage of a map gives one message and no file", function()
    for _, megabytes in ipairs { 1, 2, 5, 11, 23 } do
      folder:refuses("tolkien --seed 1 --size 200x150 -o a.png --max-memory " .. megabytes, 1, "--max-memory")
      assert.is_nil(folder:read "a.png")
    end
  end)
end)
