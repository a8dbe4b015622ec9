-- Ornaments at given places, borders, landforms, looks for the user's own kinds, and a layer with a legend entry.
local fmap, layers, line = require "fmap", require "layers", require "fmap.line"

local cairns = fmap.layer {
  name = "cairns",
  paint = function(map)
    for _, cairn in ipairs(map.world.cairns or {}) do
      map.canvas:fill(line.ellipse(cairn.x, cairn.y, 4, 3), "#fefe00")
    end
  end,
  legend = function()
    return {
      {
        name = "heap of stones",
        draw = function(pen)
          pen:solid("-3,2! 0,-3 3,2!", { tint = "rock" })
        end,
      },
    }
  end,
}

local function bell(pen, feature)
  pen:write("Rung at " .. math.floor(feature.x), 0, 0, { size = 1.5 }, "#7020c0")
end

local function rose(pen)
  pen:fill("-90,0! 0,-90! 90,0! 0,90!", "#fe0080")
end

local function cliff(pen)
  pen:solid("-1,0! 0,-1! 1,0!", { tint = "rock" })
end

return fmap.style {
  extends = "tolkien",
  layers = {
    ageing = false,
    cartouche = { at = "northwest" },
    compass = { at = { 150, 210 }, size = 50, draw = rose },
    scale = { at = "south" },
    frontiers = { pattern = "-.+x|", color = "#00fefe", band = 4, tint = "gold" },
    landforms = { downs = false, fords = false, symbols = { cliffs = cliff } },
    own_features = { kinds = { fire = { fill = "#fe8000" }, bell = { draw = bell } } },
    labels = { kinds = { fire = { size = 9, color = "#008080" } } },
    { cairns, before = "towns" },
    { layers.legend { at = "east" }, after = "scale" },
  },
}
