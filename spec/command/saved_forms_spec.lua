-- Files as people really save them give the same as clean ones, or a message that names the cause.
local Folder = require "spec.support.folder"
local grid, raster = require "fmap.grid", require "fmap.raster"

local PROBES = {
  names = [[
local fmap = require "fmap"
return fmap.map { extends = "tiny", passes = { { after = "island", fmap.pass {
  name = "probe", needs = { "given_names", "given_kinds" }, gives = {}, run = function(world)
    for _, name in ipairs(world.given_names) do
      io.write(name, world.given_kinds[name] and "=" .. world.given_kinds[name][1].kind or "", "/")
    end
    return {}
  end } } } }]],
  places = [[
local fmap, passes = require "fmap", require "passes"
local values = require "lib.description.values"
return fmap.map { style = "flat", params = { file = { default = "", file = true } }, passes = function(p)
  return { passes.landmarks { file = p.file }, fmap.pass {
    name = "probe", needs = { "facts", "description" }, gives = { "land" }, run = function(world)
      for _, entry in ipairs(world.description.entries) do
        local people = values.count(entry.population)
        io.write(entry.name or "?", entry.secret and "*" or "", people and "=" .. people or "")
        io.write(entry.distance_words and " " .. entry.distance_words or "", "/")
      end
      return { land = {} }
    end } }
end }]],
  heights = [[
local map = require("fmap").read_heights "a.r16"
io.write(("%dx%d %g %s"):format(map.values.cols, map.values.rows, map.values:peak(), map.missing ~= nil))]],
}

local function point(properties)
  return '{"type": "Feature",\n"properties": {'
    .. properties
    .. '},\n"geometry": {"type": "Point", "coordinates": [1, 2]}}'
end

