-- Woods, tree by tree. Inside a wood only crowns show; trunks show where nothing stands in front.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local Pen = require "lib.pen"
local room = require "lib.room"
local survey = require "lib.survey"
local trees = require "symbols.trees"

return fmap.layer {
  name = "forests",
  priority = 20,
  options = {
    gap = 4.9, -- between trees
    size = 3.6, -- the radius of a crown
    strays = 0.05, -- how thickly lone trees stand outside a wood
    broadleaf = trees.broadleaf,
    conifer = trees.conifer,
  },
  place = function(map)
    local world, options, random, stand = map.world, map.options, map.random, {}
    if not world.forest then
      return stand
    end
    local clear = room.clearance(map):min(room.dryness(world))
    local crown_clear = clear:warp(world.page, world.page - 1.3 * options.size)
    local free = clear:above(1.8) * crown_clear:above(options.size * 0.8) * room.in_frame(map)
    local fringe = world.forest:blur(8)
    local within = free * world.forest:max(fringe:step(0.02, 0.3) * options.strays * crown_clear:above(6))
    local spots = noise.scatter { within = within, gap = options.gap, squash = 1.2, step = options.gap / 3.2, seed = random }

    local canopy = grid.new { like = world.page }
    local pines = survey.cover(world, "conifer"):blur(9) - survey.cover(world, "broadleaf"):blur(9)
    for _, x, y in spots:each() do
      local species = pines:at(x, y) + random(-0.5, 0.5) * fringe:at(x, y) > 0 and "conifer" or "broadleaf"
      stand[#stand + 1] = map.layout:add_symbol { kind = "tree", x = x, y = y, species = species }
      canopy:stamp({ x, y }, options.gap * 0.75)
    end
    local thickness = canopy:blur(3.2)
    for _, tree in ipairs(stand) do
      tree.in_front = canopy:at(tree.x, tree.y + options.gap * 1.15) < 0.5
      tree.on_rim = tree.in_front or thickness:at(tree.x, tree.y) < 0.8
    end
    map.layout.taken = map.layout.taken:max(canopy * map.layout.BARRED)
    return room.back_to_front(stand)
  end,
  paint = function(map, stand)
    local pen, options = Pen.new(map), map.options
    for _, tree in ipairs(stand) do
      pen:at({ x = tree.x, y = tree.y, scale = options.size * map.random(0.84, 1.16) }, options[tree.species], tree)
    end
  end,
}
