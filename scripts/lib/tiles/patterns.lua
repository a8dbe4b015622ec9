-- The overlapping model: every n by n patch of a picture is a tile, and two fit when they agree where they overlap.
local fmap, grid = require "fmap", require "fmap.grid"
local joins = require "lib.tiles.joins"
local pictures = require "lib.tiles.pictures"

local patterns = {}

local BYTES = 4 -- of a colour's number in a pattern

local function check_count(path, list, what)
  if #list > pictures.MOST_TILES then
    fmap.reject(path, nil, ("it has too many %s: the limit is %d"):format(what, pictures.MOST_TILES))
  end
end

local function read_colors(path, picture)
  local colors, numbers, rows = {}, {}, {}
  for row = 0, picture.red.rows - 1 do
    rows[row] = {}
    for col = 0, picture.red.cols - 1 do
      local color = pictures.color_at(picture, col, row)
      if not numbers[color] then
        local pixel = pictures.map(picture, function(channel)
          return grid.new { cols = 1, rows = 1, value = channel:get(col, row) }
        end)
        colors[#colors + 1] = { name = color, variant = 0, picture = pixel }
        check_count(path, colors, "colours")
        numbers[color] = string.pack("<I4", #colors)
      end
      rows[row][col] = numbers[color]
    end
  end
  return colors, rows
end

local function patch_at(rows, col, row, n, variant)
  local pixels, height, width = {}, #rows + 1, #rows[0] + 1
  for y = 0, n - 1 do
    for x = 0, n - 1 do
      local u, v = variant >= 4 and n - 1 - x or x, y
      for _ = 1, variant % 4 do
        u, v = n - 1 - v, u
      end
      pixels[#pixels + 1] = rows[(row + v) % height][(col + u) % width]
    end
  end
  return table.concat(pixels)
end

local function sockets_of(patch, n)
  local span, east, west = n * BYTES, {}, {}
  for y = 0, n - 1 do
    east[y + 1], west[y + 1] =
      patch:sub(y * span + BYTES + 1, (y + 1) * span), patch:sub(y * span + 1, (y + 1) * span - BYTES)
  end
  return { table.concat(east), patch:sub(span + 1), table.concat(west), patch:sub(1, -span - 1) }
end

---Whether a picture's bottom row is all one colour that its upper half lacks.
---@param picture table
---@return boolean
function patterns.has_ground(picture)
  local cols, rows = picture.red.cols, picture.red.rows
  local ground = pictures.color_at(picture, 0, rows - 1)
  for col = 0, cols - 1 do
    for row = 0, rows // 2 - 1 do
      if pictures.color_at(picture, col, row) == ground or pictures.color_at(picture, col, rows - 1) ~= ground then
        return false
      end
    end
  end
  return rows > 1
end

---A tileset of patterns, which also has the `colors` as tiles, and the `ground` patterns.
---@param path string
---@param picture table
---@param options { n: integer, turns: boolean, mirror: boolean, wrap: boolean, ground: boolean }
---@return Tileset
function patterns.from_picture(path, picture, options)
  local n, colors, rows = options.n, read_colors(path, picture)
  local tiles, numbers, ground, inset = {}, {}, {}, options.wrap and 0 or n - 1
  for row = 0, #rows - inset do
    for col = 0, #rows[0] - inset do
      for variant = 0, options.mirror and 7 or 3, options.turns and 1 or 4 do
        local patch = patch_at(rows, col, row, n, variant)
        if not numbers[patch] then
          local color = colors[string.unpack("<I4", patch)]
          tiles[#tiles + 1] = { name = color.name, variant = 0, picture = color.picture, weight = 0, patch = patch }
          numbers[patch], tiles[#tiles].sockets = #tiles, sockets_of(patch, n)
          check_count(path, tiles, "patterns")
        end
        if options.ground and row == #rows then -- with no weight, these appear only where they are pinned
          ground[#ground + 1] = variant % 4 == 0 and numbers[patch] or nil
        else
          tiles[numbers[patch]].weight = tiles[numbers[patch]].weight + 1
        end
      end
    end
  end
  local tileset = { path = path, hex = false, tiles = tiles, colors = colors, ground = ground, borders = {} }
  tileset.joins = joins.from_sockets(tiles, false)
  return tileset
end

---Each pixel's colour number. Where the result is larger than the solved grid, the last patterns fill it out.
---@param tileset Tileset
---@param cells Grid
---@param n integer
---@param layout Grid a grid like the result
---@return Grid
function patterns.colors_of(tileset, cells, n, layout)
  local xs, ys = layout:coordinates()
  local within = (ys - cells.rows + 1):max(0):floor() * n + (xs - cells.cols + 1):max(0):floor()
  local colors = {}
  for _, tile in ipairs(tileset.tiles) do
    table.move({ string.unpack(("<I4"):rep(n * n), tile.patch) }, 1, n * n, #colors + 1, colors)
  end
  return ((cells:pick(xs, ys) - 1) * (n * n) + within + 1):lookup(colors)
end

return patterns
