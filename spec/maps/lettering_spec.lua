local Folder = require "spec.support.folder"

local PEAKS = { mountain = true, whitecap = true }

local function middle_of(glyphs)
  local x, y = 0, 0
  for _, box in ipairs(glyphs) do
    x, y = x + (box[1] + box[5]) / 2, y + (box[2] + box[6]) / 2
  end
  return x / #glyphs, y / #glyphs
end

local function count_near(report, label, kinds, reach)
  local count, x, y = 0, middle_of(label.glyphs)
  for _, symbol in ipairs(report.symbols) do
    if kinds[symbol.kind] and (symbol.x - x) ^ 2 + (symbol.y - y) ^ 2 <= reach ^ 2 then
      count = count + 1
    end
  end
  return count
end

describe("the great names", function()
  it("lie against their peaks and among their trees, and no realm's is dropped", function()
    local folder <close>, ranges, against = Folder.new(), 0, 0
    folder:fmap "tolkien --seeds 8809..8812 --size 400x300 -o w{seed}.json --report r{seed}.json"
    for seed = 8809, 8812 do
      local report, drawn = folder:json(("r%d.json"):format(seed)), {}
      for _, label in ipairs(report.labels) do
        drawn[label.text:upper():gsub("[\128-\255]", "")] = true
        if label.kind == "range" then
          ranges, against = ranges + 1, against + math.min(count_near(report, label, PEAKS, 25), 1)
        elseif label.kind == "forest" then
          assert.is_true(count_near(report, label, { tree = true }, 60) >= 10, label.text)
        end
      end
      for _, realm in ipairs(folder:json(("w%d.json"):format(seed)).realms) do
        assert.is_true(drawn[realm.name:upper():gsub("[\128-\255]", "")], realm.name)
      end
    end
    assert.is_true(ranges >= 8 and against >= ranges * 0.85, against .. " of " .. ranges)
  end)

  it("seldom come again in any language", function()
    local folder <close> = Folder.new()
    folder:write(
      "a.lua",
      [[
for _, name in ipairs { "elder", "fell", "foundry", "hearth", "meadow", "sunward" } do
  for _, kind in ipairs { "sea", "realm", "range", "forest" } do
    local counts, most = {}, 0
    for seed = 1, 200 do
      local namer = require("lib.namer").new(require("fmap.noise").random(seed))
      local made = namer:make(kind, require("data.languages." .. name))
      counts[made] = (counts[made] or 0) + 1
      most = math.max(most, counts[made])
    end
    print(name .. " " .. kind, most)
  end
end]]
    )
    local lines = 0
    for what, most in folder:fmap("a.lua").out:gmatch "(%a+ %a+)\t(%d+)" do
      lines = lines + 1
      assert.is_true(tonumber(most) <= 5, what .. " has one name " .. most .. " times in 200")
    end
    assert.equal(24, lines)
  end)
end)
