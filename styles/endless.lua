-- An ink map that depends on position alone, with no frame, so that windows can be laid side by side.
local fmap, layers, line = require "fmap", require "layers", require "fmap.line"
local survey = require "lib.survey"
local water = require "lib.water"
local widened = require "lib.widened"

local UNUSED = [[tints sea ripples coast farmland canals marshes plains forests sea_life compass cartouche scale border
  ageing]]
local TINTS = { broadleaf = "leaf", conifer = "pine", jungle = "pine", marsh = "marsh", desert = "sand" }

local ground = fmap.layer {
  name = "ground",
  paint = function(map)
    local world, canvas, palette = map.world, map.canvas, map.palette
    local coasts = survey.coastlines(world)
    canvas:fill(line.box(-10, -10, world.width + 20, world.height + 20), water.between(palette.paper, palette.sea, 0.4))
    for _, width in ipairs { 34, 20, 11, 5 } do
      canvas:stroke(coasts, { color = palette.sea, alpha = 0.16, width = width })
    end
    canvas:fill(survey.rings_of(world.land), palette.paper)
    for cover, color in pairs(TINTS) do
      canvas:fill(survey.cover(world, cover):blur(2):contours(0.4), { color = palette[color], alpha = 0.2 })
    end
    canvas:fill(survey.rings_of(world.lakes), water.between(palette.paper, palette.sea, 0.7))
    canvas:stroke(coasts, { color = palette.ink, width = 1.15 })
    canvas:stroke(survey.rings_of(world.lakes), { color = palette.ink, width = 0.8 })
  end,
}

local changes = {
  paper = widened(ground),
  rivers = widened(layers.rivers),
  roads = widened(layers.roads),
  mountains = widened(layers.assets),
  towns = widened(layers.towns),
  labels = widened(require "lib.anchored_labels"),
}
for name in UNUSED:gmatch "%S+" do
  changes[name] = false
end

return fmap.style { extends = "tolkien", layers = changes }
