-- A flat tint for each cell of a hexcrawl, cut by the real coast. A palette key with a terrain's name sets its colour.
local fmap, line = require "fmap", require "fmap.line"
local hexes = require "lib.hexes"
local survey = require "lib.survey"
local tints = require "lib.biome_tints"

return fmap.layer {
  name = "biomes",
  paint = function(map)
    local world, canvas, cells, rings_by_color = map.world, map.canvas, hexes.of(map), {}
    for _, hex in ipairs(cells.all) do
      if hex.ground then
        local color = tints.color(hex.ground, map.palette)
        rings_by_color[color] = rings_by_color[color] or {}
        table.insert(rings_by_color[color], cells.outline:move { x = hex.x, y = hex.y, scale = cells.width })
      end
    end
    local page = line.box(-10, -10, world.width + 20, world.height + 20)
    canvas:fill(page, map.palette.sea)
    canvas:clip(survey.rings_of(world.land))
    canvas:fill(page, map.palette.land)
    for color, rings in pairs(rings_by_color) do
      canvas:fill(rings, color)
    end
    canvas:pop()
  end,
}
