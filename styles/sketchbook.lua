-- A page from a sketchbook, made in passes that each read the last one's picture: colour, assets, then outline.
local filters, fmap, layers, line = require "filters", require "fmap", require "layers", require "fmap.line"
local signs = require "symbols.signs"
local survey = require "lib.survey"

local GROUNDS = {
  desert = "sand",
  marsh = "marsh",
  ice = "snow",
  ash = "rock",
  broadleaf = "leaf",
  jungle = "leaf",
  conifer = "leaf",
}

-- Flat colours with no line at all: the outline pass finds their edges.
local color = fmap.layer {
  name = "color",
  paint = function(map)
    local world, canvas, palette = map.world, map.canvas, map.palette
    canvas:fill(line.box(-10, -10, world.width + 20, world.height + 20), palette.sea)
    canvas:fill(survey.coast(world):blur(3):contours(-16), palette.shallows)
    canvas:fill(survey.rings_of(world.land), palette.land)
    for cover, key in pairs(GROUNDS) do
      canvas:fill(survey.cover(world, cover):blur(4):contours(0.5), { color = palette[key], alpha = 0.22 })
    end
    canvas:fill(survey.rings_of(world.lakes), palette.shallows)
  end,
}

local rivers = fmap.layer {
  name = "rivers",
  paint = function(map)
    for _, river in ipairs(map.world.rivers) do
      map.canvas:stroke(river.points, { color = map.palette.shallows, width = 1.15, pressure = river.widths })
    end
  end,
}

local function peak(pen, symbol)
  local random = pen.random
  local top = { random(-0.15, 0.15), -random(1.05, 1.3) }
  local function slope(x, y)
    return line.new({ top[1], top[2], x, y }):jag(0.1, random):jag(0.1, random)
  end
  local left, ridge, right = slope(-1, 0), slope(0.15, 0.15), slope(1, 0)
  pen:fill(line.join(left:reverse(), right, { 0.15, 0.15 }), "rock")
  if symbol.size > 17 then
    pen:fill(line.join(left:slice(0, 0.6):reverse(), ridge:slice(0, 0.62), { -0.14, top[2] + 0.4 }), "snow")
  end
  pen:fill(line.join(ridge:reverse(), right), "shade")
end

local function hill(pen)
  pen:fill("-1.1,0 -0.6,-0.5 0,-0.7 0.6,-0.5 1.1,0 0,0.1", "hill")
end

local function tree(crown, key)
  return function(pen)
    pen:fill(line.box(-0.13, -0.7, 0.26, 0.7), "shade")
    pen:fill(crown, pen.random:chance(0.6) and key or "lime")
  end
end

local ROUND, POINTED = tree(line.ellipse(0, -1.35, 0.95), "leaf"), tree({ -0.85, -0.4, 0, -2.7, 0.85, -0.4 }, "pine")

return fmap.style {
  palette = {
    paper = "#f6eed8",
    land = "#eee2b4",
    sea = "#b5d5d6",
    shallows = "#a2cdd6",
    leaf = "#7fae62",
    lime = "#b4cb76",
    pine = "#568a68",
    marsh = "#6fa690",
    sand = "#e6b456",
    hill = "#cbc488",
    rock = "#cbb9a0",
    shade = "#84746c",
    snow = "#ffffff",
    roof = "#cf6a48",
    ink = "#3b342f",
    accent = "#b23c2a",
    sea_ink = "#2f5868",
    road = "#7a5238",
    age = "#a87532",
    table = "#3a2f28",
  },
  fonts = { body = "Essays1743", title = "Essays1743" },
  pen = { wobble = 0.2 },
  layers = {
    color,
    rivers,
    layers.assets {
      rules = {
        {
          kind = "mountain",
          where = { elevation = { 0.34, 1 } },
          gap = 23,
          size = { by = "elevation", { 0.34, 11 }, { 0.9, 26 } },
          draw = peak,
        },
        { kind = "hill", where = { elevation = { 0.215, 0.33 } }, gap = 17, size = 7.5, draw = hill },
        { kind = "tree", where = { cover = "broadleaf", forest = { 0.5, 1 } }, gap = 8.4, size = 4.4, draw = ROUND },
        { kind = "tree", where = { cover = "jungle", forest = { 0.5, 1 } }, gap = 8.4, size = 4.8, draw = ROUND },
        { kind = "tree", where = { cover = "conifer", forest = { 0.5, 1 } }, gap = 8, size = 4.4, draw = POINTED },
      },
    },
    filters.crosshatch { below = 0.56 },
    filters.outline,
    filters.fractal_color,
    filters.coast_hatch,
    layers.roads,
    layers.canals,
    layers.own_features,
    layers.towns,
    layers.sea_life,
    filters.smudge,
    filters.splotches,
    layers.labels { halo = 1.6 },
    layers.compass { size = 70, draw = signs.north },
    layers.cartouche { title = { font = "title", size = 28, bold = true } },
    layers.scale { draw = signs.scale_bar },
    fmap.layer {
      name = "margin",
      priority = 100,
      place = function(map)
        map.layout.margin = 18
      end,
      paint = function() end,
    },
    filters.burn { strength = 0.55 },
    filters.torn_edges,
  },
}
