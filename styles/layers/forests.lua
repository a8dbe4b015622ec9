-- Woods, tree by tree. Inside a wood only crowns show; trunks show where nothing stands in front.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local fine = require "lib.fine"
local remembered = require "lib.remembered"
local room = require "lib.room"
local steady = require "lib.steady"
local stock = require "lib.stock"
local survey = require "lib.survey"
local trees = require "symbols.trees"

-- A wood thins out round a name: from this far off, until at the letters its trees are this few and small.
local GLADE = { reach = 18, felled = 0.68, size = 0.7, varieties = 12 }
local ORIGIN = { x = 0, y = 0 }
local NAMES = { broadleaf = "forest", conifer = "pine forest", jungle = "jungle" }

-- Trees are larger in a close-up, and smaller on a crowded map.
local function options_of(map)
  local grown = math.min(map.world.zoom or 1, 4) ^ 0.35 * (map.world.fineness or 1)
  return fmap.merged(map.options, { gap = map.options.gap * grown, size = map.options.size * grown })
end

local fringe_of = remembered({ "forest" }, function(world)
  return world.forest:blur(8)
end)

-- Above 0 where conifers prevail.
local pines_of = remembered({ "page", "biome", "biomes", "temperature" }, function(world)
  local leafy = survey.cover(world, "broadleaf") + survey.cover(world, "jungle")
  local pines = (survey.cover(world, "conifer") - leafy):blur(9)
  return world.temperature and pines + (0.34 - world.temperature) * 0.2 or pines
end)

local function paint_tree(pen, spot, size, draw, tree, variety)
  local given = { kind = "tree", x = spot.x, y = spot.y, species = tree.species, variety = variety }
  given.in_front, given.on_rim = tree.in_front, tree.on_rim
  pen:at({ x = spot.x, y = spot.y, scale = size * pen.random(0.84, 1.16) }, draw, given)
end

return fmap.layer {
  name = "forests",
  priority = 20,
  options = {
    gap = 4.6, -- between trees
    size = 3.6, -- the radius of a crown
    strays = 0.025, -- how thickly lone trees stand outside a wood
    copses = 0.5, -- and how thickly they stand in the clumps that dot the grassland
    broadleaf = trees.broadleaf,
    conifer = trees.conifer,
    jungle = trees.palm,
  },
  place = function(map)
    local world, options, random, stand = map.world, options_of(map), map.random, {}
    if not world.forest then
      return stand
    end
    local clear = map.layout:clearance():min(room.dryness(world))
    local crown_clear = clear:resample { y = -1.4 * options.size }
    local from_letters = map.layout.lettering:distance():resample { y = -1.4 * options.size }
    local free = clear:above(1.8)
      * crown_clear:above(options.size * 0.8)
      * from_letters:above(options.size * 1.5)
      * room.in_frame(map)
    local fringe = fringe_of(world)
    local copses = noise.field({ like = clear, size = 34, seed = random }):step(0.62, 0.8)
      * survey.cover(world, "grass")
    local outlying = (fringe:step(0.02, 0.3) * options.strays):max(copses * options.copses) * crown_clear:above(6)
    local within = free * world.forest:max(outlying)
    local spots =
      noise.scatter { within = within, gap = options.gap, squash = 1.2, step = options.gap / 3.2, seed = random }

    local canopy, jungle = grid.new { like = world.page }, survey.cover(world, "jungle")
    local pines = pines_of(world)
    for _, x, y in spots:each() do
      local luck, species = random:at(x, y), "broadleaf"
      if jungle:at(x, y) > 0.5 and luck:chance(0.45) then
        species = "jungle"
      elseif pines:at(x, y) + luck(-0.5, 0.5) * fringe:at(x, y) > 0 then
        species = "conifer"
      end
      local depth = math.min(from_letters:at(x, y) / (GLADE.reach * (world.fineness or 1)), 1) ^ 2
      local felled = (1 - depth) * GLADE.felled * fringe:at(x, y) ^ 2 -- a thin wood has no trees to spare
      if depth == 1 or not luck:chance(felled) then
        if not fine.is_in_stream(world, x, y) then
          local growth = GLADE.size + (1 - GLADE.size) * depth
          stand[#stand + 1] = map.layout:add_symbol { kind = "tree", x = x, y = y, species = species, growth = growth }
        end
        canopy:stamp({ x, y }, options.gap * 0.75)
      end
    end
    local thickness = canopy:blur(3.2)
    for _, tree in ipairs(stand) do
      tree.in_front = canopy:at(tree.x, tree.y + options.gap * 1.15) < 0.5
      tree.on_rim = tree.in_front or thickness:at(tree.x, tree.y) < 0.8
    end
    map.layout:claim_mask(canopy)
    return room.back_to_front(stand)
  end,
  paint = function(map, stand)
    local pen, options = fine.pen(map), options_of(map)
    local place = stock.new(pen)
    for _, tree in ipairs(stand) do
      local luck, draw = steady.reseed(map, pen, tree.x, tree.y), options[tree.species]
      if stock.admits(draw) then
        local tenths = math.floor(tree.growth * 10 + 0.5)
        local kind = tree.species .. tenths .. (tree.in_front and " in front" or tree.on_rim and " on the rim" or "")
        local variety = luck:integer(1, tenths == 10 and stock.VARIETIES or GLADE.varieties)
        place(kind, variety, tree.x, tree.y, paint_tree, ORIGIN, options.size * tenths / 10, draw, tree, variety)
      else
        paint_tree(pen, tree, options.size * tree.growth, draw, tree)
      end
    end
  end,
  legend = function(map)
    local list = {}
    for _, species in ipairs { "broadleaf", "conifer", "jungle" } do
      local function draw(pen)
        pen:at({ y = 4.5, scale = 3.4 }, map.options[species], { in_front = true, on_rim = true })
      end
      if map.world.forest and survey.cover(map.world, species):peak() > 0 then
        list[#list + 1] = { name = NAMES[species], draw = draw, height = 9.5, symbol = species }
      end
    end
    return list
  end,
}
