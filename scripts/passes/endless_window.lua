-- A window on an unbounded hex world. All that it gives depends on position alone, so windows agree where they overlap.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local blocks = require "lib.tiles.blocks"
local masks = require "lib.tiles.masks"
local mosaic = require "lib.tiles.mosaic"
local survey = require "lib.survey"

local MARGIN = 80 -- map units round the page, for the blurs to read
local NOISE_TILE, NOISE_CELL = 400, 2

local function cells_of(tile_at, left, top, cols, rows)
  local cells = grid.new { cols = cols, rows = rows, hex = true }
  for row = 0, rows - 1 do
    for col = 0, cols - 1 do
      cells:set(col, row, tile_at(left + col, top + row))
    end
  end
  return cells
end

local function tiling_of(tileset, tile_at, window)
  local skipped, tiles = window.row % 2, {} -- a grid of hexes starts on an even row
  for number, tile in ipairs(tileset.tiles) do
    tiles[number] = { name = tile.name, variant = tile.variant, edges = tile.edges, picture = tile.picture }
  end
  local cells = cells_of(tile_at, window.col, window.row - skipped, window.cols, window.rows + skipped)
  return { cells = cells, tiles = tiles, col = window.col, row = window.row - skipped, skipped_rows = skipped }
end

local function stitched(world, tileset, tile_at, window, layout)
  local width, pitch = world.width / window.cols, world.height / window.rows
  local aside, above = math.ceil(MARGIN / width) + 2, math.ceil(MARGIN / pitch) + 2
  above = above + (window.row - above) % 2
  local cells =
    cells_of(tile_at, window.col - aside, window.row - above, window.cols + 2 * aside, window.rows + 2 * above)
  local across, down = mosaic.extent(cells)
  local box = { MARGIN - aside * width, MARGIN - above * pitch, across * width, down * pitch / math.sqrt(0.75) }
  return masks.stitch(tileset, cells, box, layout)
end

-- Noise that repeats, so that it stays as fine far from the origin as near it.
local function anchored_noise(layout, x, y, random)
  local period, xs, ys = NOISE_TILE * NOISE_CELL, layout:coordinates()
  local function shift(positions, origin)
    return origin % period - ((positions + origin % period) / period):floor() * period
  end
  local dx, dy = shift(xs, x), shift(ys, y)
  return function(size, octaves, gain)
    local options = { cols = NOISE_TILE, rows = NOISE_TILE, cell = NOISE_CELL, tileable = true, seed = random }
    return noise.field(fmap.merged(options, { size = size, octaves = octaves, gain = gain })):warp(dx, dy)
  end
end

local function fields_of(world, terrains, terrain, field, hex)
  local dx, dy = field(hex * 2, 4, 0.62) * hex * 0.6, field(hex * 2, 4, 0.62) * hex * 0.6
  local function cropped(padded)
    return padded:warp(dx, dy):resample { like = world.page, x = MARGIN, y = MARGIN }
  end
  local result = { biomes = { { name = "sea" }, { name = "grassland", cover = "grass" } } }
  local heights, sea, biome = world.page + 0.05, world.page, world.page + 2
  for number, kind in ipairs(terrains) do
    local mask = terrain:equals(number)
    local share = cropped(mask:blur(hex * 0.28))
    if kind.role == "sea" then
      sea = sea + share
    elseif kind.role == "mountain" or kind.role == "hills" then
      heights = heights + cropped(mask:blur(hex * 0.6)) * (kind.role == "hills" and 0.26 or 0.9)
    elseif kind.role ~= "plain" then
      table.insert(result.biomes, { name = kind.name, cover = kind.cover or kind.name, color = kind.color })
      biome = biome:mix(#result.biomes, share:above(0.5))
    end
  end
  result.elevation = heights:min((0.5 - sea) * 2)
  result.biome = biome:mix(1, result.elevation:below(0))
  result.forest = survey.wooded(result)
  return result
end

return fmap.pass {
  name = "endless_window",
  gives = { "window", "tiling", "elevation", "biome", "biomes", "forest" },
  options = { tileset = "hexes", col = 0, row = 0, cols = 40, rows = 35 },
  run = function(world, options, random)
    local tileset = masks.read(options.tileset)
    local window = { col = options.col, row = options.row, cols = options.cols, rows = options.rows }
    local tile_at, page = blocks(tileset, random:fork "blocks"), world.page
    local extra = 2 * MARGIN // page.cell
    local layout = grid.new { cols = page.cols + extra, rows = page.rows + extra, cell = page.cell }
    local x, y = survey.origin { window = window, width = world.width, height = world.height }
    local field, hex = anchored_noise(layout, x, y, random), math.min(world.width / window.cols, 28)
    local result = fields_of(world, tileset.terrains, stitched(world, tileset, tile_at, window, layout), field, hex)
    return fmap.merged(result, { window = window, tiling = tiling_of(tileset, tile_at, window) })
  end,
}
