local Folder = require "spec.support.folder"
local grid = require "fmap.grid"
local rules = require "spec.support.rules"
local read_csv = require("spec.support.tiles").read_csv

local WIDE = tonumber(os.getenv "SEEDS" or "")

local function biome_for(e, m)
  if e > 0.8 then
    return m > 0.5 and "snow" or m > 0.33 and "tundra" or m > 0.16 and "bare" or "scorched"
  elseif e > 0.6 then
    return m > 0.66 and "taiga" or m > 0.33 and "shrubland" or "temperate desert"
  elseif e > 0.3 then
    return m > 0.83 and "temperate rain forest"
      or m > 0.5 and "temperate deciduous forest"
      or m > 0.16 and "grassland"
      or "temperate desert"
  end
  return m > 0.66 and "tropical rain forest"
    or m > 0.33 and "tropical seasonal forest"
    or m > 0.16 and "grassland"
    or "subtropical desert"
end

describe("a Voronoi world", function()
  local folder = Folder.for_each_spec()

  it("follows each formula of the polygon island and of the tiles", function()
    assert.equal("held\n", folder:fmap(Folder.ROOT .. "/spec/maps/formulas.lua").out)
  end)

  it("has all 19 biomes within 50 seeds, each where the table says", function()
    folder:write(
      "bare.lua",
      [[local passes = require "passes"
return require("fmap").map { passes = { passes.polygon_terrain {}, passes.polygon_climate {} } }]]
    )
    local seen, count = {}, 0
    for seed = 1, 50 do
      folder:fmap("bare.lua -o a.csv --seed " .. seed)
      for _, cell in ipairs(read_csv(folder:read "a.csv")) do
        local lake = cell.elevation < 0.1 and "marsh" or cell.elevation > 0.8 and "ice" or "lake"
        local wanted = ({ land = biome_for(cell.elevation, cell.moisture), lake = lake, coast = "coast" })[cell.terrain]
        assert(cell.biome == wanted or cell.terrain == "ocean" and cell.biome:find "ocean$", cell.id)
        count, seen[cell.biome] = count + (seen[cell.biome] and 0 or 1), true
      end
      if count == 19 then
        break
      end
    end
    assert.equal(19, count)
  end)

  it("names a gap in the biome table, and takes the user's shape", function()
    folder:write(
      "data/biomes/island.lua",
      'return { { name = "a", terrain = "ocean" }, { name = "b", terrain = "coast" } }'
    )
    folder:refuses("polygon_island --seed 1", 1, "data/biomes/island.lua has a gap", "elevation")
    folder:write(
      "half.lua",
      [[local passes = require "passes"
return require("fmap").map { passes = { passes.polygon_terrain { shape = function(x) return x end },
  passes.polygon_climate { table = { { name = "a" }, { name = "b", terrain = "ocean" },
  { name = "c", terrain = "coast" } } } } }]]
    )
    folder:fmap "half.lua -o a.csv"
    for _, cell in ipairs(read_csv(folder:read "a.csv")) do
      assert(cell.x > 480 or cell.terrain == "ocean")
    end
  end)

  for _, script in ipairs { "polygon_island", "polygon_island --set shape=archipelago", "voronoi_tiles" } do
    for seed = 1, WIDE or 1 do
      it(("obeys the rules in the Tolkien style: %s, seed %d"):format(script, seed), function()
        folder:fmap(script .. " --style tolkien -o w.json --report r.json --seed " .. seed)
        local world = folder:json "w.json"
        assert.same({}, rules.broken(world, folder:json "r.json"))
        assert.is_true(#world.rivers > 1 and #world.places > 10)
      end)
    end
  end

  for _, cells in ipairs { 2000, 120000 } do
    it(("keeps the small lakes and streams of %d cells"):format(cells), function()
      folder:write(
        "check.lua",
        [[local fmap, island, survey = require "fmap", require "lib.island", require "lib.survey"
local function check(world)
  local cells = island.mesh(world, world.polygons.sites).diagram:field { like = world.page, cell = 1 }
  local lakes, parts = cells:lookup(world.polygons.cells.terrain):equals(2):components()
  local drawn = (lakes * 0):fill(survey.rings_of(world.lakes))
  for number in ipairs(parts) do
    assert(drawn:peak(lakes:equals(number)) == 1, "a lake is lost")
  end
  for _, stream in ipairs(world.polygons.streams) do
    local length = stream.points:length()
    assert(length < 15 or survey.rivers(world):at(stream.points:at(length * 0.3)) < 8, "a stream is lost")
  end
  assert(#parts > 2 and #world.polygons.streams > 30)
end
local pass = fmap.pass { name = "check", needs = { "polygons", "lakes", "rivers" }, gives = {}, run = check }
return fmap.map { extends = "polygon_island", passes = { { pass, after = "rivers" } } }]]
      )
      folder:fmap("check.lua --seed 3 -o a.geojson --set cells=" .. cells)
    end)
  end

  it("lists its tiles, with water all round", function()
    folder:fmap "voronoi_tiles --seed 1 --set cols=14 --set rows=11 --set offset=false -o a.csv -o w.json"
    local cells = read_csv(folder:read "a.csv")
    assert.equal(14 * 11, #cells)
    for _, cell in ipairs(cells) do
      assert(cell.terrain == "water" or cell.col % 13 > 0 and cell.row % 10 > 0)
    end
    assert.equal(14, grid.unpack(folder:json("w.json").stepped.kinds.grid).cols)
  end)

  for _, script in ipairs { "voronoi_tiles", "polygon_island --size 300x100" } do
    it("gives valid, outward meshes: " .. script, function()
      folder:fmap(script .. " --seed 2 -o a.glb -o a.obj")
      local checked = folder:shell(("node %s/spec/support/validate_glb.mjs a.glb"):format(Folder.ROOT))
      assert.equal("0 errors, 0 warnings, 0 faces against their normals\n", checked.out, checked.err)
      local vertices, volume, lowest = {}, 0, 0
      for x, y, z in folder:read("a.obj"):gmatch "v (%S+) (%S+) (%S+)" do
        vertices[#vertices + 1] = { x + 0.0, y + 0.0, z + 0.0 }
      end
      local by_walls = 0
      for i, j, k in folder:read("a.obj"):gmatch "f (%d+) (%d+) (%d+)" do
        local a, b, c = vertices[i + 0], vertices[j + 0], vertices[k + 0]
        local up = (b[3] - a[3]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[3] - a[3])
        local east = (b[2] - a[2]) * (c[3] - a[3]) - (b[3] - a[3]) * (c[2] - a[2])
        volume, lowest = volume + up * (a[2] + b[2] + c[2]) / 6, math.min(lowest, up)
        by_walls = by_walls + east * (a[1] + b[1] + c[1]) / 6
      end
      assert.is_true(volume > 100 and lowest > -1e-4)
      assert.near(1, by_walls / volume, 0.01) -- the volume comes out the same from the side
    end)
  end

  it("and any other is drawn by the atlas, diagram and diorama", function()
    folder:add_tiny_map()
    for _, script in ipairs { "tiny.lua", "polygon_island --set cells=300", "voronoi_tiles --set cols=9" } do
      folder:fmap(script .. " --seed 1 --size 300x100 -o w.json -o a.png")
      folder:fmap "w.json -o b.png"
      assert.is_true(folder:read "a.png" == folder:read "b.png", script)
      for _, style in ipairs { "atlas", "diagram", "diorama" } do
        folder:fmap("w.json -o c.png --style " .. style)
      end
    end
  end)
end)
