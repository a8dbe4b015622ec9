-- What keeps open country from looking blank: tufts of grass, stony heath, dunes, tundra, ice and ash.
local fmap, noise = require "fmap", require "fmap.noise"
local Pen = require "lib.pen"
local ground = require "symbols.ground"
local open_ground = require "lib.open_ground"
local plants = require "symbols.plants"
local steady = require "lib.steady"
local stock = require "lib.stock"
local survey = require "lib.survey"

return fmap.layer {
  name = "plains",
  options = {
    covers = { -- `patchy` leaves that share of the ground bare
      { cover = "grass", draw = plants.tuft, gap = 17, room = 7, patchy = 0.7 },
      { cover = "heath", draw = plants.scrub, gap = 17, room = 7, patchy = 0.6 },
      { cover = "desert", draw = ground.dune, gap = 19, room = 9, patchy = 0 },
      { cover = "tundra", draw = plants.tundra, gap = 17, room = 7, patchy = 0.25 },
      { cover = "ice", draw = plants.ice, gap = 17, room = 8, patchy = 0 },
      { cover = "ash", draw = plants.ash, gap = 11, room = 5, patchy = 0 },
    },
    sparse = false, -- leaves grass and heath bare
    flowers = false, -- palette keys, for grass in bloom
  },
  place = function(map)
    map.layout.kept.covers = {}
    for _, rule in ipairs(map.options.covers) do
      map.layout.kept.covers[rule.cover] = true
    end
  end,
  paint = function(map)
    local pen, random = Pen.new(map), map.random
    local clear, place = open_ground(map), stock.new(pen)
    if map.shown.mountains and map.world.elevation then
      clear = clear * map.world.elevation:resample({ like = clear }):below(0.34)
    end
    local patches = noise.field { like = clear, size = 50, octaves = 2, seed = random } * 1.1 + 0.5
    for _, rule in ipairs(map.options.covers) do
      local cover = survey.cover(map.world, rule.cover):resample { like = clear }
      if not (map.options.sparse and rule.patchy > 0.5) and cover:peak() > 0 then
        local within = cover:above(0.5) * clear:above(rule.room) * (rule.patchy > 0 and patches:above(rule.patchy) or 1)
        local flowers = rule.cover == "grass" and map.options.flowers or nil
        local draw = flowers and plants.flowers or rule.draw
        local search = { within = within, gap = rule.gap, squash = 1.5, seed = random:fork(rule.cover) }
        for _, x, y in noise.scatter(search):each() do
          if stock.admits(draw) then
            place(draw, steady.reseed(map, pen, x, y):integer(1, stock.VARIETIES), x, y, draw, flowers)
          else
            steady.draw(map, pen, { x = x, y = y }, draw, flowers)
          end
        end
      end
    end
  end,
  legend = function(map)
    local list = {}
    for _, rule in ipairs(map.options.covers) do -- a patchy cover is only texture
      if rule.patchy <= 0.5 and survey.cover(map.world, rule.cover):mean() > 0.004 then
        list[#list + 1] = { name = rule.cover, draw = rule.draw }
      end
    end
    return list
  end,
}
