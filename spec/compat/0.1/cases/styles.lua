-- Users' styles and the shipped ones, on saved worlds.
local expect = require "spec.compat.expect"
local at_least, near, words = expect.at_least, expect.near, expect.words

local cases = {
  {
    "pilgrims.json --style blue.lua -o a.svg",
    ["a.svg"] = {
      layers = expect.without({ "forests" }, { "mountains" }),
      layer = { paper = { fills = { ["#dfe8f0"] = at_least(1) } } },
      labels = { { text = "Highkeep", fill = "#202a44" } },
    },
  },
  {
    "pilgrims.json --style dusk.lua -o a.svg",
    ["a.svg"] = { layer = { halos = { fills = { ["#1c5f9a"] = 1 } } } },
  },
  { "pilgrims.json --style stones.lua --report a.json -o a.png", ["a.json"] = { tally = { stone = at_least(3) } } },
  {
    "ashfall.json --style versts.lua -o a.svg",
    ["a.svg"] = { layer = { scale = { texts = { "0", "Versts" } } }, per_map_unit = near(10, 0.1) },
  },
  {
    "mistborn --seed 1 --size 200x60 --style versts.lua -o a.svg",
    ["a.svg"] = { layer = { scale = { texts = { "0", "Versts" } } }, per_map_unit = near(10, 0.1) },
  },
  {
    "pilgrims.json --style quiet_realms.lua -o a.svg",
    ["a.svg"] = {
      labels = { { text = "Uldorn", fill = "#123456", ["letter-spacing"] = 0, ["font-size"] = expect.at_most(14) } },
    },
  },
  {
    "pilgrims.json --style own_hand.lua -o a.svg",
    prepare = [[cp "$(fc-match -f '%{file}' 'DejaVu Serif')" own.ttf]],
    ["a.svg"] = {
      labels = {
        { text = "Ysmora", ["font-family"] = expect.matching "DejaVu Serif" },
        { text = "Highkeep", ["font-family"] = expect.matching "Berenika" },
      },
    },
  },
  { -- Its trees are magenta, its paper takes out red, and its edge shows the table.
    "pilgrims.json --style art/own_art.lua -o a.png --report a.json",
    ["a.png"] = {
      hues = { magenta = at_least(50), cyan = at_least(500) },
      colors = { ["#2a1f17"] = at_least(5000) },
    },
    ["a.json"] = { tally = { tree = at_least(10) } },
  },
}

for _, style in ipairs { "tolkien", "mistborn", "narnia", "atlas", "sketchbook" } do
  cases[#cases + 1] = {
    ("hexes.json --style %s --size 400x100 -o a.png --report a.json"):format(style),
    ["a.png"] = { size = "400x100", shades = at_least(100) },
    ["a.json"] = { texts = words { "Sahrurâm", "Mazoum" } },
  }
end
for _, style in ipairs { "diorama", "diagram", "plain", "endless" } do
  cases[#cases + 1] = {
    ("ashfall.json --style %s -o a.png"):format(style),
    ["a.png"] = { size = "400x120", shades = at_least(20) },
  }
end

return cases
