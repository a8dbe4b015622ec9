-- Input just past each limit of docs/limits.md is refused, under a cap on memory and processor time.
local Folder = require "spec.support.folder"
local raster = require "fmap.raster"

local CAPS = Folder.SANITISED and "--max-memory 400" or "--max-memory 180"
local CPU_CAP = Folder.SANITISED and "" or "ulimit -t 2; "

local function png(cols, rows)
  local function chunk(kind, data)
    local sum = 0xffffffff
    for _, byte in ipairs { (kind .. data):byte(1, -1) } do
      sum = sum ~ byte
      for _ = 1, 8 do
        sum = sum >> 1 ~ (sum & 1) * 0xedb88320
      end
    end
    return (">I4c4"):pack(#data, kind) .. data .. (">I4"):pack(sum ~ 0xffffffff)
  end
  return "\137PNG\r\n\26\n" .. chunk("IHDR", (">I4I4BBBBB"):pack(cols, rows, 8, 2, 0, 0, 0)) .. chunk("IDAT", "x")
end

local function noisy_sample()
  local function channel(seed)
    return require("fmap.noise").field({ cols = 400, rows = 400, size = 1.3, seed = seed }):above(0)
  end
  return raster.encode { red = channel(1), green = channel(2), blue = channel(3), alpha = channel(1) * 0 + 1 }
end

local function xml_tiles(count)
  local tiles = {}
  for number = 1, count do
    tiles[number] = ('<tile name="t%d" symmetry="F"/>'):format(number)
  end
  return "<set><tiles>" .. table.concat(tiles) .. "</tiles></set>"
end

local WORLD = [[{ "format": "fmap-world", "version": 1, "width": 1000, "height": 750,
  "recipe": { "fmap": "0.1.0", "script": "tolkien", "style": "tolkien", "seed": "1", "size": [%s] }, %s }]]

local function lua_case(name, code, words)
  return { name, "a.lua", "a.lua:1: " .. words, "a.lua", 'local line = require "fmap.line" ' .. code }
end

local STROKE = [[{ "format": "fmap-world", "version": 2, "width": 1000, "height": 750, "edited": { "before": {},
  "edits": [{ "id": "a", "brush": "land", "radius": 9, "points": [%s[1, 1] ] }] } }]]

-- A name, the arguments, words of the message, and the file to write first or the shell command that makes it.
local CASES = {
  { "a picture's side", "tolkien --size 100001x50000", "from 1 to 100000", status = 2 },
  { "a picture's pixels", "tolkien --size 30000x20000", "at most 400000000", status = 2 },
  { "a picture's shape", "tolkien --size 2000x100", "at most 10 times", status = 2 },
  { "seeds", "tolkien --seeds 1..2000000", "at most 1000000", status = 2 },
  { "a title", "tolkien --set title=" .. ("a"):rep(1001), "up to 1000 bytes", status = 2 },
  { "tile cells", "tiles --set cols=4097", "to 4096", status = 2 },
  { "polygons", "polygon_island --set cells=2000001", "from 1 to 2000000", status = 2 },
  { "a Lua file", "a.lua", "a.lua: this file is too large", shell = "truncate -s 17M a.lua" },
  { "a text file", "tolkien --set names=a.txt", "a.txt: this file is too large", shell = "truncate -s 65M a.txt" },
  { "an endless stream", "tolkien --set names=/dev/zero", "the limit is 64 MB" },
  { "a saved world", "a.json", "a.json: this file is too large", shell = "truncate -s 513M a.json" },
  { "a heightmap's file", "heightmap --set image=a.r16", "too large", shell = "truncate -s 513M a.r16" },
  { "a picture's file", "sketch --set image=a.png", "fmap: a.png: this file is", shell = "truncate -s 513M a.png" },
  { "a GeoJSON file", "a.geojson", "the limit is 256 MB", shell = "truncate -s 257M a.geojson" },
  { "a Tiled file", "a.tmx", "the limit is 64 MB", shell = "truncate -s 200M a.tmx" },
  { "a JPEG's side", "polygon_island --set cells=2000000 --size 65501x6551 --crop 0,0,65501,1 -o a.jpg", "65500" },
  { "a stroke", "tolkien --edits a.json", "the limit is 20000", "a.json", STROKE:format(("[1,1],"):rep(20000)) },
  lua_case("a resampled line", "line.new({ 0, 0, 1e6, 0 }):resample(0.01)", "a line has at most 16777216 points"),
  lua_case("dashes", "line.new({ 0, 0, 1e6, 0 }):dashes(0.4, 0.4)", "a line has at most 1000000 dashes"),
  lua_case(
    "joined lines",
    "local a = line.new({ 0, 0, 2e6, 0 }):resample(1) line.join(a, a, a, a, a, a, a, a, a)",
    "a line has at most 16777216 points"
  ),
  { "a name", "tolkien --set names=a.txt", "a.txt:2: this is too long", "a.txt", "Ab\n" .. ("a"):rep(1001) },
  { "landmarks", "tolkien --set landmarks=a.csv", "a.csv:2002", "a.csv", "kind,x,y\n" .. ("town,1,1\n"):rep(1e6) },
  { "JSON's nesting", "a.json", "nested too deeply", "a.json", ("["):rep(101) .. ("]"):rep(101) },
  { "JSON's nesting, by far", "a.json", "nested too deeply", "a.json", ("["):rep(1e6) },
  { "XML's nesting", "check a.xml", "a.xml:1: it is nested too deeply", "a.xml", ("<a>"):rep(1e6) },
  { "Lua's nesting", "a.lua", "a.lua:", "a.lua", "return " .. ("{"):rep(1e5) },
  { "a heightmap's pixels", "heightmap --set image=a.png", "80000000 in all", "a.png", png(9000, 9000) },
  { "a tile's pixels", "tiles --set tileset=set", "16777216 in all", "set/a.png", png(4097, 4096) },
  { "a sample's pixels", "overlap --set sample=a.png", "262144 in all", "a.png", png(513, 512) },
  { "patterns", "overlap --set sample=a.png", "too many patterns", "a.png", noisy_sample() },
  { "tiles", "check a.xml", "too many tiles", "a.xml", xml_tiles(4001) },
  {
    "a grid",
    "a.lua",
    "a.lua:1: the grid is too large",
    "a.lua",
    'require("fmap.grid").new { cols = 2e4, rows = 2e4 }',
  },
  {
    "a saved picture size",
    "a.json",
    "at most 400000000",
    "a.json",
    WORLD:format("99999, 75000", '"land": []'),
    status = 2,
  },
  {
    "a saved field that claims to be huge",
    "a.json",
    "elevation is damaged",
    "a.json",
    WORLD:format("8, 6", '"elevation": { "grid": { "cols": 16000, "rows": 16000, "step": 1, "data": "eJw=" } }'),
  },
}

describe("input past the limit on", function()
  for _, case in ipairs(CASES) do
    it(case[1] .. " is refused early", function()
      local folder <close> = Folder.new()
      folder:shell(case.shell or "true")
      local _ = case[4] and folder:write(case[4], case[5])
      local result = folder:shell(('%s"$FMAP" %s %s'):format(CPU_CAP, case[2], CAPS))
      assert.equal(case.status or 1, result.status, result.err)
      assert.is_truthy(result.err:find(case[3], 1, true), result.err)
    end)
  end
end)
