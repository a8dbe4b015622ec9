-- What the fuzzer tries: the readers that fmap has written itself, and the inputs of Voronoi and WFC.
local grid, line, raster = require "fmap.grid", require "fmap.line", require "fmap.raster"
local modules = require "runtime.sandbox.modules"

local function given(...)
  local seeds = { ... }
  return function()
    return seeds
  end
end

local function contents(path)
  local file <close> = assert(io.open(path, "rb"))
  return file:read "a"
end

local function small_picture(format, note)
  return raster.canvas(3, 2):encode { width = 3, height = 2, format = format, note = note }
end

-- Gives the input's bytes in turn, each from 0 up to a limit; then zeros.
local function reader(input)
  local position = 0
  return function(limit)
    position = position + 1
    return (input:byte(position) or 0) % (limit + 1)
  end
end

local RECIPE =
  '{"fmap":"0.1.0","script":"a","seed":"1","size":[8,6],"params":{"a":1},"hide":["b"],"grid":{"shape":"hex"}}'
local SQUARE = raster.canvas(1, 1):encode { width = 2, height = 2 }
local WEBP = "RIFF\26\0\0\0WEBPVP8L\13\0\0\0/\0\0\0\16\7\16\17\17\136\136\254\7\0"
local targets = {}

targets.csv = {
  seeds = given('kind,x,n\n"a ""b""",1.5,2\n', "Title\r\nkind;x\r\na;1,5\r\n", "\255\254k\0i\0n\0d\0\t\0x\0\n\0"),
  try = function(_, path)
    local options = { aliases = { kind = { "type" } }, warn_unused = true }
    require("runtime.files.csv").read(path, { kind = "text", x = "number", n = "integer?" }, nil, options)
  end,
}

targets.description = {
  file = "a.csv",
  seeds = given(
    'name,kind,x,y,points,size\nA,city,20,30,,\nB,forest,,,"1,1 50,9 30,60",\nC,range,,,"9,9 70,20",5 miles\n',
    "name,kind,at,from,toward,distance,via,to,on,within,capital\nS,sea,west\nA,town,,,,,,,coast,R\n"
      .. "B,ruin,,A,ne,9km\nR,realm,,,,,,,,,A\nW,river,,B,,,A,S\n"
  ),
  try = function(_, path)
    local world, random = require("runtime.world").new(120, 90), require("fmap.noise").random(1)
    world.scale = require("runtime.world.scale").usual()
    local described = modules.require "lib.description.gather"(world, { file = path, list = {} }, random).description
    modules.require "lib.description.links"(described.entries)
  end,
}

targets.names = {
  seeds = given(
    'Ash\n"Corfe, Upper"\n',
    "Ash,Elm,Oak",
    "Base|5|11|lt|0.1|Ash,Elm\n",
    "Name;Kind\nAsh;sea\n",
    "Towns,Rivers\nAsh,Elm\n",
    "\163\243d\159\nPlze\242\n"
  ),
  try = function(_, path)
    local names_file = require "runtime.files.names"
    names_file.warn_of_unused(names_file.read(path), {})
  end,
}

targets.world = {
  seeds = function()
    local field = require("runtime.files.json").encode(grid.new({ cols = 5, rows = 4, cell = 2, value = 1 }):pack())
    return {
      ([[{"format":"fmap-world","version":1,"recipe":%s,"width":10,"height":8,"elevation":{"grid":%s},"title":"A",
      "land":[{"rings":[[ [1,1],[5,1],[5,5] ] ]}],"rivers":[{"points":[ [1,1,0,1],[2,2,0,1] ],"ends":"sea"}],
      "places":[{"kind":"a","x":1,"y":1,"label":[1,2]}],"own":{"line":[ [0,0] ]}}]]):format(RECIPE, field),
      ([[{"format":"fmap-world","version":2,"recipe":%s,"width":10,"height":8,"edited":{"misfits":[],
      "before":{"elevation":{"grid":%s},"land":[],"forest":false},"edits":[{"id":"a","brush":"land","radius":2,
      "points":[ [1,1] ]},{"id":"b","label":[1,2],"lettering":{"bend":9}}]}}]]):format(RECIPE, field),
    }
  end,
  try = function(_, path)
    local world_file = require "runtime.world.file"
    local made_by, open = world_file.read(path)
    local world, edited = open()
    world_file.encode(world, made_by, edited)
    require("runtime.output.recipe").command(made_by)
  end,
}

