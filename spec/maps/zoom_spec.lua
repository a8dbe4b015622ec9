local Folder = require "spec.support.folder"
local found = require "spec.support.found"
local rules = require "spec.support.rules"
local zooms = require "spec.support.zooms"

local PRESETS = { "tolkien", "narnia", "mistborn" }
local FIRST = tonumber(os.getenv "FIRST_SEED" or "") or 1

-- A fifth of the page, round the place that is nearest to its middle.
local function settled_window(world, shift)
  local best
  for _, place in ipairs(world.places) do
    local away = found.distance(found.spot(place), { 500, 375 })
    best = best and best.away < away and best or place.kind ~= "ruin" and { away = away, place = place } or best
  end
  local x, y = math.max(0, math.min(best.place.x - 100, 730)), math.max(0, math.min(best.place.y - 75, 560))
  return ("%.1f,%.1f,200,150"):format(x + (shift or 0), y + (shift or 0) / 2)
end

local function count_new(child, parent, list, fits)
  local old, count = found.by(parent[list], "id"), 0
  for _, feature in ipairs(child[list]) do
    count = count + (not old[feature.id] and fits(feature) and 1 or 0)
  end
  return count
end

describe("a zoom", function()
  local folder = Folder.for_each_spec()

  local function make(command, name)
    local said = folder:fmap(("%s -q -o %s.json --report r.json"):format(command, name)).err
    assert.equal("", said)
    return folder:json(name .. ".json"), folder:json "r.json"
  end

  for seed = FIRST, FIRST + (tonumber(os.getenv "SEEDS" or "") or 1) - 1 do
    local preset = PRESETS[(seed - 1) % #PRESETS + 1]
    it(
      ("keeps its parent, adds to it and agrees with its neighbour, thrice over, in %s %d"):format(preset, seed),
      function()
        local parent, titles = make(("%s --seed %d --size 400x300"):format(preset, seed), "0"), {}
        for depth = 1, 3 do
          titles[parent.title] = true
          local child, report = make(("%d.json --zoom %s"):format(depth - 1, settled_window(parent)), depth)
          local other = make(("%d.json --zoom %s"):format(depth - 1, settled_window(parent, 61.3)), "other")
          local differences, compared = zooms.disagreements(child, other)
          assert.same({ {}, {}, {}, {} }, {
            zooms.lost(parent, child),
            differences,
            (zooms.disagreements(other, child)),
            rules.broken(child, report),
          })
          assert.is_true(compared > 3 and not titles[child.title], child.title)
          assert.near(parent.scale.km_per_unit / 5, child.scale.km_per_unit, child.scale.km_per_unit / 500)
          assert.near(200 / 5 ^ (depth - 1), child.window[3], 0.001)
          local gains = {
            places = #child.places - 14,
            streams = count_new(child, parent, "rivers", function(river)
              return river.name and river.ends ~= "edge"
            end),
            lanes = count_new(child, parent, "roads", function(road)
              return road.kind == "lane"
            end),
            regions = count_new(child, parent, "regions", function(region)
              return region.name
            end),
          }
          for what, count in pairs(gains) do
            assert(count > 0, ("too few %s at depth %d"):format(what, depth))
          end
          local names = {}
          for _, place in ipairs(child.places) do
            assert.is_nil(names[place.name], place.name)
            names[place.name] = true
          end
          parent = child
        end
      end
    )
  end

  it("takes a name, keeps secrets and the user's own kinds, and is made again by its recipe", function()
    folder:write(
      "a.lua",
      [[local fmap = require "fmap"
      local shrines = fmap.pass { name = "shrines", gives = { "shrines" }, run = function()
        return { shrines = { { name = "Well", x = 520, y = 380 },
          { name = "Crypt", x = 470, y = 410, secret = true } } }
      end }
      return fmap.map { extends = "tolkien", passes = { shrines, landmarks = { list = {
        { kind = "city", name = "The Seat", x = 500, y = 400 },
        { kind = "tower", name = "Hoard", x = 540, y = 420, secret = true },
      } } } }]]
    )
    local child = make("a.lua --seed 2 --size 400x300 --zoom seat -o a.png", "child")
    assert.same({ "The Seat", { 400, 325, 200, 150 } }, { child.title, child.window })
    assert.same({ 600, 275 }, found.spot(found.by(child.shrines, "name").Well))
    local hoard = found.by(child.places, "name").Hoard
    for _, road in ipairs(child.roads) do
      assert.is_true(road.from ~= hoard.id and road.to ~= hoard.id)
    end
    folder:fmap "child.json --zoom Hoard --hide secrets -o a.svg -o a.geojson -o a.html"
    for _, name in ipairs { "a.svg", "a.geojson", "a.html" } do
      assert.is_nil(folder:read(name):find "Hoard" or folder:read(name):find "Crypt", name)
    end
    folder:fmap "child.json -o b.png"
    local again = folder:fmap("info a.png").out:gsub("fmap ", '"$FMAP" '):gsub("\n", " -o c.png")
    assert.equal(0, folder:shell(again).status)
    assert.same(
      { true, true },
      { folder:read "a.png" == folder:read "b.png", folder:read "a.png" == folder:read "c.png" }
    )
  end)

  it("has the shape of its window or of --size, and an inset that can be hidden", function()
    make("tolkien --seed 1 --size 400x300 --set title=Old", "a")
    local square = make("a.json --zoom 300,300,200,200 --set title=New -o a.svg", "b")
    assert.same({ 1000, 1000, "New", "a part of Old" }, { square.width, square.height, square.title, square.subtitle })
    assert.same({ 200, 300, 400, 200 }, make("a.json --zoom 300,300,200,200 --size 400x200", "c").window)
    folder:fmap "b.json --hide inset -o b.svg"
    assert.same({ true }, { folder:read("a.svg"):find '"inset"' ~= nil, (folder:read("b.svg"):find '"inset"') })
  end)

  it("is the same when it is saved again, the length of its journeys too", function()
    local near = make(Folder.ROOT .. "/spec/compat/0.2/marches.json --style plain --zoom 300,80,400,120", "a")
    assert.is_number(near.journeys[1].km)
    assert.same(near, (make("a.json", "b")))
  end)

  it("opens every world of the first format", function()
    for _, name in ipairs { "ashfall", "edited", "hexes", "polygons" } do
      local path = ("%s/spec/compat/0.1/%s.json --style atlas"):format(Folder.ROOT, name)
      local parent = make(path, "old")
      local child = make(path .. " --size 400x300 --zoom 400,60,200,150", "new")
      assert.same({}, zooms.lost(parent, child), name)
      assert.is_true(#child.places > 3, name)
    end
  end)

  it("is refused outside the world, for an unknown name, and where there is no ground", function()
    local world = make("tolkien --seed 1 --size 400x300", "a")
    local name = world.places[1].name
    folder:refuses("a.json --zoom 900,100,200,150 -o b.json", 2, "--zoom 900,100,200,150", "1000 by 750")
    folder:refuses("a.json --zoom=-5,100,200,150 -o b.json", 2, "--zoom -5,100,200,150", "on the page")
    folder:refuses(("a.json --zoom %sx -o b.json"):format(name), 2, "unknown name", ('mean "%s"'):format(name))
    folder:refuses("a.json --view Nowhere -o b.png", 2, '--view: unknown name "Nowhere"')
    folder:refuses("tiles --set tileset=islands --set cols=4 --set rows=4 --zoom 0,0,50,50 -o b.json", 1, "with ground")
    assert.is_nil(folder:read "b.json")
  end)

  it("warns of a name that fills the map, except in an atlas, and keeps the user's unit", function()
    folder:write(
      "d.lua",
      [[return { across = "100 leagues",
        { kind = "realm", name = "Tall", points = { { 300, 20 }, { 650, 20 }, { 650, 730 }, { 300, 730 } } } }]]
    )
    make("tolkien --seed 1 --size 400x300 --set landmarks=d.lua --set realms=1 --set land=0.9", "a")
    assert.matches("Tall shows nearly the whole map.*A4%-portrait", folder:fmap("a.json --zoom Tall -o b.json").err)
    make("a.json --zoom Tall --size 300x400", "b")
    assert.is_nil(folder:fmap("a.json --atlas -o a.pdf").err:find "nearly")
    assert.equal("leagues", make("a.json --zoom 400,300,100,75", "c").scale.unit)
    assert.equal("miles", make("a.json --zoom 400,300,40,30", "c").scale.unit)
  end)

  it("shares its names with --view", function()
    local place = make("tolkien --seed 1 --size 400x300", "a").places[1]
    local box = make(("a.json --view '%s'"):format(place.name:upper()), "b").recipe.view
    assert.is_true(box[3] == 200 and box[1] < place.x and place.x < box[1] + 200)
  end)
end)
