-- A window on an unbounded hex world. All that it gives depends on position alone, so windows agree where they overlap.
local fmap = require "fmap"
local Ground = require "lib.endless.ground"
local blocks = require "lib.tiles.blocks"
local masks = require "lib.tiles.masks"
local survey = require "lib.survey"

local function tiling_of(ground, window)
  local skipped, tiles = window.row % 2, {} -- a grid of hexes starts on an even row
  for number, tile in ipairs(ground.tileset.tiles) do
    tiles[number] = { name = tile.name, variant = tile.variant, edges = tile.edges, picture = tile.picture }
  end
  local cells = ground:cells(window.col, window.row - skipped, window.cols, window.rows + skipped)
  return { cells = cells, tiles = tiles, col = window.col, row = window.row - skipped, skipped_rows = skipped }
end

local function fields_of(world, ground, window)
  local x, y = survey.origin { window = window, width = world.width, height = world.height }
  local patch = Ground.patch({ left = x, top = y, right = x + world.width, bottom = y + world.height }, Ground.CELL)
  local xs, ys = world.page:coordinates()
  local elevation = ground:field("elevation", patch):resample { like = world.page, x = x - patch.x, y = y - patch.y }
  local biome = ground:field("biome", patch):pick(xs + (x - patch.x), ys + (y - patch.y))
  local fields = { elevation = elevation, biome = biome:mix(1, elevation:below(0)), biomes = ground.biomes }
  fields.forest = survey.wooded(fields)
  return fields
end

return fmap.pass {
  name = "endless_window",
  gives = { "window", "tiling", "elevation", "biome", "biomes", "forest" },
  options = { tileset = "hexes", col = 0, row = 0, cols = 40, rows = 35 },
  run = function(world, options, random)
    local tileset = masks.read(options.tileset)
    local window = { col = options.col, row = options.row, cols = options.cols, rows = options.rows }
    local tile_at = blocks(tileset, random:fork "blocks")
    local ground = Ground.new(tileset, tile_at, world.width / window.cols, world.height / window.rows, random)
    local tiling = tiling_of(ground, window)
    Ground.behind[tiling.cells] = ground
    return fmap.merged(fields_of(world, ground, window), { window = window, tiling = tiling })
  end,
}
