local Folder = require "spec.support.folder"
local is_within = require("spec.support.found").is_within
local tiled = require "spec.support.tiled"
local tiles = require "spec.support.tiles"

local ISLANDS = Folder.ROOT .. "/tilesets/islands/islands.tsx"
local SEA, MEADOW, FOREST, VILLAGE = 1, 2, 34, 15 -- two colours and two gids of the islands
local CELL = 1000 / 128

local function cell_at(cells, x, y)
  return cells.at[math.min(math.floor(y / CELL), 95)][math.min(math.floor(x / CELL), 127)]
end

-- The share of the points of some lines whose cells pass a test.
local function along(cells, features, test)
  local found = {}
  for _, feature in ipairs(features) do
    for _, point in ipairs(feature.points) do
      found[#found + 1] = cell_at(cells, point[1], point[2])
    end
  end
  return tiled.count(found, test) / #found
end

describe("a world as an overworld", function()
  local folder, world, islands
  local function overworld(file, options)
    local said = folder:fmap(("w.json --tiles %s -o a.tmx %s"):format(file, options or "")).err
    return tiled.cells(folder:read "a.tmx"), said
  end
  local function legal(cells, tsx, layer)
    assert.equal(0, tiles.illegal(tiled.marked(cells, tsx, layer), tiled.marks_agree))
    return cells
  end
  local function matched(text, base)
    folder:write("mine.lua", ('return {\n  extends = "%s",\n  %s\n}'):format(base or "islands/islands.tsx", text))
    return overworld "mine.lua"
  end
  local function with_terrains(...)
    local groups = {}
    for color = 2, select("#", ...) do
      groups[color - 1] = { 1, color }
    end
    tiled.add_set(
      folder,
      "set",
      { kind = "corner", colors = { ... }, marks = tiled.markings("corner", table.unpack(groups)) }
    )
    return folder:read "set.tsx"
  end
  -- The share of a sample of corners that are wet just where the world is.
  local function true_to_coast(cells, water)
    local sample = {}
    for index = 1, #cells, 23 do
      sample[#sample + 1] = cells[index]
    end
    return tiled.count(sample, function(cell)
      local x, y = cell.col * CELL + 0.01, cell.row * CELL + 0.01
      return (cell.marks[8] ~= water) == (is_within(world.land, x, y) and not is_within(world.lakes, x, y))
    end) / #sample
  end
  local function biome_share(cells, name, test)
    local numbers, found = require("fmap.grid").unpack(world.biome.grid), {}
    for _, cell in ipairs(cells) do
      local biome = world.biomes[numbers:get(numbers:cell_at((cell.col + 0.5) * CELL, (cell.row + 0.5) * CELL))]
      found[#found + 1] = biome.name == name and cell or nil
    end
    return tiled.count(found, test) / #found
  end
  local function has(color)
    return function(cell)
      return tiled.marks_of(cell, color) > 0
    end
  end
  setup(function()
    folder = Folder.new()
    folder:fmap "tolkien --seed 7 -o w.json"
    world, islands = folder:json "w.json", folder:shell(("cat '%s'"):format(ISLANDS)).out
  end)
  teardown(function()
    folder:remove()
  end)

  it("has its coast, forests, rivers, roads and places in the shipped tiles", function()
    local cells = overworld "islands/islands.tsx"
    assert.same({ 128, 128 * 96, { "Ground", "Rivers", "Roads", "Features" } }, { cells.cols, #cells, cells.names })
    assert.is_true(true_to_coast(legal(cells, islands, 1), SEA) > 0.97)
    local function is_forest(cell)
      return cell[4] == FOREST
    end
    assert.is_true(biome_share(cells, "forest", is_forest) > 0.6 and biome_share(cells, "sea", is_forest) == 0)
    for layer, lines in pairs { [2] = world.rivers, [3] = world.roads } do
      assert.is_true(along(legal(cells, islands, layer), lines, has(1)) > 0.95, layer)
      assert.is_true(tiled.share(cells, 0, layer) > 0.85, layer)
    end
    for _, place in ipairs(world.places) do
      assert.matches(('name="%s"'):format(place.name), folder:read "a.tmx", 1, true)
      assert.is_true(place.kind ~= "city" or cell_at(cells, place.x, place.y)[4] == VILLAGE, place.name)
    end
  end)

  it("is the same from the script as from the saved world, and opens in Tiled", function()
    with_terrains("Grass", "Water")
    overworld "set.tsx"
    folder:fmap "tolkien --seed 7 --tiles set.tsx -o b.tmx"
    assert.equal(folder:read "a.tmx", folder:read "b.tmx")
    tiled.convert(folder, "a.tmx", "a.tmj")
    local layers = folder:json("a.tmj").layers
    assert.same({ 128 * 96, "places" }, { #layers[1].data, layers[2].name })
  end)

  it("finds terrains by their usual names, in any case and number", function()
    local tsx = with_terrains("light_grass", "OCEAN", "Dark Woods", "Dirt Path")
    local cells, said = overworld "set.tsx"
    legal(cells, tsx)
    assert.near(1, biome_share(cells, "sea", has(2)), 0.03)
    local woods = biome_share(cells, "forest", has(3)) -- less the strips of grass beside its rivers and roads
    assert.is_true(woods > 0.4 and woods > 4 * biome_share(cells, "grassland", has(3)), woods)
    assert.is_true(along(cells, world.roads, has(4)) > 0.9)
    assert.is_true(along(cells, world.rivers, has(2)) > 0.8)
    for _, found in ipairs { "sea", "forest", "roads", "rivers" } do
      assert.not_matches(found, said)
    end
  end)

  it("lists what has no match, and the terrains that are left", function()
    with_terrains("Grass", "Water", "Bramble")
    local _, said = overworld "set.tsx"
    assert.matches(
      "set.tsx has no match for: .*mountain.* forest.* roads.*Grass stands for them.*`match`.*unused .* Bramble\n",
      said
    )
  end)

  it("takes the rest from `match`, where false leaves a thing out", function()
    local tsx = with_terrains("Herbe", "Eau", "Ronces")
    local cells, said =
      matched('match = { land = "Herbe", sea = "Eau", forest = "Ronces", rivers = false, roads = false }', "set.tsx")
    assert.is_true(true_to_coast(legal(cells, tsx), 2) > 0.97)
    assert.is_true(biome_share(cells, "forest", has(3)) > 0.8 and biome_share(cells, "pine forest", has(3)) > 0.8)
    assert.matches("no match for: .*mountain", said)
    assert.not_matches("roads", said)
    assert.not_matches("unused", said)
  end)

  it("leaves out all that is like a thing that `match` leaves out", function()
    local cells, said = matched "match = { forest = false }"
    assert.equal(0, tiled.uses(cells, FOREST, 4))
    assert.not_matches("forest", said)
  end)

  it("matches a thing with a class or an id", function()
    local cells = matched 'match = { castle = "village", ruin = 17 }'
    local seen = {}
    for _, place in ipairs(world.places) do
      seen[place.kind] = cell_at(cells, place.x, place.y)[4]
    end
    assert.same({ VILLAGE, 18 }, { seen.castle, seen.ruin })
  end)

  it("keeps bans, but not shares or borders", function()
    local WAVES = 19
    assert.is_true(tiled.uses(overworld "islands/islands.tsx", WAVES) > 0)
    local cells =
      matched 'tiles = { sea_waves = false }, terrains = { Sea = { share = 0 } }, border = { all = "Upland" }'
    assert.equal(0, tiled.uses(cells, WAVES))
    assert.is_true(true_to_coast(legal(cells, islands), SEA) > 0.97 and tiled.cover(cells, MEADOW) > 0.1)
  end)

  it("keeps a ban on a tile that stands for a thing", function()
    local cells = matched 'tiles = { meadow_village = false, ["for*"] = false }'
    assert.equal(0, tiled.uses(cells, VILLAGE, 4) + tiled.uses(cells, FOREST, 4))
  end)

  it("takes its cells' size from --grid", function()
    local cells = overworld("islands/islands.tsx", "--grid square:60")
    assert.same({ 2400 / 60, 2400 / 60 * 1800 / 60 }, { cells.cols, #cells })
  end)

  it("leaves out hidden layers, banned terrains and what `match` denies", function()
    assert.same({ "Ground", "Features" }, overworld("islands/islands.tsx", "--hide roads,rivers").names)
    assert.is_true(tiled.uses(overworld "islands/islands.tsx", FOREST, 4) > 100)
    assert.equal(0, tiled.uses(overworld("islands/islands.tsx", "--hide forests"), FOREST, 4))
    assert.equal(0, tiled.uses(matched "match = { forest = false }", FOREST, 4))
    with_terrains("Grass", "Water", "Forest")
    local cells = legal(matched("tiles = { Forest = false }", "set.tsx"), folder:read "set.tsx")
    assert.equal(0, tiled.count(cells, has(3)))
  end)

  it("says so when the tiles cannot make its shapes", function()
    local function said_without(lacking)
      local marks = {}
      for _, marking in ipairs(tiled.markings("corner", { 1, 2 })) do
        marks[#marks + 1] = not lacking[marking[2] + marking[4] + marking[6] + marking[8] - 4] and marking or nil
      end
      tiled.add_set(folder, "set", tiled.ponds { marks = marks })
      return select(2, overworld "set.tsx")
    end
    assert.matches("lacks tiles for this world's shapes", said_without { true })
    assert.matches('no tiles lead from "Grass" to "Water"', said_without { true, true, true })
    with_terrains("Grass", "Water")
    assert.not_matches("lacks tiles", select(2, overworld "set.tsx"))
  end)

  it("names slips in `match`, and files that will not do", function()
    for text, cause in pairs {
      ['match = { marsh = "Meadows" }'] = 'did you mean "Meadow"',
      ['match = { marhs = "Sea" }'] = 'did you mean "marsh"',
      ['match = { castle = "Sea" }'] = "a place needs a tile's class or id",
      ["match = { marsh = 900 }"] = '"900"',
      ["match = { marsh = true }"] = '"true"',
    } do
      folder:write("mine.lua", ('return {\n  extends = "islands/islands.tsx",\n  %s\n}'):format(text))
      folder:refuses("w.json --tiles mine.lua -o a.tmx", 1, "mine.lua:3:", cause)
    end
    folder:refuses("w.json --tiles town -o a.tmx", 1, "needs a Tiled tileset with a terrain set")
    folder:refuses("w.json --tiles islands/islands.tsx --grid hex -o a.tmx", 1, "terrain tiles are squares")
    folder:refuses("w.json --tiles islands/islands.tsx -o a.png", 2, ".tmx")
  end)
end)
