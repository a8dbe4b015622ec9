local Folder = require "spec.support.folder"
local found = require "spec.support.found"

-- Prints a row for each sign, with what the world and the page hold at its spot.
local PROBE = [[
local fmap, survey = require "fmap", require "lib.survey"
local probe = fmap.layer { name = "probe", paint = function(map)
  local world, letters = map.world, map.layout.lettering:distance()
  local roads = world.page:distance_to(survey.lines_of(world.roads))
  for _, site in ipairs(map.layout.kept.landforms or {}) do
    local row = { "sign", site.kind }
    for _, field in ipairs { survey.coast(world), survey.rivers(world), roads, world.elevation, letters } do
      row[#row + 1] = field:at(site.x, site.y)
    end
    print(table.concat(row, " "))
  end
end }
return fmap.style { extends = "%s", layers = { probe, %s } }]]

describe("the landforms layer", function()
  local folder
  local function signs_in(parent, layers, more)
    folder:write("a.lua", PROBE:format(parent, layers or ""))
    local said, signs = folder:fmap("w.json --style a.lua -o a.svg " .. (more or "")), {}
    for kind, numbers in (said.out .. said.err):gmatch "sign ([%a ]+) ([^\n]+)" do
      local sign, next_number = { kind = kind }, numbers:gmatch "%S+"
      for _, key in ipairs { "coast", "river", "road", "elevation", "letters" } do
        sign[key] = tonumber(next_number())
      end
      signs[#signs + 1] = sign
    end
    return signs
  end
  setup(function()
    folder = Folder.new()
    folder:fmap "tolkien --seed 5 --size 200x150 -o w.json"
  end)
  teardown(function()
    folder:remove()
  end)

  it("puts each sign on its own kind of ground", function()
    local signs = signs_in "tolkien"
    for kind, ranges in pairs {
      cliffs = { coast = { -1.5, 1.5 }, river = { 5, 1000 } },
      dunes = { coast = { 2, 18 }, elevation = { 0, 0.1 } },
      downs = { coast = { 5, 1000 }, elevation = { 0.02, 0.24 } },
      falls = { river = { 0, 1.5 }, coast = { 10, 1000 } },
      shoal = { coast = { -17, -4 } },
      pass = { road = { 0, 1.5 }, elevation = { 0.1, 1 } },
      ["stepping stones"] = { road = { 0, 1.5 }, river = { 0, 1.5 } },
    } do
      local some = found.all(signs, "kind", kind)
      assert(some[1], "no " .. kind)
      for _, sign in ipairs(some) do
        for key, range in pairs(ranges) do
          assert(sign[key] >= range[1] and sign[key] <= range[2], ("%s at %s %g"):format(kind, key, sign[key]))
        end
      end
    end
  end)

  for _, style in ipairs { "tolkien", "mistborn", "narnia" } do
    it("keeps clear of names in " .. style, function()
      local signs = signs_in(style)
      assert.is_true(#signs > 30)
      for _, sign in ipairs(signs) do
        assert(sign.letters > 1, sign.kind .. " lies under a name")
      end
    end)
  end

  it("leaves a sign that is turned off out of the map and the legend", function()
    local kinds = found.by(signs_in("tolkien", 'require("layers").legend, landforms = { downs = false }'), "kind")
    local words = found.words(folder:read "a.svg")
    assert.is_truthy(kinds.cliffs and words:find "|Cliffs|")
    assert.is_nil(kinds.downs or words:find "|Downs|")
  end)

  it("can be hidden, and marks no crossing of a hidden road", function()
    assert.same({}, signs_in("tolkien", "", "--hide landforms"))
    local kinds = found.by(signs_in("tolkien", "", "--hide roads"), "kind")
    assert.is_truthy(kinds.cliffs)
    assert.is_nil(kinds["stepping stones"] or kinds.pass)
  end)
end)
