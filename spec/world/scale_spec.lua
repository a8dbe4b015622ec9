local Folder = require "spec.support.folder"
local found = require "spec.support.found"

describe("a world's scale and subtitle", function()
  local folder
  local function words(arguments)
    folder:fmap(arguments .. " -o a.svg")
    return found.words(folder:read "a.svg"):lower()
  end
  setup(function()
    folder = Folder.new()
    folder:fmap "tolkien --seed 15 --size 400x300 --set across=900km --set 'subtitle=Of <old> & new' -o w.json"
  end)
  teardown(function()
    folder:remove()
  end)

  it("are saved, and are the same in every style", function()
    assert.same({ km_per_unit = 0.9, unit = "km" }, folder:json("w.json").scale)
    for _, style in ipairs { "tolkien", "mistborn", "narnia", "atlas" } do
      local drawn = words("w.json --style " .. style)
      assert.matches("|kilometres|", drawn, 1, true)
      assert.matches("of &lt;old&gt; &amp; new", drawn, 1, true)
    end
  end)

  it("can be changed on a saved world, and follow a close-up", function()
    assert.matches("|0|25|50|75|100|125|kilometres|", words "w.json", 1, true)
    assert.matches("|0|5|10|15|20|25|kilometres|", words "w.json --view 600,550,200,150 --hide cartouche", 1, true)
    local drawn = words "w.json --set 'across=1,000 miles' --set subtitle="
    assert.matches("|0|30|60|90|120|150|miles|", drawn, 1, true)
    assert.is_nil(drawn:find "&lt;old")
  end)

  for _, text in ipairs { "1.200km", "600", "far", "-5 km", "0 miles", "600 furlongs" } do
    it("refuses across=" .. text, function()
      folder:refuses(("tolkien --set 'across=%s'"):format(text), 2, "across must be a distance")
    end)
  end
end)
