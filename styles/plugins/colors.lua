-- Colours for a layer that came from another style, mixed from those that this one has.
local hook = require("fmap.private").hook

-- Each is a colour or a key, or two of them and how far to go from the first to the second.
local RECIPES = {
  paper = { "#ffffff" },
  ink = { "#222222" },
  accent = { "ink", "#b03020", 0.7 },
  shade = { "ink", "paper", 0.3 },
  age = { "paper", "ink", 0.5 },
  table = { "ink" },
  sky = { "paper", "sea", 0.4 },
  mist = { "paper", "#ffffff", 0.5 },
  snow = { "paper", "#ffffff", 0.8 },
  sunlight = { "paper", "#ffffff", 0.6 },
  sea = { "paper", "#4f8fb0", 0.6 },
  deep = { "paper", "sea", 0.7 },
  shallows = { "paper", "sea", 0.3 },
  lake = { "shallows" },
  sea_ink = { "ink", "sea", 0.35 },
  river = { "sea_ink", "sea", 0.3 },
  road = { "ink", "accent", 0.5 },
  frontier = { "accent" },
  land = { "paper" },
  leaf = { "shade", "#74943a", 0.7 },
  pine = { "leaf", "sea_ink", 0.35 },
  marsh = { "leaf", "sea", 0.5 },
  meadow = { "leaf", "paper", 0.45 },
  sand = { "paper", "#d8a850", 0.7 },
  gold = { "sand" },
  rock = { "shade", "paper", 0.5 },
  roof = { "accent" },
  wood = { "shade", "sand", 0.5 },
}

hook("derive color", function(key, palette)
  local recipe = RECIPES[key]
  if recipe and recipe[2] then
    return require("lib.water").between(palette[recipe[1]], palette[recipe[2]], recipe[3])
  end
  return recipe and palette[recipe[1]]
end)
