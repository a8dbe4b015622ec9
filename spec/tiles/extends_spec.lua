local Folder = require "spec.support.folder"
local tiled = require "spec.support.tiled"
local docs = require "spec.support.docs"

describe("a rules file that extends a Tiled file", function()
  local folder = Folder.for_each_spec(tiled.add_ponds)

  local function rules(text, base)
    folder:write("mine.lua", ('return {\n  extends = "%s",\n  %s\n}'):format(base or "set.tsx", text))
  end
  local function solved(text, base)
    rules(text, base)
    return tiled.solve_terrains(folder, "mine.lua", tiled.size(40))
  end
  local function add_flowers()
    local set = tiled.ponds { more = '<tile id="16" type="flowers"/>' }
    set.marks[17] = set.marks[1]
    tiled.add_set(folder, "set", set)
  end

  it("sets shares, and the map still refers to the Tiled file", function()
    assert.near(0.75, tiled.cover(solved "terrains = { Water = { share = 0.75, size = 10 } }", 2), 0.05)
    assert.matches('source="set.tsx"', folder:read "a.tmx")
  end)

  it("weighs and bans a tile by its id or its class", function()
    add_flowers()
    for _, key in ipairs { "[16]", '["16"]', "flowers" } do
      local cells = solved(("tiles = { %s = { weight = 3 } }"):format(key))
      assert.near(3, tiled.uses(cells, 17) / tiled.uses(cells, tiled.GRASS), 0.6, key)
      assert.equal(0, tiled.uses(solved(("tiles = { %s = false }"):format(key)), 17), key)
    end
  end)

  it("lets a tile's own weight stand over its terrain's", function()
    add_flowers()
    local cells = solved "tiles = { Grass = { weight = 3 }, [16] = { weight = 1 } }"
    assert.near(3, tiled.uses(cells, tiled.GRASS) / tiled.uses(cells, 17), 0.6)
  end)

  it("names a tile of a collection by its picture", function()
    tiled.add_set(folder, "set", tiled.ponds { is_collection = true })
    assert.is_true(tiled.uses(solved "", 2) > 0)
    assert.equal(0, tiled.uses(solved "tiles = { set_1 = false }", 2))
  end)

  it("keeps borders, counts, distances and forbidden pairs", function()
    add_flowers()
    local cells = solved [[
      border = { all = "Water" },
      forbid = { { "flowers", { 1, 2, 3, 4, 6, 8, 9, 12 } } },
      constraints = { { count = "flowers", min = 4, max = 6 }, { separate = 16, distance = 5 } },]]
    local flowers = {}
    for _, cell in ipairs(cells) do
      assert.is_true(cell[1] == tiled.WATER or cell.col % 39 > 0 and cell.row % 39 > 0)
      for _, other in ipairs(cell[1] == 17 and flowers or {}) do
        assert.is_true((cell.col - other.col) ^ 2 + (cell.row - other.row) ^ 2 >= 25)
      end
      flowers[#flowers + 1] = cell[1] == 17 and cell or nil
    end
    assert.near(5, #flowers, 1)
    for pair in pairs(tiled.pairs_in(cells)) do
      assert.is_truthy(not pair:find "17|" or pair:find "^1|" or pair:find "|1|", pair)
    end
  end)

  it("joins all of a path into one network", function()
    tiled.add_set(
      folder,
      "set",
      { kind = "edge", colors = { "Grass", "Dirt road" }, marks = tiled.markings("edge", { 1, 2 }) }
    )
    assert.is_true(#tiled.paths(solved "", 2) > 1)
    local paths = tiled.paths(solved 'constraints = { { connect = "Dirt road" } }', 2)
    assert.is_true(#paths == 1 and #paths[1] > 100, #paths)
  end)

  it("puts a tile `where` it says", function()
    add_flowers()
    local cells = solved "tiles = { flowers = { where = function(x) return x:below(0.5) end } }"
    local eastern = tiled.count(cells, function(cell)
      return cell[1] == 17 and cell.col >= 20
    end)
    assert.is_true(eastern == 0 and tiled.uses(cells, 17) > 30, eastern)
  end)

  it("multiplies an example's frequencies, and bans its tiles", function()
    local random = require("fmap.noise").random(1)
    tiled.add_map(
      folder,
      "example.tmx",
      { tiled.rows(20, 20, function()
        return ({ 2, 2, 3, 3, 4, 4 })[math.ceil(random() * 20)] or 1
      end) }
    )
    local usual = tiled.solve(folder, "example.tmx", tiled.size(60))
    rules("tiles = { [1] = { weight = 3 }, [2] = { weight = 0.25 }, [3] = false }", "example.tmx")
    local cells = tiled.solve(folder, "mine.lua", tiled.size(60))
    assert.near(3, tiled.uses(cells, 2) / tiled.uses(usual, 2), 0.8)
    assert.near(0.25, tiled.uses(cells, 3) / tiled.uses(usual, 3), 0.15)
    assert.equal(0, tiled.uses(cells, 4))
  end)

  it("gives `n`, and names tiles of several tilesets by NAME:id", function()
    tiled.add_set(folder, "things", tiled.ponds())
    local rows = tiled.two_ponds()
    rows[10][3] = 17
    local tilesets = '<tileset firstgid="1" source="set.tsx"/><tileset firstgid="17" source="things.tsx"/>'
    tiled.add_map(folder, "example.tmx", { rows, tilesets = tilesets })
    local wanted = tiled.solve(folder, "example.tmx", tiled.size(40) .. "--set n=2")
    assert.is_true(tiled.uses(wanted, 17) > 0)
    rules("n = 2", "example.tmx")
    assert.same(wanted, (tiled.solve(folder, "mine.lua", tiled.size(40))))
    assert.equal(0, tiled.uses(solved('n = 2, tiles = { ["things:0"] = false }', "example.tmx"), 17))
  end)

  it("reaches a project's files from its own folder, under the sandbox", function()
    tiled.add_set(folder, "art/set", tiled.ponds())
    tiled.add_map(
      folder,
      "maps/example.tmx",
      { tiled.two_ponds(), tilesets = '<tileset firstgid="1" source="../art/set.tsx"/>' }
    )
    for _, extends in ipairs {
      '"../art/set.tsx"',
      '"../maps/example.tmx"',
      '"../art/set.png", tile_size = 4, spacing = 1, margin = 2, samples = 4',
    } do
      folder:write("mod/rules.lua", ("return { extends = %s }"):format(extends))
      assert.is_true(tiled.uses(tiled.solve_terrains(folder, "mod", "-o a.png"), tiled.GRASS) > 0, extends)
      assert.equal(0, tiled.difference(folder, "a"), extends)
    end
  end)

  it("opens no other file beside the one that it extends", function()
    folder:write("art/notes.txt", "private")
    tiled.add_set(folder, "art/set", tiled.ponds())
    local text = 'return { extends = "../art/set.tsx", subset = require("fmap").read_text("art/notes.txt") }'
    folder:write("mod/rules.lua", text)
    assert.not_matches("private", folder:refuses("tiles --set tileset=mod", 1, "notes.txt").err)
    folder:refuses("tiles --trust --set tileset=mod", 1, '"private"')
  end)

  it("can require fmap's modules with --trust as without", function()
    rules 'tiles = { [0] = { weight = #require("lib.tiles.joins").sides() } }'
    assert.same(tiled.solve(folder, "mine.lua"), (tiled.solve(folder, "mine.lua", "--trust")))
    rules "tiles = = {}"
    folder:refuses("tiles --trust --set tileset=mine.lua", 1, "mine.lua:3: unexpected symbol")
  end)

  it("may be extended in its turn", function()
    add_flowers()
    folder:write("wet/rules.lua", 'return { extends = "../set.tsx", terrains = { Water = { share = 0.7 } } }')
    folder:write("bare/rules.lua", 'return { extends = "wet", tiles = { flowers = false } }')
    local cells = tiled.solve_terrains(folder, "bare", tiled.size(40))
    assert.near(0.7, tiled.cover(cells, 2), 0.05)
    assert.equal(0, tiled.uses(cells, 17))
  end)

  it("has its slips named, with their line", function()
    for text, cause in pairs {
      ["terrains = { Watter = { share = 0.5 } }"] = 'did you mean "Water"',
      ["terrains = { Water = { share = 50 } }"] = "a share is from 0 to 1",
      ["terrains = { Water = { shares = 0.5 } }"] = 'did you mean "share"',
      ["tiles = { [99] = false }"] = 'unknown tile "99"',
      ['tiles = { ["*"] = false }'] = "no tile is left",
      ['tiles = { ["*"] = { weight = 0 } }'] = "every tile has a weight of 0",
      ["turns = true"] = "`turns` cannot be used here",
    } do
      rules(text)
      folder:refuses("tiles --set tileset=mine.lua", 1, "mine.lua:3:", cause)
    end
    rules("", "sett.tsx")
    folder:refuses("tiles --set tileset=mine.lua", 1, "mine.lua:2:", "sett.tsx")
  end)

  it("works as the manual shows", function()
    folder:write("calm.lua", docs.blocks("docs/tiled.md", "lua", "Adding rules")[1])
    local result = folder:shell(docs.as_script(docs.blocks("docs/tiled.md", "sh", "Adding rules")[1]))
    assert.equal(0, result.status, result.err)
    local cells, BOAT, VILLAGE = tiled.cells(folder:read "calm.tmx"), 17, 15
    assert.equal(0, tiled.uses(cells, BOAT))
    assert.near(2, tiled.uses(cells, VILLAGE), 1)
    assert.same({ "Ground", "Rivers", "Features" }, tiled.cells(folder:read "calm_world.tmx").names)
  end)
end)
