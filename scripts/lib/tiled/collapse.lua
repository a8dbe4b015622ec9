-- Solves a tileset that came from Tiled, round whatever is pinned, and gives a tiling that can go back to Tiled.
local document = require "lib.tiled.document"
local fmap, grid = require "fmap", require "fmap.grid"
local geometry = require "lib.tiled.geometry"
local half_painted = require "lib.tiled.half_painted"
local patches = require "lib.tiled.patches"
local pins = require "lib.tiles.pins"
local scraps = require "lib.tiled.scraps"
local solve = require "lib.tiles.solve"
local strangers = require "lib.tiled.strangers"
local targets = require "lib.tiled.targets"

local CORNERS = { [2] = { 1, 0 }, [4] = { 1, 1 }, [6] = { 0, 1 }, [8] = { 0, 0 } } -- by slot

local function gids_of(tile)
  local gids = {}
  for word in tile.gids:gmatch "%d+" do
    gids[#gids + 1] = tonumber(word)
  end
  return gids
end

-- The tiles with just this stack; failing that, those that add to it.
local function tiles_for(tileset, stack)
  local same, fuller, key = {}, {}, table.concat(stack, " ")
  for number, tile in ipairs(tileset.tiles) do
    local agrees = true
    for layer, gid in ipairs(gids_of(tile)) do
      agrees = agrees and (stack[layer] == 0 or stack[layer] == gid)
    end
    if agrees then
      table.insert(tile.gids == key and same or fuller, number)
    end
  end
  return same[1] and same or fuller
end

local function painted_pins(tileset, completion, options)
  local list, known, unknown = {}, {}, {}
  for _, cell in ipairs(completion.cells) do
    local stack = {}
    for layer, slot in ipairs(completion.slots) do
      stack[layer] = cell.gids[slot]
    end
    if cell.col >= options.cols or cell.row >= options.rows then
      local problem = "column %d, row %d is painted, and lies off the grid of %d by %d: leave `cols` and `rows` out"
      fmap.reject(options.pins, nil, problem:format(cell.col, cell.row, options.cols, options.rows))
    elseif math.max(table.unpack(stack)) > 0 then
      local key = table.concat(stack, " ")
      known[key] = known[key] or tiles_for(tileset, stack)
      local tiles = known[key][1] and known[key] or { #tileset.tiles + 1 }
      list[#list + 1] =
        { col = cell.col, row = cell.row, tiles = tiles, tile = (tileset.tiles[tiles[1]] or {}).name or "painted" }
      unknown[#unknown + 1] = not known[key][1] and cell or nil
    end
  end
  if unknown[1] then
    local notice =
      "%s: the rules do not know %d painted cell(s), first (%d,%d): they are kept, and anything may touch them"
    fmap.warn(notice:format(options.pins, #unknown, unknown[1].col, unknown[1].row))
    return list, strangers.with_wildcard(tileset)
  end
  return list, tileset
end

local function painted_corners(tileset, problem)
  local corners = grid.new { cols = problem.cols + 1, rows = problem.rows + 1, value = targets.ANY }
  for _, pin in ipairs(problem.pins) do
    local slots = tileset.tiles[pin.tiles[1]].slots
    for slot, step in pairs(slots and CORNERS or {}) do
      corners:set(pin.col + step[1], pin.row + step[2], slots[slot])
    end
  end
  return problem.pins[1] and tileset.used[2] and corners or nil
end

local function problem_for(tileset, shape, pinned, options)
  local problem = fmap.merged(options, { pins = {} })
  problem.cols, problem.rows = geometry.to_solver(shape, options.cols, options.rows)
  if options.periodic and shape.staggerindex == "even" then
    problem.rows = problem.rows - 1
  end
  for index, pin in ipairs(pinned) do
    local col, row = geometry.to_solver(shape, pin.col, pin.row)
    problem.pins[index] = fmap.merged(pin, { col = col, row = row % problem.rows })
  end
  solve.check_size(tileset, problem)
  if tileset.colors then
    problem.fields = targets.fields(tileset, patches(tileset, problem, painted_corners(tileset, problem)))
  elseif tileset.example then
    problem.wishes = scraps(tileset, problem)
  end
  return problem
end

local function on_map(field, shape, options)
  local layout = grid.new { cols = options.cols, rows = options.rows }
  local cols, rows = layout:coordinates()
  cols, rows = geometry.to_solver(shape, cols, rows)
  local plain = grid.new { cols = field.cols, rows = field.rows } + field
  local is_usual = shape.staggeraxis == "y" and shape.staggerindex == "odd"
  return grid.new { cols = options.cols, rows = options.rows, hex = is_usual }
    + plain:pick(cols, rows:mix(0.5, rows:above(field.rows)))
end

-- Each different stack is a tile: those of the rules, with whatever was painted on other layers.
local function stacked(tileset, completion, cells)
  local tiles, numbers, renumbered = {}, {}, {}
  local function number_for(solved, painted)
    local gids = fmap.merged(painted)
    for layer in ipairs(completion.kit.layers) do
      gids[layer] = gids[layer] or 0
    end
    for layer, gid in ipairs(gids_of(tileset.tiles[solved])) do
      gids[completion.slots[layer]] = gid
    end
    local key = table.concat(gids, " ")
    if not numbers[key] then
      local tile = completion.kit:tile(gids)
      tiles[#tiles + 1] = { name = tile.name, variant = tile.variant, picture = tile.picture, gids = key }
      numbers[key] = #tiles
    end
    return numbers[key]
  end
  for solved in ipairs(tileset.tiles) do
    renumbered[solved] = number_for(solved)
  end
  local result = cells:lookup(renumbered)
  for _, cell in ipairs(completion.cells) do
    result:set(cell.col, cell.row, number_for(cells:get(cell.col, cell.row), cell.gids))
  end
  return result, tiles
end

---@param tileset Tileset
---@param options table those of the tile_collapse pass, with a `seed`
---@return table tiling
return function(tileset, options)
  local completion, pinned = { kit = tileset.kit, slots = {}, cells = {} }, nil
  if document.is_tiled(options.pins) then
    completion = half_painted.over(options.pins, tileset)
    pinned, tileset = painted_pins(strangers.with_marked(tileset, completion), completion, options)
  else
    for layer in ipairs(tileset.kit.layers) do
      completion.slots[layer] = layer
    end
  end
  local shape = completion.kit.shape
  pinned = pinned or pins.read(options.pins, tileset, options.cols, options.rows)
  local solved = solve.run(tileset, problem_for(tileset, shape, pinned, options))
  local cells, tiles = stacked(tileset, completion, on_map(solved.cells, shape, options))
  return {
    cells = cells,
    times = on_map(solved.times, shape, options),
    tiles = tiles,
    tiled = completion.kit:kept(tiles),
  }
end