describe("a file", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:add_tiny_map()
    for name, text in pairs(PROBES) do
      folder:write(name .. ".lua", text)
    end
  end)
  after_each(function()
    folder:remove()
  end)
  local NAMES, PLACES =
    "names.lua -q --seed 1 -o o.csv --set names=a.txt", "places.lua -q --seed 1 -o o.csv --set file=a.txt"
  local function read(command, text)
    folder:write("a.txt", text)
    local result = folder:fmap(command)
    return result.out, result.err
  end
  local function refused(command, text, ...)
    folder:write("a.txt", text)
    folder:refuses(command, 1, ...)
  end

  for form, case in pairs {
    ["has bullets"] = { "- Ash\n* Elm\n•\tOak\n", "Ash/Elm/Oak/" },
    ["is numbered"] = { "1. Ash\n2) Elm\n", "Ash/Elm/" },
    ["has one name with a number"] = { "Ash\n1. Legion\nElm\n", "Ash/1. Legion/Elm/" },
    ["has headings"] = { "# Mine\nYew\n## Towns\nAsh\n\nMarshes:\nElm\nOthers:\nOak\n", "Yew/Ash=town/Elm=marsh/Oak/" },
    ["is a Markdown table"] = { "| Name | Kind |\n|:--|--:|\n| Ash | city |\n", "Ash=city/" },
    ["is two tables joined"] = { "name,kind\nAsh,city\nname,kind\nElm,sea\n", "Ash=city/Elm=sea/" },
    ["has a title over one column"] = { "My world\nName\nAsh\n", "Ash/" },
    ["names its separator"] = { "sep=;\nAsh\nElm\n", "Ash/Elm/" },
    ["ends on a line of two"] = { "Ash, Elm, Oak\nYew, Fir\n", "Ash/Elm/Oak/Yew/Fir/" },
    ["has one line of several"] = { "Ash\nCorfe, Upper\nYew\nElm, Oak, Fir\n", "Ash/Corfe, Upper/Yew/Elm/Oak/Fir/" },
    ["has a name with two commas"] = { "Ash\nMilk, Honey, and Wine\nYew\n", "Ash/Milk, Honey, and Wine/Yew/" },
    ["has wide commas"] = { "北山，南湖、东村\n", "北山/南湖/东村/" },
    ["has a word processor's breaks"] = { "Ash\vElm\u{2028}Oak\n", "Ash/Elm/Oak/" },
    ["is UTF-16 with no mark"] = { "\x13\4>\4@\0040\4\n\0", "Гора/" },
  } do
    it("of names is read when it " .. form, function()
      assert.equal(case[2], (read(NAMES, case[1])))
    end)
  end

  for cause, text in pairs {
    ["a.txt:2: this is not a text file"] = "Aldham\nBrexley, Corfe\0",
    ["RTF file: save it as plain text"] = "{\\rtf1\\ansi\nAsh}",
    ["HTML file: it is a web page"] = "<!doctype html>\n<p>Ash",
    ["git lfs pull"] = "version https://git-lfs.github.com/spec/v1\n",
    ["save it as CSV"] = "PK\3\4\20\0\0\0[Content_Types].xml",
    ["looks like JSON"] = '[\n  "Ash",\n  "Elm"\n]',
  } do
    it("is not taken for names: " .. cause, function()
      refused(NAMES, text, cause)
    end)
  end

  for form, case in pairs {
    ["a table with comments and Ctrl-Z"] = { "name,kind\n# the north\nAsh,city\n\26", "Ash/" },
    ["a table in German"] = {
      "name;secret;population\nAsh;WAHR;12.500\nElm;FALSCH;1\u{202f}200\n",
      "Ash*=12500/Elm=1200/",
    },
    ["a table of floats"] = { "name,secret,population\nAsh,1.0,12500.000\n", "Ash*=12500.0/" },
    ["a table with spaced thousands"] = { "name,from,distance\nAsh\nElm,Ash,1 200 km\n", "Ash/Elm 1200 km/" },
    ["Lua from a page"] = { '```lua\nreturn {\n\u{a0}\u{a0}{ name = "Ash" },\n}\n```\n', "Ash/" },
    ["GeoJSON from a page"] = { "```json\n" .. point '"name": "Ash"' .. "\n```", "Ash/" },
    ["GeoJSON from Python"] = { point '"name": 1066.0, "area": NaN, "secret": "None"', "1066/" },
    ["GeoJSON from a table"] = { point '"Name ": "Moe\u{308}", "population": "300.000", "secret": "F"', "Moë=300000/" },
  } do
    it("describes a world as " .. form, function()
      assert.same({ case[2], "" }, { read(PLACES, case[1]) })
    end)
  end

  it("describes a world in a code page with --trust too", function()
    assert.equal("Moë/", (read(PLACES .. " --trust", 'return { { name = "Mo\235" } }')))
  end)

  for warning, text in pairs {
    ['a.txt:3: "Total" is left out'] = "name,population\nAsh,5\nTotal,5\n",
    ['a.txt:2: "#REF!" looks like a formula'] = "name\n#REF!\n",
    ["a.txt: there are no rows"] = "name,x,y\n",
    ['a.txt:3: the landmark "Elm" has "1.200 km"'] = "name,from,distance\nAsh\nElm,Ash,1.200 km\n",
    ['not a number, and is ignored: "Ash" ("a few")'] = point '"name": "Ash", "population": "a few"',
  } do
    it("gets the warning " .. warning, function()
      assert.matches(warning, select(2, read(PLACES, text)), 1, true)
    end)
  end

  for cause, text in pairs {
    ["a.txt:2: this is not whole JSON: 12,500 has a comma"] = point '"name": "Ash", "population": 12,500',
    ['a.txt:2: this is not whole JSON: "name" needs a colon'] = point '"name" "Ash"',
    ["a.txt:2: this is not whole JSON: 'Ash' is neither"] = point "\"name\": 'Ash'",
    ["a.txt:1: this is not whole JSON: NaN is neither"] = '{"cell": NaN}',
    ["a.txt:2: “ is a curly quote"] = 'return {\n{ kind = "city", name = “Ash” } }',
    ["a.txt:1: unexpected symbol near 'É'"] = "return { { name = Élan } }",
  } do
    it("is refused with " .. cause, function()
      refused(PLACES, text, cause)
    end)
  end

  it("that is missing is named, with a line only if that is the user's", function()
    for _, command in ipairs { "tolkien --set landmarks", "tiles --set pins", "sketch --set image" } do
      folder:refuses(command .. "=no.csv", 1, "fmap: cannot read no.csv: No such file")
    end
    folder:refuses("heights.lua", 1, "fmap: heights.lua:1: cannot read a.r16")
  end)

  for form, case in pairs {
    ["a grid from a spreadsheet"] = { "ncols,2\nnrows,2\n1,2.5\n3,4\n", "2x2 4 false" },
    ["a grid with commas between"] = { "ncols 3\nnrows 1\n1,2,30\n", "3x1 30 false" },
    ["a grid with its keys in another way"] = { "cellsize 5\nNODATA 9\nnrows 1\nncols 2\n9 4,5\n", "2x1 4.5 true" },
    ["a grid in UTF-16"] = { "\255\254" .. ("ncols 2\r\nnrows 1\r\n1 7\r\n"):gsub(".", "%0\0"), "2x1 7 false" },
    ["a picture"] = { raster.encode(grid.new { cols = 5, rows = 3 }), "5x3 0 false" },
  } do
    it("of heights is known by its content as " .. form, function()
      folder:write("a.r16", case[1])
      assert.equal(case[2], folder:fmap("heights.lua").out)
    end)
  end

  for cause, text in pairs {
    ['its cellsize on line 3 is "30m"'] = "ncols 2\rnrows 1\rcellsize 30m\r1 2\r",
    ["more than the 2x1 heights"] = "ncols 2\nnrows 1\n1,200 3.5\n",
    ["8 or 32 bits"] = ("\7"):rep(81),
  } do
    it("of heights is refused with " .. cause, function()
      folder:write("a.r16", text)
      folder:refuses("heights.lua", 1, cause)
    end)
  end

  it("of a web font is refused by name", function()
    folder:write("own.lua", 'return require("fmap").style { extends = "flat", fonts = { body = "Hand.WOFF2" } }')
    folder:refuses("tiny.lua --style own.lua", 1, "own.lua:1:", "Hand.WOFF2", "use its .ttf or .otf")
  end)

  it("of a tileset has a misspelt word or name pointed out", function()
    folder:tool(("cp -r '%s'/spec/compat/0.1/Paths* ."):format(Folder.ROOT))
    local solve = "tiles --seed 1 --set cols=3 --set rows=3 -o o.csv --set tileset="
    folder:write("Paths.xml", (folder:read("Paths.xml"):gsub("weight", "Weight", 1)))
    assert.matches('Paths.xml:3: left out: unknown attribute "Weight"', folder:fmap(solve .. "Paths.xml").err)
    folder:write("Paths.xml", '<tileset tilewidth="4"/>')
    folder:refuses(solve .. "Paths.xml", 1, "end its name with .tsx")
    folder:tool "mv Paths lawn; touch lawn/rules.lua.txt"
    assert.matches("lawn/rules.lua.txt is not read", folder:fmap(solve .. "lawn").err)
  end)

  it("of Tiled's may be named .json, and use a WebP picture in another folder", function()
    folder:write("a.png", raster.encode(grid.new { cols = 4, rows = 4 }))
    folder:tool "convert a.png a.webp"
    local set = '{"firstgid": 1, "tilewidth": 4, "tileheight": 4, "image": "../../a.webp"}'
    local map = '{"tiledversion": "1.8", "orientation": "orthogonal", "width": 2, "height": 2, "tilewidth": 4, '
      .. '"tileheight": 4, "tilesets": [%s], "layers": [{"type": "tilelayer", "data": [1, 1, 1, 1]}]}'
    folder:write("work/maps/a.json", map:format(set))
    folder:tool 'cd work/maps && "$FMAP" a.json --seed 1 --set cols=3 --set rows=1 -o a.tmx'
    assert.matches("1,1,1", folder:read "work/maps/a.tmx")
  end)
end)
