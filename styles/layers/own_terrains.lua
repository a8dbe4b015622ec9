-- Terrains that no layer has symbols for: a wash of their own colour, stippled in the same.
---@private
local COVERS = require "data.covers"
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local survey = require "lib.survey"
local water = require "lib.water"

local WASH, STIPPLE_GAP = 0.3, 5

local function chosen(map)
  local list, drawn = {}, map.layout.kept.covers or {}
  for number, biome in ipairs(map.world.biome and not map.shown.biomes and map.world.biomes or {}) do
    if biome.color and biome.cover and not (COVERS[biome.cover] or drawn[biome.cover]) then
      local mask = map.world.biome:equals(number)
      if mask:peak() > 0 then
        list[#list + 1] = { name = biome.name, color = biome.color, mask = mask }
      end
    end
  end
  return list
end

local function wash(canvas, map, rings, dots, color)
  local deep = water.between(color, map.palette.ink, 0.45)
  canvas:fill(rings, { color = color, alpha = WASH })
  canvas:stroke(rings, { color = deep, width = 0.5, alpha = 0.45 })
  for _, x, y in dots:each() do
    canvas:fill(line.ellipse(x, y, 0.55, 0.45), { color = deep, alpha = 0.75 })
  end
end

return fmap.layer {
  name = "own_terrains",
  paint = function(map)
    for _, terrain in ipairs(chosen(map)) do
      local dry = terrain.mask:blur(2):min(survey.shore(map.world) / 3)
      local open = dry:above(0.7) * map.layout:clearance():above(1.5)
      local dots = noise.scatter { within = open, gap = STIPPLE_GAP, seed = map.random }
      wash(map.canvas, map, dry:contours(0.5), dots, terrain.color)
    end
  end,
  legend = function(map)
    local list = {}
    for index, terrain in ipairs(chosen(map)) do
      local function draw(pen)
        local box = line.new { -5.5, -3.2, 5.5, -3.2, 5.5, 3.2, -5.5, 3.2, -5.5, -3.2 }
        wash(pen.canvas, map, box, line.new { -3, -1, 0, 1.2, 3, -1 }, terrain.color)
      end
      list[index] = { name = terrain.name, draw = draw }
    end
    return list
  end,
}
