local Folder = require "spec.support.folder"
local grid, noise, raster = require "fmap.grid", require "fmap.noise", require "fmap.raster"
local tiles = require "spec.support.tiles"

local SOLVE = "tiles --seed 1 --set tileset=set --set cols=12 --set rows=12 -o a.csv "

describe("tile rules", function()
  local folder
  local function tile(name, ...)
    folder:write("set/" .. name, tiles.png { ... })
  end
  local function solved(options)
    folder:fmap(SOLVE .. (options or ""))
    return tiles.read_csv(folder:read "a.csv")
  end
  local function legal_pairs(options)
    local across, down = folder:fmap("check set " .. (options or "")).out:match "east: (%d+).-south: (%d+)"
    return across + down
  end
  local function checkerboard()
    tile("black.png", "k")
    tile("white.png", "w")
    folder:write(
      "set/rules.lua",
      'return { allow = { { "b*", "w*" } }, forbid = { { "black", "black" }, { "white", "white" } } }'
    )
  end
  before_each(function()
    folder = Folder.new()
  end)
  after_each(function()
    folder:remove()
  end)

  for kind, sockets in pairs { sampled = "nil", written = '"r-r-b b-g-g r-g-g r-g-r"' } do
    it("line up uneven " .. kind .. " edges pixel for pixel, through turns and mirrors", function()
      tile("a.png", "rrb", "gwg", "rgg")
      folder:write(
        "set/rules.lua",
        ("return { turns = true, mirror = true, tiles = { a = { sockets = %s } } }"):format(sockets)
      )
      assert.matches("^8 oriented", folder:fmap("check set").out)
      solved "-o a.png"
      local picture = raster.decode(folder:read "a.png")
      for along = 0, 35 do
        for seam = 3, 33, 3 do
          assert.equal(tiles.color_at(picture, seam - 1, along), tiles.color_at(picture, seam, along))
          assert.equal(tiles.color_at(picture, along, seam - 1), tiles.color_at(picture, along, seam))
        end
      end
    end)
  end

  it("skip clutter, order tiles by name, and ignore what is behind clear pixels", function()
    tile("Zed.PNG", "..", "..")
    tile("é tile.png", ",,", ",,")
    for _, name in ipairs { "Thumbs.db", ".DS_Store", "._a.png", "notes.txt" } do
      folder:write("set/" .. name, "junk")
    end
    assert.matches("Zed.*é tile", folder:fmap("check set").out)
    assert.equal(8, legal_pairs())
  end)

  it("are the same for every form of PNG", function()
    tile("a.png", "kkkk", "kwwk", "kwwk", "kkkk")
    folder:shell [[cd set; convert a.png PNG8:b.png
      convert a.png -depth 16 PNG48:c.png; convert a.png -interlace PNG d.png
      for bits in 1 2 4; do convert a.png -define png:color-type=0 -define png:bit-depth=$bits e$bits.png; done]]
    assert.equal(2 * 7 * 7, legal_pairs())
  end)

  it("take a tolerance, or a socket function", function()
    tile("a.png", "r")
    tile("b.png", "p")
    assert.equal(4, legal_pairs "--set tolerance=6")
    assert.equal(8, legal_pairs "--set tolerance=7")
    folder:write(
      "set/rules.lua",
      "return { socket = function(image, side) return image:pixel(0, 0) // 128 .. #side % 2 end }"
    )
    assert.equal(8, legal_pairs())
  end)

  it("read weights as people write them, and double a tile that is listed twice", function()
    for _, name in ipairs { "a", "b", "c", "d" } do
      tile(name .. ".png", "r")
    end
    folder:write(
      "set/rules.lua",
      'return { tiles = { "c", "c", a = { weight = "0,5" }, b = { weight = 0,05 }, d = { weight = 0 } } }'
    )
    assert.matches("a +0.5 .*b +0.05 .*c +2 .*d +0 ", folder:fmap("check set").out)
    folder:write("pins.csv", "col,row,tile\n3,4,d\n")
    solved "--set pins=pins.csv"
    assert.same({ "3,4,d" }, { folder:read("a.csv"):match "%d+,%d+,d" })
    assert.equal(1, select(2, folder:read("a.csv"):gsub(",d,", "")))
  end)

  it("keep a dead end at the edge, and fmap check names it and its cure", function()
    tile("a.png", "r")
    tile("stub.png", "g")
    folder:write(
      "set/rules.lua",
      'return { tiles = { a = { sockets = "x x x x" }, stub = { sockets = "x lone x x", weight = 9 } } }'
    )
    local found = 0
    for _, cell in ipairs(solved()) do
      assert.is_true(cell.tile == "a" or cell.col == 11)
      found = found + (cell.tile == "stub" and 1 or 0)
    end
    assert.is_true(found > 0)
    assert.matches(
      "nothing may lie east of stub: add a tile whose west socket is lone",
      folder:fmap("check set -o sheet.png").out
    )
    assert.is_truthy(raster.decode(folder:read "sheet.png"))
  end)

  it("exit 3 with a red picture of their own when there is no solution", function()
    checkerboard()
    folder:write("a.png", "earlier")
    folder:refuses(
      "tiles --set tileset=set --set cols=47 --set rows=47 --set periodic=true -o a.png",
      3,
      "no solution",
      "a.failed.png"
    )
    local picture = raster.decode(folder:read "a.failed.png")
    assert.equal(1, (picture.red - picture.green):peak())
    assert.equal("earlier", folder:read "a.png")
    local forced = folder:fmap "tiles --set tileset=set --set cols=3 --set rows=3 --set periodic=true --set force=true"
    assert.matches("no tile fits at %(%d,%d%), so one was forced", forced.err)
  end)

  it("name the two pins that clash", function()
    checkerboard()
    folder:write("pins.csv", "col,row,tile\n0,0,black\n5,5,black\n")
    solved "--set pins=pins.csv"
    folder:write("pins.csv", "col,row,tile\n1,1,black\n7,2,black\n")
    folder:refuses(
      SOLVE .. "--set pins=pins.csv",
      3,
      '"black" at (1,1) on line 2',
      '"black" at (7,2) on line 3',
      "both"
    )
  end)

  it("read pins as spreadsheets save them", function()
    tile("Café.png", "r")
    tile("b.png", "r")
    local function with(text)
      folder:write("pins.csv", text)
      folder:fmap(SOLVE .. "--set pins=pins.csv")
      return folder:read "a.csv"
    end
    local clean = with "col,row,tile\n1,2,Café\n3,4,b\n"
    assert.matches("1,2,Café", clean)
    for _, text in ipairs {
      "\239\187\191Col;Row;Tile;Variant\r\n3;4;B;0\r\n;;;\r\n1,0;2;CAFÉ;\r\n",
      'My pins\n\ntile\tcol\trow\tnote\n"Caf\233"\t 1\t2\t"two\nlines"\nb\t3\t4\t\n',
      "\255\254" .. ("sep=,\ncol,row,tile\n1,2,Caf\233\n3,4,b"):gsub(".", "%0\0"),
    } do
      assert.equal(clean, with(text))
    end
    for text, problem in pairs {
      ["col,row,tile\n1,2,b\n1.5,2,b"] = 'pins.csv:3: col "1.5" is not a whole number',
      ["col;row;tile\n1.000;2;b"] = 'pins.csv:2: col "1.000" could be',
      ["col,row,tile\n\n1,12,b"] = "pins.csv:3: column 1, row 12 is off the grid",
      ["col,row,tile\n1,1,Cafe"] = 'pins.csv:2: unknown tile "Cafe"',
      ['col,row,tile\n1,1,"b'] = "pins.csv:2: a quotation mark",
      ["1,1,b"] = "pins.csv:1: there is no header",
    } do
      folder:write("pins.csv", text)
      folder:refuses(SOLVE .. "--set pins=pins.csv", 1, problem)
    end
  end)

  it("name the file, the line and the cause of a fault", function()
    tile("a.png", "rr", "rr")
    tile("b.png", "rr", "rr")
    for text, problem in pairs {
      ["return {\n tiles = {\n a = {},\n b = { weight = -1 } } }"] = "rules.lua:4: a weight is a number from 0",
      ["return {\n tiles = {\n a = { socket = 1 } } }"] = 'rules.lua:3: unknown key "socket" (did you mean "sockets"?)',
      ['return {\n forbid = {\n { "a", "bb" } } }'] = 'rules.lua:3: unknown tile "bb"',
      ['return {\n tiles = { a = { sockets = "x x" } } }'] = "rules.lua:2: sockets are four words",
      ["return {\n\n tiles = {{ }"] = "rules.lua:3:",
    } do
      folder:write("set/rules.lua", text)
      folder:refuses(SOLVE, 1, problem)
    end
    folder:shell "rm set/rules.lua"
    for text, problem in pairs {
      ["<set>\n<tiles>\n</set>"] = "data.xml:3: this is not well-formed XML",
      ['<set><tiles>\n<tile name="a" weight="-2"/></tiles></set>'] = "data.xml:2: a weight",
      ['<set><tiles>\n\n<tile name="c"/></tiles></set>'] = "data.xml:3: there is no picture",
      ['<set><tiles><tile name="a"/></tiles><neighbors>\n<neighbor left="z"/></neighbors></set>'] = "l:2: unknown",
    } do
      folder:write("set/data.xml", text)
      folder:refuses(SOLVE, 1, problem)
    end
    folder:shell "rm set/data.xml"
    tile("0dd.png", "rrr")
    folder:refuses(SOLVE, 1, "0dd.png", "3x1", "2x2")
    folder:write("set/0dd.png", folder:read("set/a.png"):sub(1, 50))
    folder:refuses(SOLVE, 1, "0dd.png", "cannot read the PNG file")
  end)

  it("follow the XML format's eight orientations", function()
    tile("f.png", "rg", "bw")
    local pairs_written = ""
    for _, pair in ipairs { { 0, 4 }, { 4, 0 }, { 1, 5 }, { 5, 1 }, { 2, 7 } } do
      pairs_written = pairs_written .. ('<neighbor left="f %d" right="f %d"/>'):format(pair[1], pair[2])
    end
    folder:write(
      "set/data.xml",
      '<set><tiles><tile name="f" symmetry="F" weight="0,5"/></tiles><neighbors>'
        .. pairs_written
        .. "</neighbors></set>"
    )
    assert.equal(0, tiles.illegal(solved(), tiles.xml_judge(folder.path .. "/set/data.xml")))
  end)

  it("take more than 4,096 patterns of 5 by 5 in many colours", function()
    local function shades(seed)
      return (noise.field { cols = 48, rows = 48, size = 1.3, seed = seed } * 4 + 4):floor() / 8
    end
    local sample =
      { red = shades(1), green = shades(2), blue = shades(3), alpha = grid.new { cols = 48, rows = 48, value = 1 } }
    folder:write("s.png", raster.encode(sample))
    folder:fmap "overlap --seed 1 --set sample=s.png --set n=5 --set cols=16 --set rows=16 -o a.csv"
    local cells, kinds = tiles.read_csv(folder:read "a.csv"), {}
    for _, cell in ipairs(cells) do
      kinds[#kinds + 1], kinds[cell.tile] = not kinds[cell.tile] and cell.tile or nil, true
    end
    assert.is_true(#cells == 256 and #kinds > 60)
  end)

  it("start from `fmap new tileset`, and can be watched", function()
    folder:fmap "new tileset set"
    folder:refuses("new tileset set", 1, "already exists")
    assert.matches("tileset +set +local", folder:fmap("list").out)
    assert.equal("grass", solved("-o a.gif")[1].tile)
    assert.is_true(tonumber(folder:shell("identify a.gif | wc -l").out) > 20)
  end)

  for _, name in ipairs { "islands", "platformer", "town" } do
    it("of the shipped " .. name .. " solve, socket to socket", function()
      local sockets = {}
      for label, east, south, west, north in
        folder:fmap("check --all " .. name).out:gmatch "\n(%S+ ?%d?)  +%S+ +(%S+) (%S+) (%S+) (%S+)"
      do
        sockets[label:gsub(" $", "")] = { east, south, west, north }
      end
      local function of(cell)
        return sockets[cell.variant == 0 and cell.tile or cell.tile .. " " .. cell.variant]
      end
      for seed = 1, tonumber(os.getenv "SEEDS" or "") or 2 do
        folder:fmap(("tiles --seed %d --set tileset=%s -o a.csv"):format(seed, name))
        assert.equal(
          0,
          tiles.illegal(tiles.read_csv(folder:read "a.csv"), function(a, b, direction)
            return of(a)[direction] == of(b)[direction + 2]
          end)
        )
      end
    end)
  end
end)
