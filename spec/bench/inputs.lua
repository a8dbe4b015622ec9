-- Writes users' files of any size for the benchmarks. Each function returns its file's path.
local cjson = require "cjson"
local export = require "spec.support.azgaar_export"
local measure = require "spec.bench.measure"
local noise, voronoi = require "fmap.noise", require "fmap.voronoi"

local inputs = {}

local function written(name, text)
  local path = measure.FOLDER .. "/" .. name
  assert(io.open(path, "wb")):write(text):close()
  return path
end

-- Of each five entries one is a wood, and one is placed by the entry before it.
function inputs.description(entries)
  local lines, random =
    { 'return { across = "600 miles", { kind = "sea", name = "Great Water", at = "west" },' }, noise.random(1)
  for number = 1, entries do
    local where = ("x = %d, y = %d"):format(random:integer(300, 900), random:integer(90, 660))
    if number % 5 == 0 then
      where = ('from = "Place %d", distance = "20 miles"'):format(number - 1)
    end
    local kind = number % 5 == 1 and "forest" or "village"
    lines[#lines + 1] = ('{ kind = "%s", name = "Place %d", %s },'):format(kind, number, where)
  end
  return written(("description-%d.lua"):format(entries), table.concat(lines, "\n") .. "}")
end

local function feature(name, kind, coordinates)
  return { type = "Feature", properties = { name = name }, geometry = { type = kind, coordinates = coordinates } }
end

-- Realms that share their borders, each with a town, and about 200 points round it.
function inputs.geojson(realms)
  local features, sites = {}, noise.uniform { width = 1000, height = 750, count = realms, seed = 1 }
  local cells = voronoi.new { points = sites, bounds = { 0, 0, 1000, 750 } }
  for number, town_x, town_y in sites:each() do
    local corners, ring = cells:polygon(number), {}
    for corner = 1, #corners do
      local x, y = table.unpack(corners[corner])
      local next_x, next_y = table.unpack(corners[corner % #corners + 1])
      for step = 0, 31 do
        ring[#ring + 1] = { (x + (next_x - x) * step / 32) / 100, (y + (next_y - y) * step / 32) / 100 }
      end
    end
    ring[#ring + 1] = ring[1]
    table.insert(features, feature("Realm " .. number, "Polygon", { ring }))
    table.insert(features, feature("Town " .. number, "Point", { town_x / 100, town_y / 100 }))
  end
  return written(("realms-%d.geojson"):format(realms), cjson.encode { type = "FeatureCollection", features = features })
end

function inputs.azgaar(columns, towns)
  local document = export.new { columns = columns, towns = towns, states = 20 }
  return written(("export-%d.json"):format(columns), export.text(document))
end

-- Patches of three of the shipped islands' tiles.
function inputs.example_map(side)
  local field, numbers = noise.field { cols = side, rows = side, size = 8, octaves = 1, seed = 1 }, {}
  for index = 0, side * side - 1 do
    numbers[index + 1] = 2 + math.floor(field:get(index % side, index // side) * 1.4 + 0.5)
  end
  local map = [[<map orientation="orthogonal" width="%d" height="%d" tilewidth="64" tileheight="64">
<tileset firstgid="1" source="../../tilesets/islands/islands.tsx"/>
<layer name="Ground" width="%d" height="%d"><data encoding="csv">%s</data></layer></map>]]
  return written(("example-%d.tmx"):format(side), map:format(side, side, side, side, table.concat(numbers, ",")))
end

function inputs.saved_world(towns)
  local path = ("%s/world-%d.json"):format(measure.FOLDER, towns)
  assert(os.execute(("./fmap tolkien --seed 15 --set towns=%d -q -o %s"):format(towns, path)))
  return path
end

return inputs
