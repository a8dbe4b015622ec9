-- Voronoi tiles (after Ludomotion's "Tiles to Curves"): a square grid whose centres move before it is cut into cells.
local grid, line, voronoi = require "fmap.grid", require "fmap.line", require "fmap.voronoi"
local tints = require "lib.biome_tints"

local stepped = {}

local AROUND = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } }

---Each tile's position in the list of terrains.
---@param heights Grid noise from 0 to 1
---@param falloff number[][] a curve of nearness to the centre
---@param terrains table[] the first is water; one with no `below` is the shore of the next
---@return Grid
function stepped.classify(heights, falloff, terrains)
  local xs, ys = heights:coordinates()
  local function nearness(positions, count)
    return 1 - ((positions - 0.5) / math.max(count - 1, 1) * 2 - 1):abs()
  end
  local across, down = nearness(xs, heights.cols), nearness(ys, heights.rows)
  local value, kinds = heights * across:curve(falloff) * down:curve(falloff) * 100, heights * 0 + #terrains
  for number = #terrains, 1, -1 do
    kinds = terrains[number].below and kinds:mix(number, value:below(terrains[number].below)) or kinds
  end
  kinds = kinds:mix(1, across:min(down):below(1e-5))
  local wet = kinds * 0
  for _, step in ipairs(AROUND) do
    wet = wet:max(kinds:pick(xs + step[1], ys + step[2]):equals(1))
  end
  for number, terrain in ipairs(terrains) do
    kinds = terrain.below and kinds or kinds:mix(number, kinds:equals(number + 1) * wet)
  end
  return kinds
end

---The centres' x and y, in tiles: shifted, displaced, and then drawn toward their own kind.
---@param kinds Grid
---@param sway Grid[] two fields of noise
---@param moves { offset: number, jitter: number, relax: number }
---@return Grid xs
---@return Grid ys
function stepped.centres(kinds, sway, moves)
  local cols, rows = kinds:coordinates()
  local even = 1 - (cols:floor() - (cols / 2):floor() * 2)
  local xs, ys = cols + sway[1] * moves.jitter, rows + even * moves.offset + sway[2] * moves.jitter
  local moved_x, moved_y = xs, ys
  for _, step in ipairs(AROUND) do
    local col, row = cols + step[1], rows + step[2]
    local dx, dy = xs:pick(col, row) - xs, ys:pick(col, row) - ys -- 0 where there is no neighbour
    local pull = (kinds:pick(col, row):equals(kinds) * 2 - 1) * moves.relax / (dx * dx + dy * dy):sqrt():max(1e-6)
    moved_x, moved_y = moved_x + dx * pull, moved_y + dy * pull
  end
  return moved_x, moved_y
end

---@class Column a tile standing on the table, in map units
---@field polygon number[][] clockwise on the page
---@field x number
---@field y number
---@field height number
---@field color string
---@field wall string

local function own_columns(tiles)
  local box, heights, height = tiles.box, {}, 0
  for number, terrain in ipairs(tiles.terrains) do
    height = height + terrain.height
    heights[number] = height / tiles.tile_size * box[3] / tiles.kinds.cols
  end
  return tiles.sites,
    box,
    function(index)
      local number = tiles.kinds:get((index - 1) % tiles.kinds.cols, (index - 1) // tiles.kinds.cols)
      return heights[number], tiles.terrains[number].color, tiles.terrains[number].wall
    end
end

local function sampled_columns(world)
  local hexes, points = grid.new { like = world.page, cell = 17, hex = true }, {}
  for index = 0, hexes.cols * hexes.rows - 1 do
    points[index + 1] = { hexes:center(index % hexes.cols, index // hexes.cols) }
  end
  local numbers, biomes = tints.biomes(world)
  return line.new(points),
    { 0, 0, world.width, world.height },
    function(index)
      local x, y = table.unpack(points[index])
      local color = tints.color(biomes[numbers:get(numbers:cell_at(x, y))] or {})
      return 10 + math.ceil(math.max(world.elevation and world.elevation:at(x, y) or 0, 0) * 14) * 5, color, color
    end
end

---The world's own tiles; or, for any other world, hexes cut from its relief.
---@param world World
---@return Column[]
---@return number[] box
function stepped.columns(world)
  local sites, box, describe = (world.stepped and own_columns or sampled_columns)(world.stepped or world)
  local diagram, columns =
    voronoi.new { points = sites, bounds = { box[1], box[2], box[1] + box[3], box[2] + box[4] } }, {}
  for index, x, y in sites:each() do
    local column = { polygon = diagram:polygon(index), x = x, y = y }
    column.height, column.color, column.wall = describe(index)
    columns[#columns + 1] = column.polygon[1] and column or nil
  end
  return columns, box
end

return stepped