-- Few cells and a narrow page keep a try quick. Every pass runs, since they trust what the reader has checked.
local AZGAAR = [[{"info":{"mapName":"A","width":90,"height":60},"settings":{"distanceUnit":"mi","distanceScale":"3"},
  "grid":{"cells":[{"temp":9,"prec":4}]},"pack":{"cells":[{"p":[5,30],"h":5,"f":1},{"p":[85,9],"h":5,"f":1},
  {"p":[30,30],"h":25,"f":2,"fl":90,"biome":6,"state":1,"province":1,"g":0},{"p":[50,20],"h":70,"f":2,"state":1},
  {"p":[50,40],"h":19,"f":3},{"p":[70,40],"h":30,"f":2,"biome":13}],"biomes":[{"i":13,"name":"Bog","color":"#123456"}],
  "features":[0,{"i":1,"type":"ocean","name":"O"},{"i":2,"type":"island","name":"I"},{"i":3,"type":"lake"}],
  "burgs":[{},{"i":1,"name":"B","x":30,"y":30,"cell":2,"state":1,"population":2}],"states":[0,{"i":1,"capital":1}],
  "provinces":[0,{"i":1,"state":1}],"rivers":[{"i":1,"cells":[3,2,0]},{"i":2,"cells":[4,5,-1]}],"routes":[{"i":0,
  "group":"roads","points":[ [30,30,2],[50,20,3] ]},{"i":1,"group":"searoutes","cells":[0,2]}]}}]]

targets.azgaar = {
  file = "a.json",
  seeds = given(AZGAAR),
  try = function(_, path)
    modules.run "scripts/import/azgaar/read.lua"(path) -- refuses most inputs far sooner than the script can start
    local options = { source = "azgaar", seed = "1", size = { 1000, 200 }, set = { file = path, invent = "false" } }
    require("runtime.command.sources").script(options).make_world {}
  end,
}

targets.recipe = {
  seeds = given(small_picture("png", RECIPE), small_picture("jpeg", RECIPE), "fmap-recipe:7b7d"),
  try = function(_, path)
    require("runtime.output.recipe").command(require "runtime.output.recipe_in"(path))
  end,
}

