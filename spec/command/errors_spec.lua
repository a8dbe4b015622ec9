local Folder = require "spec.support.folder"

describe("fmap refuses", function()
  local folder = Folder.for_each_spec(Folder.add_tiny_map)

  for _, case in ipairs {
    { "absent.lua", 1, "absent.lua" },
    { "tolkein", 1, 'did you mean "tolkien"' },
    { "tiny.lua --sead 1", 2, "--seed" },
    { "tiny.lua --set sid=1", 2, 'did you mean "side"' },
    { "tiny.lua --set side=9", 2, "from 10 to 700" },
    { "tiny.lua --set round=yes", 2, "true or false" },
    { "tiny.lua --size 0x5", 2, "--size" },
    { "tiny.lua --size 40x30 --crop 30,0,20,5", 2, "--crop" },
    { "tiny.lua --hide lands", 2, 'did you mean "land"' },
    { "tiny.lua --set names=absent.txt", 1, "absent.txt" },
    { "tiny.lua -o a.pgn", 1, '".png"' },
    { "tiny.lua --size 40x30 -o flat.lua/a.png", 1, "cannot write flat.lua/a.png" },
    { "info flat.lua", 1, "no recipe" },
  } do
    it(case[1], function()
      folder:refuses(table.unpack(case))
    end)
  end

  local SCRIPT = 'local fmap, passes = require "fmap", require "passes"\nreturn fmap.map { passes = {\n%s\n} }'
  for _, case in ipairs {
    { "passes.rivers {{", "bad.lua:4:" },
    { "passes.river {}", "bad.lua:3:", 'did you mean "rivers"' },
    { "passes.rivers {\nlake = 1 }", "bad.lua:4:", 'did you mean "lakes"' },
    { "passes.coastline {},\npasses.hex_regions {}", "bad.lua:3:", "gives later" },
    { 'passes.ground_points {}, passes.mountain_points {},\npasses.rain_points { wind = "up" }', "bad.lua:4:", "wind" },
    { 'require("fmap.noise").field { cols = -1, rows = 1 }', "bad.lua:3:", '"cols" must be' },
  } do
    it("the script " .. case[1], function()
      folder:write("bad.lua", SCRIPT:format(case[1]))
      folder:refuses("bad.lua", 1, table.unpack(case, 2))
    end)
  end

  for _, case in ipairs {
    { "layers = { forest = false }", 'did you mean "forests"' },
    { 'palette = { inc = "#000" }', 'did you mean "ink"' },
    { 'palette = { ink = "blue" }', "bad colour" },
  } do
    it("the style " .. case[1], function()
      folder:write("mine.lua", ('return require("fmap").style {\nextends = "tolkien",\n%s,\n}'):format(case[1]))
      folder:refuses("tiny.lua --style mine.lua", 1, "mine.lua:3:", case[2])
    end)
  end

  for _, case in ipairs {
    { "%]%]%].*", "", "world.json:1:", "cut off" },
    { '"version":%d+', '"version":99', "newer fmap" },
    { '"rings":%[%[%[', '"rings":[[["a",', "land.1.rings" },
    { '"width"', '"elevation":3,"width"', "elevation must be a grid" },
    { '"size":%[%d+', '"size":[0', "size is missing or damaged" },
    { '"style":"', '"style":"../', "style is missing or damaged" },
  } do
    it("a saved world with " .. case[#case], function()
      folder:fmap "tiny.lua -o world.json"
      folder:write("world.json", (folder:read("world.json"):gsub(case[1], case[2], 1)))
      folder:refuses("world.json", 1, table.unpack(case, 3))
    end)
  end

  it("to touch any output unless all can be written", function()
    folder:write("old.png", "precious")
    folder:refuses("tiny.lua --size 40x30 -o old.png -o flat.lua/a.png", 1)
    assert.equal(1, folder:shell('ulimit -f 1; "$FMAP" tiny.lua -o old.png').status)
    folder:write("slow.lua", "while true do end")
    assert.equal(
      130,
      folder:shell('timeout --preserve-status -s INT 0.2 "$FMAP" tiny.lua --style slow.lua -o old.png').status
    )
    assert.equal("precious", folder:read "old.png")
    assert.equal("flat.lua\nold.png\nslow.lua\ntiny.lua\n", folder:shell("ls -A").out)
  end)
end)
