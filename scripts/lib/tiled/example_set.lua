-- Rules learnt from an example map. Its stacks are the tiles, and they may lie together only as they do there.
local document = require "lib.tiled.document"
local fmap, grid = require "fmap", require "fmap.grid"
local geometry = require "lib.tiled.geometry"
local joins = require "lib.tiles.joins"
local pictures = require "lib.tiles.pictures"

local function check_count(kit, tiles, what, fix)
  if #tiles > pictures.MOST_TILES then
    document.reject(kit.root, "it has too many %s: the limit is %d, so use %s", what, pictures.MOST_TILES, fix)
  end
end

-- The tiles, and each cell's number among them by the solver's row and column.
local function read_stacks(kit, painting)
  local tiles, numbers, rows, empty = {}, {}, {}, {}
  for layer in ipairs(kit.layers) do
    empty[layer] = 0
  end
  for index = 0, painting.cols * painting.rows - 1 do
    local stack = painting.stacks[index] or empty
    local key = table.concat(stack, " ")
    if not numbers[key] then
      tiles[#tiles + 1] = fmap.merged(kit:tile(stack), { weight = 0 })
      numbers[key] = #tiles
      check_count(kit, tiles, "different cells", "a plainer example")
    end
    local col, row =
      geometry.to_solver(kit.shape, painting.left + index % painting.cols, painting.top + index // painting.cols)
    rows[row] = rows[row] or {}
    rows[row][col], tiles[numbers[key]].weight = numbers[key], tiles[numbers[key]].weight + 1
  end
  return tiles, rows
end

local function pairs_in(rows, count, hex)
  local fits = joins.expand({}, count, hex)
  for row, cells in next, rows do
    local steps = hex and { { 1, 0 }, { row % 2, 1 }, { row % 2 - 1, 1 } } or { { 1, 0 }, { 0, 1 } }
    for col, number in next, cells do
      for side, step in ipairs(steps) do
        local other = (rows[row + step[2]] or {})[col + step[1]]
        if other then
          fits[side][number][other] = true
        end
      end
    end
  end
  return joins.collect(fits, hex)
end

local function block_key(rows, col, row, cols, height)
  local numbers = {}
  for index = 0, cols * height - 1 do
    numbers[index + 1] = rows[row + index // cols][col + index % cols]
  end
  return table.concat(numbers, " ")
end

-- Each n by n block is a tile that shows its top left cell. Two fit when they agree where they overlap.
local function blocks_in(kit, painting, stacks, rows, n)
  local tiles, numbers, found = {}, {}, {}
  for row = painting.top, painting.top + painting.rows - n do
    found[row] = {}
    for col = painting.left, painting.left + painting.cols - n do
      local key = block_key(rows, col, row, n, n)
      if not numbers[key] then
        local sockets = { block_key(rows, col + 1, row, n - 1, n), block_key(rows, col, row + 1, n, n - 1) }
        sockets[3], sockets[4] = block_key(rows, col, row, n - 1, n), block_key(rows, col, row, n, n - 1)
        tiles[#tiles + 1] = fmap.merged(stacks[rows[row][col]], { weight = 0, sockets = sockets })
        numbers[key] = #tiles
        check_count(kit, tiles, "different blocks", "a smaller n")
      end
      found[row][col], tiles[numbers[key]].weight = numbers[key], tiles[numbers[key]].weight + 1
    end
  end
  if not tiles[1] then
    document.reject(kit.root, "it is smaller than a block of %d by %d: use a smaller n", n, n)
  end
  local joined = joins.from_sockets(tiles, false)
  for _, tile in ipairs(tiles) do
    tile.sockets = nil
  end
  return tiles, joined, found
end

-- Hexes keep their odd and even rows.
local function as_grid(rows, hex)
  local left, top, right, bottom = math.huge, math.huge, -math.huge, -math.huge
  for row, cells in next, rows do
    for col in next, cells do
      left, top, right, bottom = math.min(left, col), math.min(top, row), math.max(right, col), math.max(bottom, row)
    end
  end
  top, bottom = hex and top & ~1 or top, hex and bottom | 1 or bottom
  local example = grid.new { cols = right - left + 1, rows = bottom - top + 1 }
  for row, cells in next, rows do
    for col, number in next, cells do
      example:set(col - left, row - top, number)
    end
  end
  return example
end

---@param kit Kit
---@param painting Painting
---@param n integer 1 to learn pairs of cells
---@return Tileset
return function(kit, painting, n)
  for index, layer in ipairs(painting.layers) do
    kit.layers[index] = layer.look
  end
  local hex, tiles, rows = kit.shape.orientation == "hexagonal", read_stacks(kit, painting)
  local tileset = { path = kit.root.path, kit = kit, hex = hex, notes = {} }
  if n > 1 and hex then
    document.reject(kit.root, "hexes have no blocks of %d by %d: leave `n` out", n, n)
  elseif n > 1 then
    tileset.tiles, tileset.joins, rows = blocks_in(kit, painting, tiles, rows, n)
  else
    tileset.tiles, tileset.joins = tiles, pairs_in(rows, #tiles, hex)
  end
  tileset.example = as_grid(rows, hex)
  local stranded = #joins.stranded(tileset.joins, #tileset.tiles, hex)
  if stranded > #tileset.tiles / 2 then
    local problem = "%s: %d of its %d %s lead only to its edge, so a larger map will have few of them: %s"
    local cure = n > 1 and "use a smaller n" or "paint more of each, with plain ground all round"
    tileset.problems = { problem:format(kit.root.path, stranded, #tileset.tiles, n > 1 and "blocks" or "tiles", cure) }
  end
  for index, other in ipairs(painting.others) do
    tileset.notes[index] = ('The layer "%s" holds no tiles, so nothing is learnt from it.'):format(
      other.element.attributes.name
    )
  end
  return tileset
end