targets.picture = {
  seeds = function()
    local jpeg, exif = small_picture "jpeg", "Exif\0\0II*\0\8\0\0\0\1\0\18\1\3\0\1\0\0\0\6\0\0\0"
    return { small_picture "png", jpeg:sub(1, 2) .. (">I2I2"):pack(0xffe1, #exif + 2) .. exif .. jpeg:sub(3), WEBP }
  end,
  try = function(_, path)
    require("runtime.files.picture").picture(path, 1 << 16)
  end,
}

local function try_heights(_, path)
  local map = require("runtime.files.heights").read(path, 1 << 16)
  assert(math.abs(map.values:mean()) < math.huge, "a height is not finite")
  modules.run("scripts/lib/pictures/heights.lua").size(path) -- afresh, since it remembers what it has read
end

targets.raw = { file = "input.r16", seeds = given "12345678", try = try_heights }
targets.hgt = { file = "N45E006.hgt", seeds = given "\0\9\128\0\255\1\2\3", try = try_heights }

targets.asc = {
  seeds = given "ncols 2\nnrows 2\nxllcorner 6\nyllcorner 45\ncellsize 0,5\nNODATA_value -1\n1 2.5\n-1 nan\n",
  try = try_heights,
}

-- A strip of one pixel, which is a float at a place on the globe, or a palette's colour.
local function small_tiff(bits, photometric, format)
  local tags = {
    { 256, 3, 1, 1 },
    { 257, 3, 1, 1 },
    { 258, 3, 1, bits },
    { 259, 3, 1, 1 },
    { 262, 3, 1, photometric },
    { 273, 4, 1, 8 },
    { 274, 3, 1, 1 },
    { 277, 3, 1, 1 },
    { 279, 4, 1, 4 },
    { 320, 3, 6, 60 },
    { 339, 3, 1, format },
    { 33550, 12, 3, 12 },
    { 33922, 12, 6, 12 },
    { 34735, 3, 8, 60 },
    { 42113, 2, 2, 0x30 },
  }
  local file = "II*\0"
    .. ("<I4fdddddd"):pack(76, 9, 1, 1, 0, 6, 45, 0)
    .. ("<" .. ("I2"):rep(9)):pack(1, 1, 0, 1, 1024, 0, 1, 2, #tags)
  for _, tag in ipairs(tags) do
    file = file .. ("<I2I2I4I4"):pack(table.unpack(tag))
  end
  return file .. "\0\0\0\0"
end

targets.tiff = { seeds = given(small_tiff(32, 1, 3), small_tiff(1, 3, 1)), try = try_heights }

local function completed(tileset)
  return require("runtime.stable").merged({ hex = false, borders = {}, constraints = {}, problems = {} }, tileset)
end

targets.xml = {
  file = "data.xml",
  beside = { ["a.png"] = SQUARE, ["b.png"] = SQUARE, ["b 0.png"] = SQUARE },
  seeds = given [[<set unique="false">
    <tiles><tile name="a" symmetry="L" weight="2"/><tile name="b" symmetry="F"/></tiles>
    <neighbors><neighbor left="a 1" right="b 5"/></neighbors>
    <subsets><subset name="s"><tile name="a"/></subset></subsets></set>]],
  try = function(input, path)
    local tileset = modules.require "lib.tiles.xml_set"(path, { subset = #input % 2 == 0 and "s" or nil })
    modules.require "lib.tiles.review"(completed(tileset))
  end,
}

local function try_tiled(input, path)
  local tileset = modules.require "lib.tiled"(path, { n = #input % 2 + 1, subset = #input % 3 == 0 and "s" or nil })
  modules.require "lib.tiles.review"(completed(tileset))
  modules.require "lib.tiles.collapse"(completed(tileset), { cols = 4, rows = 4, seed = 1, pins = "", force = true })
end

targets.tmx = {
  file = "a.tmx",
  beside = { ["a.png"] = SQUARE },
  seeds = given [[<map orientation="orthogonal" width="2" height="2" tilewidth="1" tileheight="1" infinite="0">
    <tileset firstgid="1" name="a" tilewidth="1" tileheight="1" spacing="0"><image source="a.png" trans="ff00ff"/>
    <transformations hflip="1" rotate="1"/><tile id="1" probability="0.5" class="b"/><wangsets><wangset name="s"
    type="mixed"><wangcolor name="c"/><wangcolor name="d"/><wangtile tileid="0" wangid="1,1,1,1,1,1,1,1"/>
    <wangtile tileid="1" wangid="1,2,1,1,1,1,1,1"/></wangset></wangsets></tileset>
    <layer name="a"><data encoding="csv">1,2,2147483649,1</data></layer><group opacity="0.5"><layer><data
    encoding="base64" compression="zlib">eJxjZEAFAAAgAAI=</data></layer></group></map>]],
  try = try_tiled,
}

targets.tmj = {
  file = "a.tmj",
  beside = { ["a.png"] = SQUARE },
  seeds = given [[{"orientation":"hexagonal","hexsidelength":1,"staggeraxis":"x","width":2,"height":2,"tilewidth":2,
    "tileheight":2,"infinite":true,"tilesets":[{"firstgid":1,"tilewidth":2,"tileheight":2,"tiles":[{"id":0,
    "image":"a.png","properties":[{"name":"a","value":{"b":1} }] }],"wangsets":[{"name":"s","colors":[{"name":"c"}],
    "wangtiles":[{"tileid":0,"wangid":[1,1,1,1,1,1,1,1]}]}]}],"layers":[{"type":"tilelayer","chunks":[{"x":-2,"y":0,
    "width":2,"height":2,"data":[1,1,0,1]}]},{"type":"objectgroup","objects":[{"polygon":[{"x":1,"y":2}]}]}]}]],
  try = try_tiled,
}

targets.geojson = {
  seeds = given(
    [[{"type":"FeatureCollection","name":"A","crs":{"properties":{"name":"EPSG:4326"} },"features":[
    {"properties":{"name":"B"},"geometry":{"type":"Polygon","coordinates":[ [ [170,0],[-170,0],[-170,9] ] ]} },
    {"properties":{"NAME":"C"},"geometry":{"type":"MultiPolygon","coordinates":[ [ [ [170,0],[-170,9],[9,90] ] ] ]} },
    {"properties":{"kind":"river"},"geometry":{"type":"MultiLineString","coordinates":[ [ [171,1],[175,2,3] ] ]} },
    {"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[172,1]}]},{"geometry":null}]}]],
    [[{"fmap":{"width":1000,"height":750,"across":"9 km"},"type":"Feature","id":"places-0123456",
    "properties":{"type":"place","kind":"town","population":"1,200"},"geometry":{"type":"Point","coordinates":[1,2]} }]]
  ),
  try = function(_, path)
    local Chart = modules.run "scripts/import/geojson/chart.lua" -- afresh, since it remembers what it has read
    Chart.of({ file = path, coordinates = "auto" }, { width = 1000, height = 400 })
  end,
}

-- Kerned, joined and accented letters, a letter that the seeds lack, and some that run leftward.
local WORDS = "AV Á V\u{301}\u{301} z \u{5d0}A"
local LOOKS = { {}, { italic = true, tracking = 0.2 }, { bold = true }, { bold = true, italic = true, plain = true } }

targets.font = {
  file = "a.ttf",
  seeds = function()
    return dofile "spec/fuzz/fonts.lua"
  end,
  try = function(_, path)
    local style = require "runtime.sandbox.style"
    local family = style.shelf:resolve(style.define { fonts = { body = path }, layers = {} }).fonts.body
    assert(raster.has_font(family), "the font's own family is not found")
    local canvas, along = raster.canvas(60, 20), line.new { 0, 10, 30, 8, 60, 12 }
    for _, look in ipairs(LOOKS) do
      local text = raster.text(WORDS, require("runtime.stable").merged(look, { font = family, size = 9 }))
      assert(math.abs(text.width + text.height) < math.huge, "the text's size is not finite")
      text:boxes(along)
      canvas:halo(text, along, { color = "#fff", width = 1 })
      canvas:text(text, along, { color = "#000", weight = 0.1 })
    end
    canvas:pixels { width = 60, height = 20 }
    canvas:marks "svg"
    canvas:marks "pdf"
  end,
}

targets.curve = {
  seeds = given "0,0 1,1! 2e1,-3",
  try = function(input)
    local ok, curve = pcall(line.curve, input)
    assert(ok and curve:length() >= 0 or not ok and curve:find "curve", curve)
  end,
}

-- Few distinct coordinates make repeats, rows and circles likely.
targets.voronoi = {
  seeds = given(contents("LICENSE"):sub(1, 60)),
  try = function(input)
    local next_byte, points = reader(input), {}
    local scale, shift, levels = 2.0 ^ (next_byte(60) - 30), next_byte(3) * 100, next_byte(254) + 1
    local function coordinate()
      return (shift + next_byte(levels) / levels + (next_byte(7) == 7 and 2.0 ^ -next_byte(60) or 0)) * scale
    end
    for index = 1, #input // 4 + 1 do
      points[index] = { coordinate(), coordinate() }
    end
    local low, high = shift * scale, (shift + 1) * scale
    local diagram =
      require("fmap.voronoi").new { points = points, bounds = { low, low, high, high }, relax = next_byte(1) }
    local share = diagram:areas():mean() * #points / (scale * scale)
    assert(math.abs(share - 1) < 1e-4, "the cells do not sum to the box")
    local centres, _, edges = diagram:graphs()
    centres:cheapest { from = centres:positions() * 0 + 1 }
    edges:noisy(1, scale / 9)
    diagram:neighbors(diagram:cell_at(low, high))
    diagram:triangles()
  end,
}

local function random_problem(next_byte)
  local hex, count, allowed = next_byte(1) == 1, ({ 2, 3, 5, 9, 70, 140, 600 })[next_byte(6) + 1], {}
  local rules = { hex = hex, weights = {} }
  local function tile()
    return next_byte(7) * 73 % count + 1
  end
  for number = 1, count do
    rules.weights[number] = number < 10 and next_byte(3) or 1
  end
  for _, side in ipairs(hex and { "east", "southeast", "southwest" } or { "east", "south" }) do
    rules[side] = {}
    for index = 1, next_byte(15) do
      rules[side][index] = { tile(), tile() }
      allowed[side .. table.concat(rules[side][index], " ")] = true
    end
  end
  local options = { cols = next_byte(9) + 1, rows = next_byte(4) * 2 + 2, periodic = next_byte(1) == 1, attempts = 3 }
  options.order, options.force = ({ "fewest", "entropy", "rows" })[next_byte(2) + 1], next_byte(3) == 3
  options.constraints = {
    ({
      { kind = "count", tiles = tile(), min = next_byte(3), max = 3 + next_byte(9) },
      { kind = "separation", tiles = tile(), distance = next_byte(9) / 2 },
      { kind = "connected", tiles = { tile(), tile() } },
    })[next_byte(4) + 1],
  }
  options.wishes = { grid.new { cols = options.cols, rows = options.rows, value = next_byte(9) } }
  local solver = require("fmap.wfc").rules(rules):solver(options)
  for _ = 1, next_byte(3) do
    solver:pin(next_byte(options.cols - 1), next_byte(options.rows - 1), tile())
  end
  return solver, allowed
end

targets.wfc = {
  seeds = given(contents("LICENSE"):sub(1, 120)),
  try = function(input)
    local solver, allowed = random_problem(reader(input))
    local tiles = solver:solve() == "solved" and not solver:forced()[1] and solver:grids()
    for index = 0, tiles and (tiles.cols - 1) * tiles.rows - 1 or -1 do
      local col, row = index // tiles.rows, index % tiles.rows
      assert(allowed[("east%d %d"):format(tiles:get(col, row), tiles:get(col + 1, row))], "an illegal pair")
    end
  end,
}

return targets
