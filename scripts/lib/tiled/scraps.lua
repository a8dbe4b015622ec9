-- Wishes for a learnt tileset: scraps of the example, shuffled, which the solver keeps where it can and joins up.
-- Weights alone would not do: they give a tile its frequency only if all tiles fit equally well.
local grid, noise = require "fmap.grid", require "fmap.noise"

local SCRAP, SMALLEST = 13, 3 -- cells across
local RARE = 4 -- times in the example; such tiles are parts of larger things, which need their room first
local REACHES = { 0.12, 0.24, 0.36, 0.5 } -- scraps grow from their middles, so none has the advantage

local function wrapped(positions, length)
  return positions - (positions / length):floor() * length
end

-- Each part of the example is used once before any is used again.
local function offsets(example, scraps, side, is_hex, random)
  local across, down = math.ceil(example.cols / side), math.ceil(example.rows / side)
  local dx, dy, parts, left = scraps:copy(), scraps:copy(), {}, {}
  for part = 1, across * down do
    parts[part] = part - 1
  end
  for index = 0, scraps.cols * scraps.rows - 1 do
    if not left[1] then
      left = random:shuffled(parts)
      left.x, left.y = random(0, example.cols), random(0, example.rows)
    end
    local part, col, row = table.remove(left), index % scraps.cols, index // scraps.cols
    local y = math.floor(left.y + part // across * example.rows / down) - row * side
    dx:set(col, row, math.floor(left.x + part % across * example.cols / across) - col * side)
    dy:set(col, row, is_hex and y & ~1 or y)
  end
  return dx, dy
end

-- A tile whose weight was lowered is wished for less often, and one whose weight was raised is also sprinkled about.
local function with_favors(tileset, copied, random)
  local favors, sprinkled, chance, total = {}, {}, 0, tileset.example.cols * tileset.example.rows
  for number, tile in ipairs(tileset.tiles) do
    favors[number] = tile.favor
    if (tile.favor or 1) > 1 then
      chance = chance + tile.weight / tile.favor * (tile.favor - 1) / total
      sprinkled[#sprinkled + 1] = { number = number, below = chance }
    end
  end
  if not next(favors) then
    return copied
  end
  local extra = copied * 0
  for index = 0, copied.cols * copied.rows - 1 do
    local col, row, drawn = index % copied.cols, index // copied.cols, random() * (1 + chance)
    if not random:chance(math.min(favors[copied:get(col, row)] or 1, 1)) then
      copied:set(col, row, 0)
    end
    for _, tile in ipairs(drawn < chance and sprinkled or {}) do
      if drawn < tile.below then
        extra:set(col, row, tile.number)
        break
      end
    end
  end
  return copied, extra
end

---@param tileset Tileset
---@param problem Problem
---@return Grid[]
return function(tileset, problem)
  local example, random = tileset.example, noise.random(problem.seed)
  local side = math.max(math.min(SCRAP, math.min(example.cols, example.rows) // 2), SMALLEST)
  local layout = grid.new { cols = problem.cols, rows = problem.rows }
  local xs, ys = layout:coordinates()
  local function bent(positions)
    return (positions + noise.field { like = layout, size = side * 1.5, seed = random } * side * 0.6) / side + 0.5
  end
  local us, vs = bent(xs), bent(ys)
  local scraps = grid.new { cols = problem.cols // side + 2, rows = problem.rows // side + 2 }
  local dx, dy = offsets(example, scraps, side, tileset.hex, random)
  local copied = example:pick(wrapped(xs + dx:pick(us, vs), example.cols), wrapped(ys + dy:pick(us, vs), example.rows))
  local from_middle, wishes = (wrapped(us, 1) - 0.5):abs():max((wrapped(vs, 1) - 0.5):abs()), {}
  copied, wishes[1] = with_favors(tileset, copied, random)
  local counts = {}
  for number, tile in ipairs(tileset.tiles) do
    counts[number] = tile.weight / (tile.favor or 1)
  end
  wishes[#wishes + 1] = copied * copied:lookup(counts, 0):below(RARE + 0.5) * from_middle:below(REACHES[3])
  for _, reach in ipairs(REACHES) do
    wishes[#wishes + 1] = copied * from_middle:below(reach + 1e-3)
  end
  return wishes
end
