-- Solves hex masks from a few seed tiles, and stitches them into the terrain.
local fmap, grid = require "fmap", require "fmap.grid"
local affinity = require "lib.tiles.affinity"
local landmarks = require "lib.landmarks"
local masks = require "lib.tiles.masks"
local mosaic = require "lib.tiles.mosaic"
local pins = require "lib.tiles.pins"
local shapes = require "lib.shapes"
local solve = require "lib.tiles.solve"

local START_GAP = 5 -- hexes; at this distance any two terrains can be joined

local function largest_share(mask)
  local total, largest = 0, 0
  for _, part in ipairs(select(2, mask:components())) do
    total, largest = total + part.area, math.max(largest, part.area)
  end
  return total > 0 and largest / total or 1
end

-- The sea leans to the edges of the page. Of several tries, the best has one ocean, one continent and open water.
local function choose_leaning(terrains, hexes, squares, random)
  local sea = affinity.contenders(terrains)[1]
  if not (sea and sea.role == "sea") then
    return { random = random, levels = {}, nudges = {} }
  end
  local xs, ys = squares:coordinates()
  xs, ys = xs / hexes.cols * 2 - 1, ys / hexes.rows * 2 - 1
  local inset = (1 - xs:abs()):min(1 - ys:abs()) * hexes.rows / 2
  return (
    shapes.best_of(16, function()
      local outward = (xs - random(-0.6, 0.6)) ^ 2 + (ys - random(-0.6, 0.6)) ^ 2
      local leaning = { random = random:fork(random()), levels = {}, nudges = { [sea.name] = outward * 2.2 } }
      local water = (squares + affinity.scores({ sea }, hexes, leaning)[sea.name]):above(0)
      local berth = (1 - water):distance():min(inset):peak() / hexes.rows
      local whole = math.min(largest_share(water), 0.92) + math.min(largest_share(1 - water), 0.92)
      return leaning, whole + math.min(berth, 0.14) * 4
    end)
  )
end

local function add_starts(pinned, tileset, hexes, count, random)
  local full = {}
  for number, tile in ipairs(tileset.tiles) do
    full[#full + 1] = tile.weight > 0 and pins.full_terrain(tile) and number or nil
  end
  local goal = #pinned + count
  for _ = 1, full[1] and count * 8 or 0 do
    local col, row, free = random:integer(0, hexes.cols - 1), random:integer(0, hexes.rows - 1), #pinned < goal
    for _, pin in ipairs(free and pinned or {}) do
      free = free and math.max(math.abs(pin.col - col), math.abs(pin.row - row)) >= START_GAP
    end
    local number = random:pick(full)
    pinned[#pinned + 1] = free and { col = col, row = row, tiles = { number }, tile = tileset.tiles[number].name }
      or nil
  end
end

-- A seed tile draws its terrain round it, and keeps the others off.
local function gather_round(pinned, tileset, scores, squares)
  local seeds, any = {}, squares:copy()
  for _, pin in ipairs(pinned) do
    local terrain = pins.full_terrain(tileset.tiles[pin.tiles[1]])
    if terrain then
      seeds[terrain] = seeds[terrain] or squares:copy()
      seeds[terrain]:set(pin.col, pin.row, 1)
      any:set(pin.col, pin.row, 1)
    end
  end
  local nearest = any:distance()
  for name, score in pairs(scores) do
    local own = seeds[name] and seeds[name]:distance():equals(nearest) or squares
    scores[name] = score:mix(own * 4 - 2, nearest:step(3.4, 0.6))
  end
end

-- Random starts give way when they clash with the tileset's own rules.
local function solvable(tileset, problem)
  return solve.start(tileset, problem):step(0) ~= "no solution"
end

return fmap.pass {
  name = "hex_collapse",
  needs = { "landmarks?" },
  gives = { "tiling", "terrain", "terrains" },
  options = {
    tileset = "hexes",
    cols = 48,
    rows = 0, -- 0 suits the page
    starts = 4, -- random seed tiles
    pins = "", -- a CSV file of the user's own
  },
  run = function(world, options, random)
    local tileset, cols = masks.read(options.tileset), options.cols
    local suited = math.floor(world.height / world.width * (cols - 0.5) / math.sqrt(0.75) + 5 / 6)
    local rows = options.rows > 0 and options.rows or math.max(suited, 1)
    local hexes, squares = grid.new { cols = cols, rows = rows, hex = true }, grid.new { cols = cols, rows = rows }
    local problem = { cols = cols, rows = rows, pins = pins.read(options.pins, tileset, cols, rows) }
    local scores = affinity.scores(tileset.terrains, hexes, choose_leaning(tileset.terrains, hexes, squares, random))
    problem.seed = random:integer(0, 1e9)
    local started = fmap.merged(problem, { pins = fmap.merged(problem.pins) })
    add_starts(started.pins, tileset, hexes, options.starts, random)
    problem = solvable(tileset, started) and started or problem
    gather_round(problem.pins, tileset, scores, squares)
    for _, terrain in ipairs((world.landmarks or {})[1] and tileset.terrains or {}) do
      local xs, ys = squares:coordinates()
      local near =
        landmarks.distance(world.landmarks, world.page):pick(xs * (world.width / cols), ys * (world.height / rows))
      scores[terrain.name] = terrain.role == "sea" and scores[terrain.name]:min((near - 70) / 20)
        or scores[terrain.name]
    end
    problem.fields = affinity.fields(tileset.tiles, scores)

    local tiling = solve.run(tileset, problem)
    tiling.box = mosaic.covering(tiling.cells, world.width, world.height)
    local terrain = masks.stitch(tileset, tiling.cells, tiling.box, world.page)
    return { tiling = tiling, terrain = terrain, terrains = tileset.terrains }
  end,
}
