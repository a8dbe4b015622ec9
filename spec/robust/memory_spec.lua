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

  it("in the pictures of a contact sheet stops it", function()
    folder:add_tiny_map()
    local sheet = "tiny.lua --seeds 1..9 --size 40x30 -q --contact-sheet sheet.png --max-memory 20"
    folder:refuses(sheet, 1, "20 MB", "the contact sheet")
    assert.is_nil(folder:read "sheet.png")
  end)

  -- The sanitiser needs far more address space than these allow.
  if Folder.SANITISED then
    return
  end

  local function said_within(megabytes, arguments)
    return folder:shell(('ulimit -v %d; "$FMAP" --threads 1 %s'):format(megabytes * 1024, arguments)).err
  end

  it("blames the system if that is what refused", function()
    folder:write("a.lua", 'require("fmap.grid").new { cols = 16000, rows = 16000 }')
    assert.matches("more memory than the system would give", said_within(300, "a.lua"))
  end)

  it("is noticed before the file on the command line is read", function()
    folder:tool "truncate -s 400M a.json"
    assert.matches("more than 50 MB", said_within(300, "a.json --max-memory 50"))
  end)

  it("counts the scans that libjpeg keeps of a progressive picture", function()
    folder:tool "printf 'P6 1 1 255 abc' | cjpeg -progressive -sample 1x1 >a.jpg"
    local huge = folder:read("a.jpg"):gsub("(\255\194...)....", "%1\31\64\31\64") -- 8000 pixels a side
    folder:write("a.jpg", huge)
    assert.matches("more than 250 MB", said_within(400, "sketch --set image=a.jpg --max-memory 250"))
  end)
end)
