local Folder = require "spec.support.folder"
local tiled = require "spec.support.tiled"
local tiles = require "spec.support.tiles"

local function water_with(properties)
  local lines = {}
  for name, value in pairs(properties) do
    lines[#lines + 1] = ('<property name="%s" type="float" value="%s"/>'):format(name, value)
  end
  return { Water = ('probability="1"><properties>%s</properties></wangcolor>'):format(table.concat(lines)) }
end

local function lakes(cells)
  return tiled.pieces(cells, function(cell)
    return tiled.marks_of(cell, 2) > 0
  end)
end

describe("a terrain set", function()
  local folder = Folder.for_each_spec()

  local function solved(set, options)
    tiled.add_set(folder, "set", set)
    return tiled.solve_terrains(folder, "set.tsx", options or tiled.size(48))
  end

  it("of corners makes regions, not confetti", function()
    local cells, said = solved(tiled.ponds())
    assert.not_matches("set.tsx", said)
    assert.same({ "Ground" }, cells.names)
    assert.equal(48 * 48, #cells)
    local grass, water = tiled.share(cells, tiled.GRASS), tiled.share(cells, tiled.WATER)
    assert.is_true(grass > 0.25 and water > 0.15 and grass + water > 0.65, grass .. " and " .. water) -- dice give 1/16
  end)

  local function with_chain(rules)
    local marks = tiled.markings("corner", { 1, 2 }, { 2, 3 }, { 3, 4 })
    tiled.add_set(folder, "set", { kind = "corner", colors = { "Grass", "Sand", "Water", "Deep" }, marks = marks })
    folder:write("mine.lua", ('return { extends = "set.tsx", %s }'):format(rules))
    return tiled.solve_terrains(folder, "mine.lua", tiled.size(48), folder:read "set.tsx")
  end

  it("steps in from a border of a far terrain, with no static", function()
    local cells = with_chain 'border = { all = "Deep" }, terrains = { Grass = { share = 0.5 } }'
    local sands = tiled.pieces(cells, function(cell)
      return tiled.marks_of(cell, 2) > 0
    end)
    assert.near(0.5, tiled.cover(cells, 1), 0.1)
    assert.is_true(#sands < 6, #sands)
  end)

  it("names a share that it cannot meet, and a constraint that lacks its braces", function()
    local _, said = with_chain "terrains = { Grass = { share = 0.7 }, Sand = { share = 0.7 } }"
    assert.matches('"Sand" gets a share of 0.[45]%d, not 0.7', said)
    folder:write("mine.lua", 'return {\n extends = "set.tsx",\n constraints = { count = "Deep", min = 3 } }')
    folder:refuses("tiles --set tileset=mine.lua -o a.csv", 1, "mine.lua:3:", "braces")
  end)

  it("never has its picture written over", function()
    tiled.add_set(folder, "set", tiled.ponds())
    local art = folder:read "set.png"
    folder:refuses("tiles --set tileset=set.tsx -o set.tmx -o set.png", 1, "set.png", "another name")
    assert.is_true(art == folder:read "set.png" and not folder:read "set.tmx")
  end)

  it("of edges makes long paths over its ground", function()
    local cells = solved { kind = "edge", colors = { "Grass", "Road" }, marks = tiled.markings("edge", { 1, 2 }) }
    local paths, on_road = tiled.paths(cells, 2), #cells - tiled.uses(cells, 1)
    local dead_ends = tiled.count(cells, function(cell)
      return tiled.marks_of(cell, 2) == 1
    end)
    assert.is_true(on_road > 0.1 * #cells and on_road < 0.45 * #cells, on_road)
    assert.is_true(#paths[1] > on_road / 2 and dead_ends < on_road / 20, #paths[1] .. " and " .. dead_ends)
  end)

  it("of edges makes paths with no tile for a dead end or a crossing", function()
    local marks = {}
    for _, tile in ipairs(tiled.markings("edge", { 1, 2 })) do
      local roads = tiled.marks_of({ marks = tile }, 2)
      marks[#marks + 1] = (roads == 0 or roads == 2) and tile or nil
    end
    local cells = solved { kind = "edge", colors = { "Grass", "Road" }, marks = marks }
    assert.is_true(tiled.share(cells, 1) > 0.5 and #tiled.paths(cells, 2)[1] > 30)
  end)

  it("of edges leaves cells empty round a lone terrain", function()
    local cells = solved { kind = "edge", colors = { "Fence" }, marks = tiled.markings("edge", { 0, 1 }) }
    assert.is_true(tiled.share(cells, 0) > 0.5 and #tiled.paths(cells, 1)[1] > 60)
  end)

  it("of both makes regions from the 47 blob tiles", function()
    local cells = solved { kind = "mixed", colors = { "Rock", "Floor" }, marks = tiled.blob() }
    assert.is_true(tiled.share(cells, 1) > 0.2 and tiled.share(cells, 47) > 0.1)
  end)

  it("nests a terrain within the only one that it can touch", function()
    local marks = tiled.markings("corner", { 1, 2 }, { 2, 3 }, { 3, 4 })
    local cells = solved { kind = "corner", colors = { "Deep", "Water", "Sand", "Grass" }, marks = marks }
    for color = 1, 4 do
      assert.is_true(tiled.cover(cells, color) > 0.05, color)
    end
  end)

  it("weighs like tiles by their probability, and leaves out those with none", function()
    local set = tiled.ponds { more = '<tile id="16" probability="0.25"/><tile id="17" probability="0"/>' }
    set.marks[17], set.marks[18] = set.marks[1], set.marks[1]
    local cells = solved(set)
    assert.near(0.25, tiled.uses(cells, 17) / tiled.uses(cells, tiled.GRASS), 0.06)
    assert.equal(0, tiled.uses(cells, 18))
  end)

  it("gives a terrain less room for a lower probability", function()
    local usual = tiled.cover(solved(tiled.ponds()), 2)
    local rare = tiled.cover(solved(tiled.ponds { details = { Water = 'probability="0.2"/>' } }), 2)
    assert.is_true(rare > 0.03 and rare < usual / 2, rare .. " against " .. usual)
  end)

  it("takes a terrain's share from its properties", function()
    for _, share in ipairs { 0, 0.1, 0.45, 0.8, 1 } do
      assert.near(share, tiled.cover(solved(tiled.ponds { details = water_with { share = share } }), 2), 0.04)
    end
  end)

  it("takes the size of its patches likewise", function()
    local small = #lakes(solved(tiled.ponds { details = water_with { share = 0.15, size = 3 } }))
    local large = #lakes(solved(tiled.ponds { details = water_with { share = 0.15, size = 14 } }))
    assert.is_true(small > 3 * large and large > 0, small .. " against " .. large)
  end)

  it("flips and turns tiles only as far as it allows", function()
    local H, V, D = tiled.H, tiled.V, tiled.D
    for allowed, flags in pairs {
      [""] = { 0 },
      ['hflip="1"'] = { 0, H },
      ['vflip="1"'] = { 0, V },
      ['hflip="1" vflip="1"'] = { 0, V, H, H | V },
      ['rotate="1"'] = { 0, V | D, H | D, H | V },
      ['rotate="1" hflip="1"'] = { 0, D, V, V | D, H, H | D, H | V, H | V | D },
      ['rotate="1" hflip="1" preferuntransformed="1"'] = { 0 },
    } do
      local seen, list = {}, {}
      for _, cell in ipairs(solved(tiled.ponds { more = ("<transformations %s/>"):format(allowed) }, tiled.size(20))) do
        local flips = cell[1] & (H | V | D)
        list[#list + 1], seen[flips] = not seen[flips] and flips or nil, true
      end
      table.sort(list)
      assert.same(flags, list, allowed)
    end
  end)

  it("makes whole ponds by turning one tile of each kind", function()
    local all, more = tiled.ponds().marks, '<transformations rotate="1" preferuntransformed="1"/>'
    local cells = solved(tiled.ponds { marks = { all[1], all[2], all[4], all[8], all[16] }, more = more })
    assert.is_true(tiled.share(cells, 1) > 0.25 and tiled.share(cells, 5) > 0.15)
  end)

  it("wraps round when it is periodic", function()
    local cells = solved(tiled.ponds(), tiled.size(20) .. "--set periodic=true")
    assert.equal(0, tiles.illegal(cells, tiled.marks_agree, false, { 20, 20 }))
    assert.is_true(tiled.cover(cells, 2) > 0.2)
  end)

  for form, is_collection in pairs { sheet = false, collection = true } do
    it("in a " .. form .. " gives one map from XML and JSON, external and embedded", function()
      local more = '<tile id="3" probability="0.5"/><transformations hflip="1"/>'
      local set = tiled.ponds { is_collection = is_collection, details = water_with { share = 0.3 } }
      set.more = is_collection and more:match "<transformations.*" or more
      local wanted = solved(set, "")
      tiled.add_map(folder, "blank.tmx", { { { 0 } } })
      tiled.convert(folder, "set.tsx", "set.tsj")
      tiled.convert(folder, "blank.tmx", "external.tmj")
      tiled.convert(folder, "blank.tmx", "embedded.tmx", "--embed-tilesets")
      tiled.convert(folder, "blank.tmx", "embedded.tmj", "--embed-tilesets")
      for _, file in ipairs { "set.tsj", "blank.tmx", "external.tmj", "embedded.tmx", "embedded.tmj" } do
        assert.same(wanted, (tiled.solve_terrains(folder, file, "-o a.png")), file)
        assert.equal(0, tiled.difference(folder, "a"), file)
      end
    end)
  end

  it("is the file's first, or the one that `subset` names", function()
    tiled.add_set(folder, "set", tiled.ponds())
    local second = '<wangset name="Pool" type="corner"><wangcolor name="Deep"/>'
      .. '<wangtile tileid="15" wangid="0,1,0,1,0,1,0,1"/></wangset>%0'
    folder:write("two.tsx", (folder:read("set.tsx"):gsub("</wangsets>", second)))
    assert.same({ "Ground" }, tiled.solve(folder, "two.tsx").names)
    local cells = tiled.solve(folder, "two.tsx", "--set subset=Pool")
    assert.same({ { "Pool" }, 1 }, { cells.names, tiled.share(cells, tiled.WATER) })
    assert.matches('--set subset="Pool"', folder:fmap("check two.tsx").out, 1, true)
    folder:refuses("tiles --set tileset=two.tsx --set subset=Pol", 1, "two.tsx", 'did you mean "Pool"')
  end)

  it("is missed aloud when a saved world is written for Tiled from another folder", function()
    folder:shell(("cp -r '%s/spec/compat/0.2/tiles' ."):format(Folder.ROOT))
    folder:fmap "tiles --seed 1 --set tileset=tiles/pond.tsx -o away/a.json"
    assert.equal("", folder:fmap("away/a.json -o away/a.tmx").err)
    assert.matches("tiles/pond.tsx, which is not there", folder:shell('cd away && "$FMAP" a.json -o a.tmx').err)
  end)

  it("is read in the two forms that Tiled saved before 1.5", function()
    local wanted, packed, corners = solved(tiled.ponds(), ""), {}, {}
    for index, marks in ipairs(tiled.ponds().marks) do
      packed[index] = ('<wangtile tileid="%d" wangid="0x%s"/>'):format(index - 1, table.concat(marks):reverse())
      corners[index] = ('<tile id="%d" terrain="%d,%d,%d,%d"/>'):format(
        index - 1,
        marks[8] - 1,
        marks[2] - 1,
        marks[6] - 1,
        marks[4] - 1
      )
    end
    for _, body in ipairs {
      '<terraintypes><terrain name="Grass"/><terrain name="Water"/></terraintypes>' .. table.concat(corners),
      '<wangsets><wangset name="Old"><wangcornercolor name="Grass"/><wangcornercolor name="Water"/>' .. table.concat(
        packed
      ) .. "</wangset></wangsets>",
    } do
      folder:write("old.tsx", (folder:read("set.tsx"):gsub("<wangsets>.*</wangsets>", body)))
      assert.same(wanted.at, tiled.solve_terrains(folder, "old.tsx").at)
    end
  end)
end)
