local Folder = require "spec.support.folder"
local docs = require "spec.support.docs"
local found = require "spec.support.found"

describe("a script's passes", function()
  local folder
  local function write(body)
    folder:write("a.lua", 'local fmap, passes = require "fmap", require "passes"\n' .. body)
  end
  local function make(script)
    local result = folder:fmap(script .. " -q --seed 15 --size 200x150 -o w.json")
    local world = folder:json "w.json"
    world.recipe = nil
    return world, result.err
  end
  before_each(function()
    folder = Folder.new()
  end)
  after_each(function()
    folder:remove()
  end)

  it("are its parent's, with its parameters, unless it changes them", function()
    write 'return fmap.map { extends = "narnia" }'
    assert.same(make "narnia --set towns=9", (make "a.lua --set towns=9"))
    folder:write(
      "b.lua",
      [[return require("fmap").map { extends = "a.lua", params = { towns = { default = 5 } },
        passes = { rivers = { lakes = 0 }, roads = false } }]]
    )
    local world = make "b.lua"
    assert.same({ 5, 0, 0 }, { #world.places, #world.lakes, #world.roads })
  end)

  it("take one key of a table of options", function()
    local function roads(prices)
      write(('return fmap.map { extends = "tolkien", passes = { roads = { prices = { %s } } } }'):format(prices))
      return make("a.lua").roads
    end
    assert.same(make("tolkien").roads, roads "forest = 3")
    assert.are_not.same(roads "forest = 3", roads "forest = 90")
  end)

  for _, case in ipairs {
    { "passes = { roads = { prices = { forrest = 9 } } }", 'did you mean "forest"' },
    { "passes = { river = false }", 'did you mean "rivers"' },
    { 'passes = { { passes.canals, after = "road" } }', 'did you mean "roads"' },
    { "params = { towns = 5 }", "{ default = ... }" },
  } do
    it("are refused with " .. case[1], function()
      write(('return fmap.map { extends = "tolkien", %s }'):format(case[1]))
      folder:refuses("a.lua", 1, "a.lua:2:", case[2])
    end)
  end

  for name, change in pairs { places = "world.places[1].x = 0", elevation = "world.elevation:set(0, 0, 9)" } do
    it("cannot change the " .. name .. " that they only need", function()
      local pass = ('fmap.pass { name = "thief", needs = { "%s" }, run = function(world) %s end }'):format(name, change)
      write(('return fmap.map { extends = "tolkien", passes = { %s } }'):format(pass))
      folder:refuses("a.lua --size 200x150", 1, "a.lua:2:", "changes world." .. name)
    end)
  end

  -- Copies are the user's own passes, which are watched.
  for _, script in ipairs { "mistborn", "hex_wfc", "polygon_island", "voronoi_tiles" } do
    it("change none of their inputs in " .. script, function()
      folder:write("marks.csv", "kind,x,y\ncity,500,400\nlake,600,300\nrange,400,250\n")
      local command = script .. (script:find "^[mh]" and " --set landmarks=marks.csv" or "")
      local shipped = make(command)
      folder:shell(("cp -r '%s/scripts/passes' ."):format(Folder.ROOT))
      assert.same({ shipped, "" }, { make(command) })
    end)
  end

  it("find a default file beside the script that names it", function()
    folder:shell(("mkdir in; cp '%s/spec/compat/0.1/heights.png' in"):format(Folder.ROOT))
    local params = '{ image = { default = "heights.png" } }'
    folder:write("in/a.lua", ('return require("fmap").map { extends = "heightmap", params = %s }'):format(params))
    assert.same(make("heightmap --set image=in/heights.png").land, make("in/a.lua").land)
  end)

  it("build on a fact", function()
    folder:write("a.lua", docs.blocks("docs/scripts.md", "lua", "Facts")[1])
    local world = make "a.lua"
    local city = found.by(world.places, "name").Highkeep
    assert.same({ 22, { 600, 375 } }, { #world.places, found.spot(city) })
    assert.equal(city.realm, found.by(world.realms, "capital")[city.id].id)
    assert.is_truthy(found.by(world.roads, "from")[city.id] or found.by(world.roads, "to")[city.id])
  end)

  it("name a fact that they cannot honour", function()
    write [[return fmap.map { extends = "tolkien", passes = { fmap.pass { name = "late", gives = { "facts" },
      run = function() return { facts = { { kind = "town", name = "Sunken", x = 900, y = 700 } } } end } } }]]
    local world, said = make "a.lua"
    assert.matches('"Sunken" cannot stand at 900, 700', said)
    assert.is_nil(found.by(world.places, "name").Sunken)
  end)

  it("keep places out of the page's margin, however wide that is", function()
    local function nearest_edge(margin)
      write(('return fmap.map { extends = "tolkien", passes = { page_margin = { width = %d } } }'):format(margin))
      local least = math.huge
      for _, place in ipairs(make("a.lua --set towns=150").places) do
        least = math.min(least, place.x, place.y, 1000 - place.x, 750 - place.y)
      end
      return least
    end
    assert.is_true(nearest_edge(0) < 40 and nearest_edge(80) > 80)
  end)
end)
