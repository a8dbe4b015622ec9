local Folder = require "spec.support.folder"
local tiled = require "spec.support.tiled"

describe("a faulty Tiled file", function()
  local folder
  before_each(function()
    folder = Folder.new()
    tiled.add_set(folder, "set", tiled.ponds())
    tiled.add_map(folder, "map.tmx", { tiled.two_ponds() })
  end)
  after_each(function()
    folder:remove()
  end)

  local function edit(name, from, to)
    local text, count = folder:read(name):gsub(from, to)
    assert(count > 0, from)
    folder:write(name, text)
  end
  local function refused(tileset, ...)
    for _, command in ipairs { "tiles --set tileset=", "check " } do
      assert.not_matches("%.lua", folder:refuses(command .. tileset, 1, ...).err)
    end
  end

  it("has a missing picture named, with where to put it", function()
    tiled.convert(folder, "set.tsx", "set.tsj")
    folder:shell "rm set.png"
    refused("set.tsx", "set.tsx:2:", 'cannot find the picture "set.png"', "put it at set.png")
    refused("map.tmx", "set.tsx:2:", 'cannot find the picture "set.png"', "correct the path in Tiled")
    refused("set.tsj", "set.tsj", 'cannot find the picture "set.png"')
    tiled.add_set(folder, "set", tiled.ponds { is_collection = true })
    folder:shell "rm set_3.png"
    refused("set.tsx", "set.tsx:5:", 'cannot find the picture "set_3.png"')
  end)

  it("has a missing tileset named, and a picture that is none", function()
    folder:write("set.png", "GIF89a")
    refused("map.tmx", "set.png", "PNG")
    folder:shell "rm set.tsx"
    refused("map.tmx", "map.tmx:2:", 'cannot find the tileset "set.tsx"', "put it at set.tsx")
  end)

  it("has an unknown encoding or compression named, with the setting to change", function()
    edit("map.tmx", '"csv"', '"hex"')
    refused("map.tmx", "map.tmx:4:", 'the encoding "hex" is unknown', "set Tile Layer Format to CSV")
    edit("map.tmx", '"hex"', '"base64" compression="lzma"')
    refused("map.tmx", "map.tmx:4:", 'the compression "lzma" is unknown', "set Tile Layer Format to CSV")
  end)

  it("has damaged layers named", function()
    edit("map.tmx", '">1,1,', '">1,')
    refused("map.tmx", "map.tmx:4:", "holds 191 tiles, and its size needs 192", "save it again")
    edit("map.tmx", '">1,', '">1,x,')
    refused("map.tmx", "map.tmx:4:", '"x" is no tile')
    for _, format in ipairs { "zlib", "gzip", "zstd" } do
      tiled.add_map(folder, "map.tmx", { tiled.two_ponds(), format = format })
      edit("map.tmx", "\n[^\n<]+\n</data>", "</data>")
      refused("map.tmx", "map.tmx:4:", format .. " data is damaged")
    end
  end)

  it("with no terrains is told how to get some", function()
    edit("set.tsx", "<wangtile.-/>", "")
    refused("set.tsx", "set.tsx:4:", '"Ground" has no terrains', "mark the tiles")
    edit("set.tsx", "<wangsets>.*</wangsets>", "")
    refused("set.tsx", "set.tsx:1:", "no terrain set", "Terrain Sets view", "example map")
  end)

  it("whose terrains all have no probability is told so", function()
    edit("set.tsx", 'probability="1"', 'probability="0"')
    refused("set.tsx", "set.tsx", "every tile has a weight of 0", "Probability above 0")
  end)

  it("has a tile or a terrain that is not there named", function()
    edit("map.tmx", '">1,', '">40,')
    refused("map.tmx", "map.tmx", 'the tile 39 of "set", which is not there')
    edit("set.tsx", "0,2,0,2,0,2,0,2", "0,3,0,2,0,2,0,2")
    refused("set.tsx", "set.tsx:22:", "the tile 15 needs eight terrains from 0 to 2")
  end)

  it("is refused by name when it is staggered", function()
    edit("map.tmx", "orthogonal", "staggered")
    refused("map.tmx", "map.tmx:1:", "isometric (staggered)", "make it orthogonal")
  end)

  it("is refused when it has no blocks of the size asked for", function()
    tiled.add_map(folder, "map.tmx", { { { 1, 1 }, { 1, 1 } } })
    refused("map.tmx --set n=3", "map.tmx", "use a smaller n")
    edit("map.tmx", "orthogonal", "hexagonal")
    refused("map.tmx --set n=2", "map.tmx", "hexes have no blocks")
  end)

  it("is refused when it is another program's", function()
    folder:write("other.json", '{ "levels": [] }')
    folder:write("other.tsx", "<div/>")
    refused("other.json", "other.json", "not a map or a tileset of Tiled's")
    refused("other.tsx", "other.tsx", "not a map or a tileset of Tiled's")
  end)
end)
