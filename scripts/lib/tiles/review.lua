-- What `fmap check` says of a tileset: its problems, a summary, and on request every tile and those that it lacks.
local joins = require "lib.tiles.joins"

local FEW_LINES, FEW_TILES = 8, 24
local MOST_SEARCHED = 400 -- tiles, for those that are missing

local function label(tile)
  return tile.variant == 0 and tile.name or tile.name .. " " .. tile.variant
end

-- Tiles without sockets get a letter and a number for each set of neighbours, so that like edges show alike.
local function socket_names(tileset, fits, sides)
  local names = {}
  for side, name in ipairs(sides) do
    local classes, count = {}, 0
    names[side] = {}
    for number, tile in ipairs(tileset.tiles) do
      local members = {}
      for other in pairs(tile.sockets and {} or fits[side][number]) do
        members[#members + 1] = other
      end
      local key = table.concat(members, " ")
      count = count + (classes[key] and 0 or 1)
      classes[key] = classes[key] or name:sub(1, 1) .. count
      names[side][number] = tile.sockets and tile.sockets[side] or classes[key]
    end
  end
  return names
end

local function meet(a, b)
  for member in next, a do
    if b[member] then
      return true
    end
  end
  return false
end

-- Pairs of tiles that can lie on two adjacent sides of a cell: hexes touch each other, squares share a neighbour.
local function each_flanking(review, side, action)
  local fits, count = review.fits, #review.sides
  local function turn(steps)
    return (side - 1 + steps) % count + 1
  end
  for first = 1, #review.tiles do
    local seconds = count == 6 and fits[turn(2)][first] or {}
    for corner in next, count == 4 and fits[turn(1)][first] or {} do
      for second in next, fits[turn(2)][corner] do
        seconds[second] = true
      end
    end
    for second in pairs(seconds) do
      action(first, turn(count // 2), second, turn(count // 2 + 1))
    end
  end
end

local function find_gaps(review)
  local gaps, seen, fits, names = {}, {}, review.fits, review.sockets
  for side, name in ipairs(review.sides) do
    each_flanking(review, side, function(first, first_side, second, second_side)
      local a, b = fits[first_side][first], fits[second_side][second]
      local key = table.concat({ side, names[first_side][first], names[second_side][second] }, "\n")
      if not seen[key] and next(a) and next(b) and not meet(a, b) then
        gaps[#gaps + 1] = ("  a tile that fits %s on its %s (as %s has) and %s on its %s (as %s has)"):format(
          names[first_side][first],
          name,
          label(review.tiles[first]),
          names[second_side][second],
          review.sides[side % #review.sides + 1],
          label(review.tiles[second])
        )
      end
      seen[key] = true
    end)
  end
  return gaps
end

local function say_list(review, say, items)
  local shown = review.in_full and #items or math.min(#items, FEW_LINES)
  for index = 1, shown do
    say("%s", items[index])
  end
  if shown < #items then
    say("  and %d more, which --all lists", #items - shown)
  end
end

local function say_dead_ends(review, say)
  local sides, items = review.sides, {}
  for number, tile in ipairs(review.tiles) do
    for side, name in ipairs(sides) do
      if not next(review.fits[side][number]) then
        local cure = review.is_learnt and "the example has it only at its edge" or "add a <neighbor> for it"
        if tile.sockets then
          cure = ("add a tile whose %s socket is %s"):format(
            sides[(side - 1 + #sides // 2) % #sides + 1],
            tile.sockets[side]
          )
        end
        table.insert(review.dead_ends, { tile = number, side = side })
        table.insert(items, ("  nothing may lie %s of %s: %s"):format(name, label(tile), cure))
      end
    end
  end
  if items[1] then
    say "Dead ends, which can lie only at the edge of the grid:"
    say_list(review, say, items)
    say ""
  end
end

local function say_counts(review, say)
  for side = 1, #review.sides // 2 do
    local legal = 0
    for _, set in ipairs(review.fits[side]) do
      for _ in next, set do
        legal = legal + 1
      end
    end
    say("Legal pairs, %s to %s: %d", review.sides[side + #review.sides // 2], review.sides[side], legal)
  end
end

local function say_tiles(review, say)
  say("\n%-24s %-8s sockets (%s)", "tile", "weight", table.concat(review.sides, ", "))
  for number, tile in ipairs(review.tiles) do
    local sockets = {}
    for side = 1, #review.sides do
      sockets[side] = review.sockets[side][number]
    end
    local padding = (" "):rep(24 - utf8.len(label(tile)))
    say("%s%s %-8s %s", label(tile), padding, ("%.3g"):format(tile.weight), table.concat(sockets, " "))
  end
end

local function say_gaps(review, say)
  local gaps = find_gaps(review)
  if not gaps[1] then
    say "No tile is missing for any two adjacent neighbours."
  elseif review.in_full or #review.tiles <= FEW_TILES then
    say("%d missing tiles. The solver works round them, but each one added makes it freer:", #gaps)
    say_list(review, say, gaps)
  else
    say("%d missing tiles, which the solver works round.", #gaps)
  end
end

local function say_terrains(tileset, say)
  local names = {}
  for index, terrain in ipairs(tileset.colors or tileset.terrains or {}) do
    names[index] = terrain.name
  end
  if names[1] then
    say("Terrains: %s", table.concat(names, ", "))
  end
end

---@param tileset Tileset
---@param in_full boolean?
---@return { text: string, dead_ends: { tile: integer, side: integer }[] }
return function(tileset, in_full)
  local lines, sides, tiles = {}, joins.sides(tileset.hex), tileset.tiles
  local function say(format, ...)
    lines[#lines + 1] = format:format(...)
  end
  local review = { sides = sides, tiles = tiles, dead_ends = {}, in_full = in_full, is_learnt = tileset.example }
  review.fits = joins.expand(tileset.joins, #tiles, tileset.hex)
  review.sockets = socket_names(tileset, review.fits, sides)
  for _, problem in ipairs(tileset.problems) do
    say("%s\n", problem)
  end
  say_dead_ends(review, say)
  local picture = tiles[1].picture.red
  say("%d oriented %s tiles of %dx%d pixels", #tiles, tileset.hex and "hex" or "square", picture.cols, picture.rows)
  say_terrains(tileset, say)
  table.move(tileset.notes or {}, 1, #(tileset.notes or {}), #lines + 1, lines)
  say_counts(review, say)
  if not review.dead_ends[1] then
    say "Every edge has a match."
  end
  if #tiles <= MOST_SEARCHED and not tileset.example then
    say_gaps(review, say)
  end
  if in_full or #tiles <= FEW_TILES then
    say_tiles(review, say)
  else
    say "--all lists every tile with its sockets."
  end
  return { text = table.concat(lines, "\n"), dead_ends = review.dead_ends }
end
