-- `shape`, `climate`, `mountains`, `forests` and `realms`. SEEDS=40 tries that many seeds.
local Folder = require "spec.support.folder"

local SEEDS = tonumber(os.getenv "SEEDS" or "") or 1
local PRESETS, PAGES = { "tolkien", "mistborn", "narnia" }, { "400x300", "300x420" }

local MEASURE = [[
local fmap, survey = require "fmap", require "lib.survey"
local function sides(part, page)
  local gaps = { part.left, part.top, page.width - part.right, page.height - part.bottom }
  local count = 0
  for _, gap in ipairs(gaps) do count = count + (gap < 4 and 1 or 0) end
  return count
end
local function parts(mask, page)
  local list = {}
  for _, part in ipairs(select(2, mask:components())) do
    list[#list + 1] = part.area > 600 and { area = part.area, sides = sides(part, page) } or nil
  end
  table.sort(list, function(a, b) return a.area > b.area end)
  return list
end
return fmap.map { extends = "%s", passes = { fmap.pass {
  name = "measure", needs = { "land", "elevation", "forest", "biome", "biomes" }, gives = { "measured" },
  run = function(world)
    local land = survey.land(world)
    local measured = { lands = parts(land, world), seas = parts(1 - land, world) }
    measured.mountains, measured.forests = world.elevation:above(0.34):mean(land), world.forest:mean(land)
    for _, cover in ipairs { "ice", "tundra", "desert", "jungle" } do
      measured[cover] = (survey.cover(world, cover) * world.elevation:below(0.3)):mean(land)
    end
    return { measured = measured }
  end,
} } }]]

local function make(turn, settings, description)
  local folder <close> = Folder.new()
  folder:write("m.lua", MEASURE:format(PRESETS[turn % 3 + 1]))
  folder:write("d.lua", description or "")
  local command = "m.lua --seed %d --size %s -o w.json --set %s"
  local result = folder:fmap(command:format(turn, PAGES[turn % 2 + 1], (settings:gsub(" ", " --set "))))
  local world = folder:json "w.json"
  return world.measured, world, result.err
end

local function total(parts, key)
  local sum = 0
  for _, part in ipairs(parts) do
    sum = sum + part[key]
  end
  return sum
end

local function is_one_island(m)
  return total(m.lands, "sides") == 0 and m.lands[1].area > 0.6 * total(m.lands, "area")
end

local SHAPES = {
  {
    "coast",
    function(m)
      return m.lands[1].sides > 0 and m.seas[1].sides > 0
    end,
  },
  { "island", is_one_island },
  { "continent", is_one_island },
  {
    "archipelago",
    function(m)
      return total(m.lands, "sides") == 0 and #m.lands >= 6 and m.lands[1].area < 0.4 * total(m.lands, "area")
    end,
  },
  {
    "peninsula",
    function(m)
      return m.lands[1].sides == 1 and m.seas[1].sides == 4
    end,
  },
  {
    "inland",
    function(m)
      return #m.seas == 0
    end,
  },
  {
    "inland_sea",
    function(m)
      return m.seas[1].area > 50000 and total(m.seas, "sides") == 0
    end,
  },
}

describe("a preset", function()
  for seed = 1, SEEDS do
    for number, shape in ipairs(SHAPES) do
      it(("has the shape %s, and the shares and realms asked for (%d)"):format(shape[1], seed), function()
        local turn = seed * #SHAPES + number
        local mountains, forests, realms = turn % 5 * 0.1, turn % 4 * 0.18, turn * 5 % 17
        local settings = ("shape=%s mountains=%g forests=%g realms=%d"):format(shape[1], mountains, forests, realms)
        local measured, world =
          make(turn, settings .. ({ "", " across=25miles", "", " across=3000miles" })[turn // 3 % 4 + 1])
        assert.is_true(shape[2](measured))
        assert.near(mountains, measured.mountains, 0.05)
        assert.near(forests, measured.forests, 0.05)
        assert.equal(realms, #world.realms)
      end)
    end
  end

  it("has the climate asked for", function()
    local cold, dry, poles = make(1, "climate=cold"), make(2, "climate=dry"), make(3, "climate=poles shape=inland")
    assert.is_true(cold.ice + cold.tundra > 0.2 and cold.desert + cold.jungle == 0)
    assert.is_true(dry.desert > 0.3 and dry.forests < 0.08, dry.desert .. " desert, " .. dry.forests .. " forest")
    assert.is_true(poles.ice > 0.02 and poles.desert > 0.02 and poles.jungle > 0.02)
    assert.is_true(make(4, "climate=tropical").jungle > 0.2)
  end)

  it("counts a description's realms, and says what gave way to it", function()
    local text =
      'return { { kind = "realm", name = "Aldmark", at = "east" }, { kind = "sea", name = "Grey", at = "west" } }'
    assert.equal(3, #select(2, make(6, "realms=3 landmarks=d.lua", text)).realms)
    local _, _, warnings = make(6, "realms=0 shape=inland landmarks=d.lua", text)
    assert.matches("realms, not 0", warnings)
    assert.matches("shape=inland gave way", warnings)
  end)
end)
