-- A world as a game's overworld, in the user's tiles: a layer for each terrain set, single tiles, and the places.
local fitting = require "lib.tiled.fitting"
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local matching = require "lib.tiled.matching"
local overlay = require "lib.overlay"
local read_tileset = require "lib.tiles"
local solve = require "lib.tiles.solve"
local spots_of = require "lib.spots"
local targets = require "lib.tiled.targets"
local things_of = require "lib.tiled.things"

local CELLS_ALONG, MOST_CELLS = 128, 1024 * 1024
local MOST_WRONG = 0.04 -- of the cells, before a warning

local function read_sets(path)
  local is_picture = path:lower():find "%.png$" or path:lower():find "%.jpe?g$"
  local sets = { not is_picture and read_tileset(path, { terrain_set = 1 }) or {} }
  if not sets[1].colors then
    fmap.reject(path, nil, "--tiles needs a Tiled tileset with a terrain set, such as islands/islands.tsx")
  end
  for number = 2, sets[1].set_count do
    sets[number] = read_tileset(path, { terrain_set = number })
  end
  return sets
end

local function layout_for(export)
  local world, wanted = export.world, export.recipe.grid
  if wanted and wanted.shape ~= "square" then
    fmap.reject(export.tiles, nil, "terrain tiles are squares: give --grid square:PIXELS, or no --grid")
  elseif not world.land[1] then
    fmap.reject(export.recipe.script, nil, "--tiles needs a world with land: to solve a tileset, use --set tileset=")
  end
  local usual = { size = { CELLS_ALONG }, grid = { shape = "square", pixels = 1 } }
  local layout = overlay.cells(world, wanted and export.recipe or usual)
  if layout.cols * layout.rows > MOST_CELLS then
    fmap.reject(export.tiles, nil, ("an overworld has at most %d cells: give a coarser --grid"):format(MOST_CELLS))
  end
  return layout
end

