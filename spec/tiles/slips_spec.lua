local Folder = require "spec.support.folder"
local raster = require "fmap.raster"
local tiles = require "spec.support.tiles"

local POND = 'tiles = { pond = { weight = 2, sockets = "%s" } }'

local function uses(cells, name)
  local count = 0
  for _, cell in ipairs(cells) do
    count = count + (cell.tile == name and 1 or 0)
  end
  return count
end

describe("a modder's slip", function()
  local folder = Folder.for_each_spec()

  local function extend(parent, text)
    folder:write("mod/rules.lua", ('return {\n  extends = "%s",\n  %s\n}'):format(parent, text))
  end
  local function town_with_pond(text)
    folder:write("mod/pond.png", tiles.plain_png(64, 64))
    extend("town", text)
  end
  local function solved(tileset, options)
    local said = folder:fmap(("tiles --seed 1 --set tileset=%s -o a.csv %s"):format(tileset, options or "")).err
    return tiles.read_csv(folder:read "a.csv"), said
  end
  local function first_line(tileset)
    return folder:fmap("check " .. tileset).out:match "[^\n]*"
  end

  it("in a socket is named first, with the likely word, and the set still runs", function()
    town_with_pond(POND:format "out out otu out")
    assert.matches('rules.lua:3: the tile "pond" has the socket "otu".*did you mean "out"', first_line "mod")
    assert.matches('"otu"', select(2, solved "mod"))
  end)

  it("of a picture with no rule is named, with a rule to add, and the set still runs", function()
    town_with_pond ""
    local rule = first_line("mod"):match 'rules.lua:%d: the tile "pond" has no sockets.* add (pond = .*)'
    assert.matches('"pond" has no sockets', select(2, solved "mod"))
    town_with_pond(("tiles = { %s }"):format(rule))
    assert.not_matches("pond", first_line "mod")
  end)

  it("that leaves no solution fails in `check` as in `tiles`", function()
    extend("town", 'constraints = { { count = "keep", min = 1000 } }')
    assert.same({ 3, 3 }, { folder:run("check mod").status, folder:run("tiles --set tileset=mod").status })
  end)

  it("cannot lose the parent's constraints by adding one", function()
    town_with_pond(POND:format "out out out out" .. ', constraints = { { count = "pond", max = 3 } }')
    local cells = solved "mod"
    assert.equal(1, uses(cells, "keep"))
    assert.near(2, uses(cells, "pond"), 1)
  end)

  it("may replace a constraint on the same tiles, or clear them all", function()
    extend("town", 'constraints = { { count = "keep", min = 2, max = 2 } }')
    local cells = solved "mod"
    assert.equal(2, uses(cells, "keep"))
    assert.near(2, uses(cells, "market"), 1)
    extend("town", "constraints = {}")
    assert.is_true(uses(solved "mod", "keep") > 2)
  end)

  it("likewise adds to `allow` and `forbid`, replaces, or clears", function()
    for _, name in ipairs { "r", "g", "b" } do
      folder:write(("base/%s.png"):format(name), tiles.png { name })
    end
    folder:write("base/rules.lua", 'return { allow = { { "r", "g" } }, forbid = { { "b", "b" } } }')
    for text, count in pairs {
      [""] = 4,
      ['allow = { { "g", "b" } }'] = 6,
      ['forbid = { { "r", "r" } }'] = 3,
      ['allow = { { "b", "b" } }'] = 5,
      ['forbid = { { "r", "g" } }'] = 2,
      ['forbid = { { "g", "r" } }'] = 2,
      ["allow = {}"] = 2,
      ["forbid = {}"] = 5,
    } do
      extend("base", text)
      assert.equal(count, tonumber(folder:fmap("check mod").out:match "west to east: (%d+)"), text)
    end
  end)

  it("in a terrain's cover is named, with the likely word", function()
    extend("hexes", 'terrains = { swamp = { color = "#6b5a8a", like = "forest", cover = "marhs" } }')
    assert.matches('rules.lua:3: unknown cover "marhs".*did you mean "marsh"', first_line "mod")
  end)

  it("of a terrain with no masks is named, with how to get some", function()
    extend("hexes", 'terrains = { swamp = { color = "#6b5a8a", share = 0.12 } }')
    assert.matches('rules.lua:3: no mask has the terrain swamp.*like = "forest"', first_line "mod")
  end)

  it("of a terrain that no style knows still shows in every style, in its colour", function()
    for _, color in ipairs { "ff00ff", "00ff00" } do
      extend("hexes", ('terrains = { lava = { color = "#%s", like = "forest", share = 0.2 } }'):format(color))
      folder:fmap(("hex_wfc --seed 1 --set tileset=mod --set cols=20 --size 400x300 -o %s.json"):format(color))
    end
    local function greens(color, style)
      folder:fmap(("%s.json --style %s --size 400x300 -o a.png"):format(color, style))
      return raster.decode(folder:read "a.png").green
    end
    local styles = folder:shell(("ls '%s/styles'"):format(Folder.ROOT)).out
    for style in styles:gmatch "(%w+)%.lua" do
      local greener = (greens("00ff00", style) - greens("ff00ff", style)):above(0.04):mean()
      assert.is_true(greener > 0.03 and greener < 0.4, style .. " " .. greener)
    end
    assert.matches("tolkien", styles)
  end)

  it("is not buried: `check` sums up, and lists the rest on request", function()
    local short, full = folder:fmap("check hexes").out, folder:fmap("check hexes --all").out
    local function lines(text)
      return select(2, text:gsub("\n", ""))
    end
    assert.is_true(lines(short) < 15 and lines(full) > 100)
    assert.matches("--all", short, 1, true)
  end)

  it("of edges that nearly match gets the setting that frees them, also on exit 3", function()
    folder:write("set/grass.png", tiles.png { "gg", "gg" })
    folder:write("set/lava.png", tiles.png { "rp", "rp" })
    local before, said = solved "set"
    assert.equal(0, uses(before, "lava"))
    local cure = said:match "1 of 2 tiles cannot be placed.*(%-%-set tolerance=%d+) frees them all"
    folder:shell "rm set/grass.png"
    local failed = folder:run "tiles --set tileset=set"
    assert.equal(3, failed.status)
    assert.matches("no solution[^\n]*" .. cure:gsub("%-", "%%-"), failed.err)
    assert.equal(24 * 18, uses(solved("set", cure), "lava"))
  end)

  tiles.with_data(it, pending)("of too many samples for the outside islands gets the number that frees them", function()
    local path = tiles.DATA .. "/png-tilesets/islands"
    local cure = select(2, solved(path)):match "cannot be placed.*(%-%-set %a+=%d+) frees them all"
    assert.not_matches("cannot be placed", (select(2, solved(path, assert(cure)))))
  end)

  it("of a folder that holds one sheet is told how to cut it", function()
    folder:write("set/all.png", tiles.plain_png(96, 48))
    local _, said = solved "set"
    assert.matches("%-%-set tileset=set/all.png.*%-%-set tile_size=.*tile_size=48", said)
  end)

  it("of a sample saved as JPEG is told why the result repeats", function()
    folder:write("sample.png", tiles.png { "rrgg", "rrgg", "bbww", "bbww" })
    local command = "overlap --seed 1 --set cols=8 --set rows=8 --set n=2 --set sample=sample."
    assert.not_matches("repeat", folder:fmap(command .. "png -o sample.jpg").err)
    assert.matches("sample.jpg: JPEG blurs.*will repeat.*PNG", folder:fmap(command .. "jpg -o a.png").err)
  end)
end)
