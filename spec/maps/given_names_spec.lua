local Folder = require "spec.support.folder"
local given = require "spec.support.given"
local rules = require "spec.support.rules"

-- Finds more and smaller things to name than a preset does, calls them all given, and makes some names long.
local ALL_GIVEN = [[
local fmap = require "fmap"
local LISTS = { "places", "realms", "regions", "lakes", "rivers", "roads" }
local give = fmap.pass { name = "give", needs = LISTS, gives = LISTS, run = function(world)
  local lists, count = {}, 0
  for _, list in ipairs(LISTS) do
    lists[list] = fmap.merged(world[list])
    for index = 1, #world[list], ({ rivers = 3, roads = 8 })[list] or 1 do
      count = count + 1
      local name = count %% 5 == 0 and "The Free and Ancient Marches " .. count or world[list][index].name
      lists[list][index] = fmap.merged(world[list][index], { given = true, name = name or "Salt Road " .. count })
    end
  end
  return lists
end }
local regions = { seas = 4, bays = 6, sea = { gap = 220, offshore = 25 }, bay = { offshore = 7, gap = 120 },
  islands = { most = 6, least_area = 40 }, forests = { most = 7, least_area = 300 } }
return fmap.map { extends = "%s", passes = { regions = regions, { give, after = "names" } } }]]

local LONG = {
  "Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch",
  "The Most Serene and Ancient Commonwealth of the Seven Rivers and Outer Isles",
  "Wyrm's <End> & the Marches of the North",
}

describe("a name that the user gave", function()
  local folder = Folder.for_each_spec()
  local function made(arguments)
    folder:fmap(arguments .. " --size 400x300 -o w.json --report r.json")
    return folder:json "w.json", folder:json "r.json"
  end
  local function all_drawn(arguments)
    local world, report = made(arguments)
    local problems, count = given.broken(world, report)
    assert.same({ {}, {}, {} }, { problems, rules.broken(world, report), report.warnings })
    return count, world, report
  end
  local function label_named(report, text)
    for _, label in ipairs(report.labels) do
      if label.text == text then
        return label
      end
    end
  end

  for seed, case in ipairs {
    { "tolkien", "tolkien" },
    { "narnia", "narnia" },
    { "mistborn", "mistborn" },
    { "narnia", "atlas" },
    { "tolkien", "sketchbook" },
  } do
    it("is drawn on its feature, whatever that is, in the style " .. case[2], function()
      folder:write("all.lua", ALL_GIVEN:format(case[1]))
      assert.is_true(all_drawn(("all.lua --seed %d --style %s"):format(seed, case[2])) > 50)
    end)
  end

  it("is drawn by the frame, among peaks, and for a pond", function()
    folder:write(
      "marks.csv",
      "name,kind,x,y,x2,y2,size\nEdgeton,town,36,380\nCornerhold of the Last March,castle,955,45\n"
        .. "Eyrie,tower,700,345\nThe Old Tooth,peak,500,200\nThe Spine,range,600,300,850,420\n"
        .. "The Short and Sullen Range of Grumm,range,400,560,440,600\nThe Pool of Tears,lake,620,560,,,4\n"
    )
    assert.equal(7, (all_drawn "tolkien --seed 5 --set landmarks=marks.csv"))
  end)

  it("is drawn for a realm smaller than its letters", function()
    local world = made "tolkien --seed 3"
    local x, y = world.places[1].x, world.places[1].y
    local ring = { { x - 9, y - 9 }, { x + 9, y - 9 }, { x + 9, y + 9 }, { x - 9, y + 9 }, { x - 9, y - 9 } }
    table.insert(world.realms, { name = "The Free City", given = true, x = x, y = y, rings = { ring } })
    folder:write("tiny.json", require("dkjson").encode(world))
    assert.equal(1, (all_drawn "tiny.json"))
  end)

  it("goes on several rows when it is long, and is still found whole", function()
    folder:write("names.txt", table.concat(LONG, "\n"))
    local count, _, report = all_drawn "tolkien --seed 3 --set names=names.txt -o a.svg -o a.html"
    local glyphs = label_named(report, LONG[2]).glyphs
    assert.same({ 3, true }, { count, glyphs[#glyphs][2] - glyphs[1][2] > 5 })
    local text = folder:shell([[xmllint --huge --xpath 'string(/*)' a.svg]]).out
    for _, name in ipairs(LONG) do
      assert.matches(name, text, 1, true)
    end
    assert.matches(LONG[2], folder:read "a.html", 1, true)
  end)

  it("keeps its rows, and stays on the page, where the user drags it", function()
    local world = made "tolkien --seed 3"
    local town = world.places[1]
    town.name, town.given, town.label = LONG[2], true, { 10, 600 }
    folder:write("moved.json", require("dkjson").encode(world))
    local glyphs = label_named(select(2, made "moved.json"), LONG[2]).glyphs
    local first, last = glyphs[1], glyphs[#glyphs]
    assert.is_true(first[1] > 31 and first[2] < 595 and last[2] > 600 and last[1] < 200)
  end)

  it("is not covered by the title", function()
    local function title_at(report)
      for _, label in ipairs(report.labels) do
        if label.kind == "title" then
          return label.glyphs[1][1], label.glyphs[1][2]
        end
      end
    end
    local world, report = made "tolkien --seed 3"
    local x, y = title_at(report)
    table.insert(world.regions, { kind = "bay", name = "Title Deep", given = true, x = x, y = y })
    folder:write("bay.json", require("dkjson").encode(world))
    local later_x, later_y = title_at(select(3, all_drawn "bay.json"))
    assert.is_true(math.abs(later_x - x) + math.abs(later_y - y) > 50)
  end)

  it("is left off a full map only with a warning, and one for them all", function()
    local names = {}
    for index = 1, 500 do
      names[index] = "Nether Wallop " .. index
    end
    folder:write("names.txt", table.concat(names, "\n"))
    local _, report = made "tolkien --seed 3 --set towns=500 --set names=names.txt"
    local dropped, lost = {}, {}
    for _, name in ipairs(report.dropped) do
      dropped[name] = true
    end
    for _, name in ipairs(names) do
      if not label_named(report, name) then
        lost[#lost + 1] = name
        assert.is_true(dropped[name], name)
      end
    end
    assert.is_true(#lost > 0 and #lost < 100, #lost)
    assert.equal(1, #report.warnings)
    assert.matches(('no room on the map for the names "%s"'):format(lost[1]), report.warnings[1], 1, true)
  end)
end)