local function tell_of_unmatched(plan, path)
  local missing, spare, seen = {}, {}, {}
  for _, thing in ipairs(plan.things) do
    missing[#missing + 1] = thing.offer == nil and thing.keys[1] or nil
  end
  for _, offer in ipairs(plan.offers) do
    seen[offer.name] = seen[offer.name] or offer.is_used
  end
  for _, offer in ipairs(plan.offers) do
    if not (seen[offer.name] or offer.gids) then
      spare[#spare + 1], seen[offer.name] = offer.name, true
    end
  end
  if missing[1] then
    local message =
      "%s has no match for: %s. %s stands for them. Pair names with `match` in a rules.lua that extends it"
    message = message:format(path, table.concat(missing, ", "), plan.land.name)
    fmap.warn(spare[1] and ("%s; its unused terrains are %s"):format(message, table.concat(spare, ", ")) or message)
  end
end

local function ground_offer(plan)
  local found = matching.find(plan.sets, plan.offers, { "land" })
  if found and found.color then
    return found
  end
  for _, offer in ipairs(plan.offers) do
    if offer.color and not offer.is_used then
      return offer
    end
  end
  return plan.offers[1]
end

local function planned(export, layout)
  local plan, keys =
    { sets = read_sets(export.tiles), things = things_of(export.world, layout, export.recipe.hide or {}) }, {}
  plan.offers, plan.layout = matching.offers(plan.sets), layout
  for _, thing in ipairs(plan.things) do
    thing.offer, keys[thing.keys[1]], keys[thing.keys[#thing.keys]] =
      matching.find(plan.sets, plan.offers, thing.keys), true, true
    if thing.offer and thing.is_spot and not thing.offer.gids then
      if (plan.sets[1].rules.match or {})[thing.keys[1]] then
        plan.sets[1].rules:reject({ "match", thing.keys[1] }, "a place needs a tile's class or id, and not a terrain")
      end
      thing.offer = nil
    elseif thing.offer then
      thing.offer.is_used = true
    end
  end
  matching.check(plan.sets[1].rules, keys)
  plan.land = ground_offer(plan)
  plan.land.is_used = true
  tell_of_unmatched(plan, export.tiles)
  return plan
end

-- A set that lies over the land's has its own land, or else nothing, between its terrains.
local function ground_of(plan, number)
  local set = plan.sets[number]
  if number == plan.land.set then
    return plan.land.color
  end
  for color, terrain in ipairs(set.has_empty and {} or set.colors) do
    if terrain.name == plan.land.name then
      return color
    end
  end
  return set.has_empty and 0 or 1
end

local function corners_of(cells, like)
  local xs, ys = like:coordinates()
  return cells:pick(xs, ys):max(cells:pick(xs - 1, ys)):max(cells:pick(xs, ys - 1)):max(cells:pick(xs - 1, ys - 1))
end

local function tell_of_misfit(set, cells, target)
  local top_left = {}
  for index, tile in ipairs(set.tiles) do
    top_left[index] = tile.slots[8]
  end
  local wrong = 1 - cells:lookup(top_left):equals(target.corners:pick(cells:coordinates())):mean()
  if set.used[2] and wrong > MOST_WRONG then
    local notice =
      "%s lacks tiles for this world's shapes, so %.0f%% of it has another terrain: `fmap check` lists them"
    fmap.warn(notice:format(set.path, wrong * 100))
  end
end

-- Tiles that stand for something are kept for that.
local function solved(plan, number, target, seed)
  local set, kept = fmap.merged(plan.sets[number], { constraints = {}, borders = {} }), {}
  local problem =
    { cols = plan.layout.cols, rows = plan.layout.rows, seed = seed, fields = targets.fields(set, target) }
  for _, thing in ipairs(plan.things) do
    for _, gid in ipairs(thing.offer and thing.offer.gids or {}) do
      kept[tostring(gid)] = true
    end
  end
  for index, tile in ipairs(set.tiles) do
    problem.fields[index] = kept[tile.gids] and problem.fields[index] * 1e-4 or problem.fields[index]
  end
  local cells = solve.run(set, problem).cells
  tell_of_misfit(set, cells, target)
  return cells
end

local function terrain_layer(plan, number, seed)
  local set, ground, painted = plan.sets[number], ground_of(plan, number), {}
  local open = grid.new { cols = plan.layout.cols + 1, rows = plan.layout.rows + 1, value = 1 }
  for _, thing in ipairs(plan.things) do
    if thing.is_spot and thing.offer then
      open = open * (1 - corners_of(thing.cells, open))
    elseif thing.offer and thing.offer.set == number and thing.offer.color ~= ground then
      table.insert(painted, { thing = thing, color = thing.offer.color })
    end
  end
  if not (painted[1] or number == plan.land.set) then
    return nil
  end
  local layer =
    { look = set.kit.layers[1], cells = solved(plan, number, fitting(set, ground, painted, open), seed), gids = {} }
  local colors = {}
  for index, tile in ipairs(set.tiles) do
    layer.gids[index], colors[index] =
      number ~= plan.land.set and tile.color == ground and "0" or tile.gids, tile.color or -1
  end
  layer.colors, layer.ground = layer.cells:lookup(colors), ground
  return layer
end

-- A single tile goes only on cells that are wholly of its own terrain, or else wholly land.
local function single_tiles(plan, layers, random)
  local layer = { look = { name = "Features" }, cells = layers[plan.land.set].cells * 0 + 1, gids = { "0" } }
  for _, thing in ipairs(plan.things) do
    local offer = thing.offer
    if offer and offer.gids then
      local where, first = thing.cells, #layer.gids + 1
      for number, other in pairs((thing.is_spot or thing.is_water or thing.north) and {} or layers) do
        where = where * other.colors:equals(number == offer.set and offer.color or other.ground)
      end
      local chosen, total = where * 0 + first, 0
      for index, gid in ipairs(offer.gids) do
        local weight = matching.weight(plan.sets[1], gid) + 1e-9 -- a class whose tiles all have 0 still has to show
        local share = noise.field({ like = where, size = 1.3, seed = random }):ranks():below(weight / (total + weight))
        chosen, total = chosen:mix(first + index - 1, share), total + weight
        table.insert(layer.gids, tostring(gid))
      end
      layer.cells = layer.cells:mix(chosen, where)
    end
  end
  return layer.gids[2] and layer
end

local function places(world, layout, shape)
  local group = { tag = "objectgroup", attributes = { id = "1", name = "places", visible = "0" }, children = {} }
  local width = shape.orientation == "isometric" and shape.tileheight or shape.tilewidth
  for number, spot in ipairs(spots_of(world)) do
    local attributes = { id = number, name = spot.feature.name, type = spot.about.kind }
    attributes.x, attributes.y =
      ("%.2f"):format(spot.x / layout.cell * width), ("%.2f"):format(spot.y / layout.cell * shape.tileheight)
    group.children[number] =
      { tag = "object", attributes = attributes, children = { { tag = "point", attributes = {}, children = {} } } }
  end
  return group
end

---@param export Export
---@return table tiled as a kit keeps it
---@return table[] contents of each layer
return function(export)
  local plan, random = planned(export, layout_for(export)), noise.random(export.recipe.seed or 0)
  local tiled, by_set = plan.sets[1].kit:kept {}, {}
  for number in ipairs(plan.sets) do
    by_set[number] = terrain_layer(plan, number, random:fork(number))
  end
  local contents = { by_set[plan.land.set] }
  for number, layer in pairs(by_set) do
    contents[#contents + 1] = number ~= plan.land.set and layer or nil
  end
  contents[#contents + 1] = single_tiles(plan, by_set, random)
  tiled.layers, tiled.extras = {}, { places(export.world, plan.layout, tiled.shape) }
  for index, layer in ipairs(contents) do
    tiled.layers[index] = layer.look
  end
  return tiled, contents
end
