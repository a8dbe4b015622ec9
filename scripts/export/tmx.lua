-- A map for Tiled. It uses the user's tileset if there is one. Otherwise its sheet is in NAME.tiles.png, and holds the
-- world's own tiles, or else its biomes on the overlay's cells.
local fmap, grid, raster = require "fmap", require "fmap.grid", require "fmap.raster"
local markup = require "lib.markup"
local overlay = require "lib.overlay"
local pictures = require "lib.tiles.pictures"
local reference_to = require "lib.tiled.reference"
local spots_of = require "lib.spots"
local tints = require "lib.biome_tints"

local attributes = markup.attributes

local function biome_tiling(export)
  local layout, numbers, biomes = overlay.cells(export.world, export.recipe), tints.biomes(export.world)
  local blank, tiles = grid.new { cols = layout.hex and 52 or 32, rows = layout.hex and 60 or 32, value = 1 }, {}
  for number, biome in ipairs(biomes) do
    tiles[number] = { name = biome.name, variant = 0, picture = tints.picture(blank, { tints.color(biome) }) }
  end
  return { cells = numbers:pick(layout:coordinates()), tiles = tiles }
end

-- Tiled's rows drift unless a hex's width, height and side are all even.
local function as_hex(picture)
  local width, height = picture.red.cols + picture.red.cols % 2, math.max((picture.red.rows + 2) // 4 * 4, 4)
  local xs, ys = grid.new({ cols = width, rows = height }):coordinates()
  local fitted = pictures.map(picture, function(channel)
    return channel:pick(xs * (channel.cols / width), ys * (channel.rows / height))
  end)
  fitted.alpha = ((xs / width - 0.5):abs() / 2 + (ys / height - 0.5):abs()):below(0.5 + 0.5 / height)
  return fitted
end

local function sheet_of(tiling)
  local across, sheet, width, height = math.ceil(math.sqrt(#tiling.tiles)), nil, nil, nil
  for number, tile in ipairs(tiling.tiles) do
    local picture = tiling.cells.hex and as_hex(tile.picture) or tile.picture
    width, height = picture.red.cols, picture.red.rows
    sheet = sheet
      or pictures.map(picture, function()
        return grid.new { cols = across * width, rows = math.ceil(#tiling.tiles / across) * height }
      end)
    for name, channel in pairs(sheet) do
      channel:paste(picture[name], (number - 1) % across * width, (number - 1) // across * height)
    end
  end
  return sheet, width, height, across
end

local function write_cells(export, cells)
  export.write(
    "<layer",
    attributes("id", 1, "name", "terrain", "width", cells.cols, "height", cells.rows),
    '>\n<data encoding="csv">\n'
  )
  for row = 0, cells.rows - 1 do
    local numbers = {}
    for col = 0, cells.cols - 1 do
      numbers[col + 1] = math.tointeger(cells:get(col, row))
    end
    export.write(table.concat(numbers, ","), row < cells.rows - 1 and ",\n" or "\n")
  end
  export.write "</data>\n</layer>\n"
end

local function write_places(export, scale_x, scale_y, box)
  export.write '<objectgroup id="2" name="places" visible="0">\n'
  for number, spot in ipairs(spots_of(export.world)) do
    local x, y = (spot.x - box[1]) * scale_x, (spot.y - box[2]) * scale_y
    export.write(
      "<object",
      attributes("id", number, "name", spot.feature.name, "type", spot.about.kind, "x", x, "y", y),
      "><point/></object>\n"
    )
  end
  export.write "</objectgroup>\n"
end

local function write_solved(export, tiling)
  local contents = {}
  for layer in ipairs(tiling.tiled.layers) do
    contents[layer] = { cells = tiling.cells, gids = {} }
  end
  for number, tile in ipairs(tiling.tiles) do
    local next_gid = tile.gids:gmatch "%d+"
    for _, content in ipairs(contents) do
      content.gids[number] = next_gid()
    end
  end
  require "lib.tiled.write"(export, tiling.tiled, contents)
end

return fmap.exporter {
  name = "tmx",
  run = function(export)
    if export.tiles then
      return require "lib.tiled.write"(export, require "lib.tiled.overworld"(export))
    end
    local tiling = not export.recipe.grid and export.world.tiling or biome_tiling(export)
    if tiling.tiled then
      return write_solved(export, tiling)
    end
    local cells, sheet, width, height, across = tiling.cells, sheet_of(tiling)
    local hex = cells.hex
    export.write(
      '<?xml version="1.0" encoding="UTF-8"?>\n<map version="1.8"',
      attributes("orientation", hex and "hexagonal" or "orthogonal")
    )
    export.write(attributes("width", cells.cols, "height", cells.rows, "tilewidth", width, "tileheight", height))
    export.write(
      attributes("hexsidelength", hex and height // 2, "staggeraxis", hex and "y", "staggerindex", hex and "odd"),
      ">\n"
    )
    export.write(
      "<properties><property",
      attributes("name", "title", "value", export.world.title or ""),
      "/></properties>\n"
    )
    export.write(
      '<tileset firstgid="1" name="fmap"',
      attributes("tilewidth", width, "tileheight", height, "tilecount", #tiling.tiles, "columns", across),
      ">\n"
    )
    local file = reference_to(export.write_picture("tiles", raster.encode(sheet)))
    export.write("<image", attributes("source", file, "width", sheet.red.cols, "height", sheet.red.rows), "/>\n")
    for number, tile in ipairs(tiling.tiles) do
      export.write("<tile", attributes("id", number - 1, "type", tile.name), "/>\n")
    end
    export.write "</tileset>\n"
    write_cells(export, cells)
    local box, full_width = tiling.box or { 0, 0, (cells.cols + 0.5) * cells.cell }, (cells.cols + 0.5) * width
    write_places(
      export,
      full_width / box[3],
      box[4] and (cells.rows * 0.75 + 0.25) * height / box[4] or full_width / box[3],
      box
    )
    export.write "</map>\n"
  end,
}
