local Folder = require "spec.support.folder"
local tiled = require "spec.support.tiled"

local function scattered(gid)
  return tiled.rows(16, 12, function(col, row)
    return col % 5 == 2 and row % 4 == 1 and gid or 0
  end)
end

describe("a map that goes back to Tiled", function()
  local folder = Folder.for_each_spec(tiled.add_ponds)

  local function drawn_alike(tileset)
    local cells, said = tiled.solve(folder, tileset, "-o a.png")
    assert.equal(0, tiled.difference(folder, "a"))
    return cells, said
  end
  local function edit(name, from, to)
    local text, count = folder:read(name):gsub(from, to)
    assert(count > 0, from)
    folder:write(name, text)
  end

  it("refers to the user's tileset from wherever it is written, and brings no sheet of its own", function()
    tiled.add_set(folder, "my art/set", tiled.ponds())
    folder:shell "mkdir -p maps/new"
    folder:fmap "tiles --seed 1 --set 'tileset=my art/set.tsx' -o maps/new/a.tmx -o maps/new/a.png"
    assert.matches('source="../../my art/set.tsx"', folder:read "maps/new/a.tmx", 1, true)
    assert.equal("a.png\na.tmx\n", folder:shell("ls maps/new").out)
    assert.equal(0, tiled.difference(folder, "maps/new/a"))
  end)

  it("follows a project's paths out of the example's folder, under the sandbox", function()
    tiled.add_set(folder, "art/set", tiled.ponds())
    tiled.add_map(
      folder,
      "maps/example.tmx",
      { tiled.two_ponds(), tilesets = '<tileset firstgid="1" source="../art/set.tsx"/>' }
    )
    local result = folder:shell 'cd maps && "$FMAP" tiles --seed 1 --set tileset=example.tmx -o a.tmx -o a.png'
    assert.equal(0, result.status, result.err)
    assert.equal(0, tiled.difference(folder, "maps/a"))
  end)

  it("is the same from a saved world", function()
    folder:fmap "tiles --seed 1 --set tileset=set.tsx -o a.tmx -o a.json"
    folder:fmap "a.json -o b.tmx"
    assert.equal(folder:read "a.tmx", folder:read "b.tmx")
  end)

  it("is drawn as Tiled draws it in all eight flips", function()
    edit("set.tsx", "<wangsets>", '<transformations hflip="1" vflip="1" rotate="1"/>%0')
    local cells = drawn_alike "set.tsx"
    for flips = 0, 7 do
      assert.is_true(tiled.uses(cells, tiled.GRASS | flips << 29) > 0, flips)
    end
  end)

  it("is drawn with its `trans` colour clear", function()
    folder:fmap "tiles --seed 1 --set tileset=set.tsx -o opaque.png"
    edit("set.tsx", "<image ", '%0trans="000000" ')
    drawn_alike "set.tsx"
    folder:shell "mv opaque.png a.png"
    assert.is_true(tiled.difference(folder, "a") > 0.05)
  end)

  it("keeps its layers' names, opacity, tint, visibility and properties", function()
    local mist, secrets = scattered(16), scattered(4)
    mist.name, mist.look = "Mist &amp; fog", 'opacity="0.5" tintcolor="#ff8080"'
    secrets.name, secrets.look = "Secrets", 'visible="0"'
    tiled.add_map(folder, "example.tmx", { tiled.two_ponds(), mist, secrets })
    edit("example.tmx", 'visible="0">', '%0<properties><property name="solid" type="bool" value="true"/></properties>')
    local cells = drawn_alike "example.tmx"
    assert.same({ "Floor", "Mist &amp; fog", "Secrets" }, cells.names)
    assert.is_true(tiled.uses(cells, 16, 2) > 0 and tiled.uses(cells, 4, 3) > 0)
    tiled.convert(folder, "a.tmx", "a.tmj")
    assert.same({ { name = "solid", type = "bool", value = true } }, folder:json("a.tmj").layers[3].properties)
  end)

  for _, order in ipairs { "right-down", "left-up" } do
    it("is drawn " .. order .. " where tiles are larger than cells, and offset", function()
      edit("set.tsx", "<image ", '<tileoffset x="-1" y="1"/>%0')
      local shape = ('orientation="orthogonal" renderorder="%s" tilewidth="3" tileheight="2"'):format(order)
      tiled.add_map(folder, "example.tmx", { tiled.two_ponds(), scattered(16 | tiled.D), shape = shape })
      drawn_alike "example.tmx"
    end)
  end

  it("keeps an embedded tileset's classes, animations and collision shapes", function()
    local tile = '<tile id="15" type="deep"><objectgroup><object id="1" x="1" y="1"><polygon points="0,0 2,0 2,2"/>'
      .. '</object></objectgroup><animation><frame tileid="15" duration="90"/></animation></tile>%0'
    edit("set.tsx", "<wangsets>", tile)
    tiled.add_map(folder, "example.tmx", { tiled.two_ponds() })
    tiled.convert(folder, "example.tmx", "embedded.tmx", "--embed-tilesets")
    tiled.convert(folder, "example.tmx", "embedded.tmj", "--embed-tilesets")
    for _, file in ipairs { "embedded.tmx", "embedded.tmj" } do
      drawn_alike(file)
      tiled.convert(folder, "a.tmx", "a.tmj")
      assert.same(folder:json("embedded.tmj").tilesets, folder:json("a.tmj").tilesets, file)
    end
  end)

  it("would be caught if a single cell were drawn otherwise", function()
    drawn_alike "set.tsx"
    edit("a.tmx", '("csv">%s*)%d+', "%10")
    assert.is_true(tiled.difference(folder, "a") > 0)
  end)
end)
