-- What `fmap check` says of a tileset: its tiles and sockets, its dead ends, and the tiles that it lacks.
local joins = require "lib.tiles.joins"

local MOST_GAPS = 12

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

local function say_dead_ends(review, say)
  local sides = review.sides
  for number in ipairs(review.tiles) do
    for side in ipairs(sides) do
      review.dead_ends[#review.dead_ends + 1] = not next(review.fits[side][number]) and { tile = number, side = side }
        or nil
    end
  end
  say(review.dead_ends[1] and "\nDead ends, which can lie only at the edge of the grid:" or "\nEvery edge has a match.")
  for _, dead in ipairs(review.dead_ends) do
    local tile, facing = review.tiles[dead.tile], sides[(dead.side - 1 + #sides // 2) % #sides + 1]
    local cure = tile.sockets and ("add a tile whose %s socket is %s"):format(facing, tile.sockets[dead.side])
    say("  nothing may lie %s of %s: %s", sides[dead.side], label(tile), cure or "add a <neighbor> for it")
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

---@param tileset Tileset
---@return { text: string, dead_ends: { tile: integer, side: integer }[] }
return function(tileset)
  local lines, sides, tiles = {}, joins.sides(tileset.hex), tileset.tiles
  local function say(format, ...)
    lines[#lines + 1] = format:format(...)
  end
  local review =
    { sides = sides, tiles = tiles, fits = joins.expand(tileset.joins, #tiles, tileset.hex), dead_ends = {} }
  review.sockets = socket_names(tileset, review.fits, sides)
  local picture = tiles[1].picture.red
  say("%d oriented %s tiles of %dx%d pixels", #tiles, tileset.hex and "hex" or "square", picture.cols, picture.rows)
  say_counts(review, say)
  say("\n%-24s %-8s sockets (%s)", "tile", "weight", table.concat(sides, ", "))
  for number, tile in ipairs(tiles) do
    local sockets = {}
    for side = 1, #sides do
      sockets[side] = review.sockets[side][number]
    end
    local padding = (" "):rep(24 - utf8.len(label(tile)))
    say("%s%s %-8s %s", label(tile), padding, ("%.3g"):format(tile.weight), table.concat(sockets, " "))
  end
  say_dead_ends(review, say)
  local gaps = #tiles <= 400 and find_gaps(review)
  if gaps and gaps[1] then
    say("\n%d missing tiles. The solver works round them, but each one added makes it freer:", #gaps)
    table.move(gaps, 1, math.min(#gaps, MOST_GAPS), #lines + 1, lines)
    lines[#lines + 1] = #gaps > MOST_GAPS and ("  and %d more"):format(#gaps - MOST_GAPS) or nil
  elseif gaps then
    say "No tile is missing for any two adjacent neighbours."
  end
  return { text = table.concat(lines, "\n"), dead_ends = review.dead_ends }
end
