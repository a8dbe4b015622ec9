-- Reads solved tiles, and judges their pairs. It shares no code with the solver or the tileset readers.
local lfs = require "lfs"
local raster = require "fmap.raster"

local tiles = { DATA = os.getenv "TEST_DATA" or lfs.currentdir() .. "/../shared/data" }

-- A spec that needs other people's files is pending without them.
function tiles.with_data(it, pending)
  return lfs.attributes(tiles.DATA) and it or pending
end

-- The rows of a CSV file with no quoted fields; `at[row][col]` finds one.
function tiles.read_csv(text)
  local list, names = { at = {} }, nil
  for line in text:gmatch "[^\n]+" do
    local record, index = {}, 0
    for field in (line .. ","):gmatch "([^,]*)," do
      index = index + 1
      record[names and names[index] or index] = names and tonumber(field) or field
    end
    list[#list + 1], names = names and record, names or record
    if record.row then
      list.at[record.row] = list.at[record.row] or {}
      list.at[record.row][record.col] = record
    end
  end
  return list
end

-- How many neighbouring pairs `legal(first, second, direction)` rejects. Directions count from 1, clockwise from east.
function tiles.illegal(cells, legal, hex, wrap)
  local count = 0
  for _, cell in ipairs(cells) do
    local odd = cell.row % 2
    for direction, step in ipairs(hex and { { 1, 0 }, { odd, 1 }, { odd - 1, 1 } } or { { 1, 0 }, { 0, 1 } }) do
      local col, row = cell.col + step[1], cell.row + step[2]
      local other = (cells.at[wrap and row % wrap[2] or row] or {})[wrap and col % wrap[1] or col]
      count = count + (other and not legal(cell, other, direction) and 1 or 0)
    end
  end
  return count
end

function tiles.edges_agree(first, second, direction)
  local function edge(cell, number)
    return cell.edges:match(("%S+ "):rep(number - 1) .. "(%S+)")
  end
  return edge(first, direction) == edge(second, direction + 3)
end

-- A few points with each symmetry. Turning and mirroring them tells what becomes of a tile.
local SHAPES = {
  X = { { 0, 0 } },
  I = { { 0, 1 }, { 0, -1 } },
  ["\\"] = { { 1, 1 }, { -1, -1 } },
  L = { { 1, -1 } },
  T = { { 0, 1 } },
  F = { { 1, 2 } },
}

local function moved(points, variant)
  local result = {}
  for index, point in ipairs(points) do
    local x, y = point[1], point[2]
    for _ = 1, variant % 4 do
      x, y = y, -x
    end
    result[index] = { variant >= 4 and -x or x, y }
  end
  return result
end

local function signature(name, points)
  local words = {}
  for index, point in ipairs(points) do
    words[index] = point[1] .. ":" .. point[2]
  end
  table.sort(words)
  return name .. table.concat(words, " ")
end

function tiles.xml_judge(path)
  local file <close> = assert(io.open(path))
  local text, shapes, legal, known = file:read "a", {}, {}, {}
  for name, symmetry in text:gmatch '<tile name="([^"]*)" symmetry="(.)"' do
    shapes[name] = SHAPES[symmetry]
  end
  local function form(words, change)
    local name, variant = words:match "^(%S+) ?(%d?)$"
    return signature(name, moved(moved(shapes[name], tonumber(variant) or 0), change))
  end
  for left, right in text:gmatch '<neighbor left="([^"]*)" right="([^"]*)"' do
    for change = 0, 7 do
      local way, a, b = moved({ { 1, 0 } }, change)[1], form(left, change), form(right, change)
      legal[(way[1] + way[2] > 0 and a .. "|" .. b or b .. "|" .. a) .. "|" .. (way[2] == 0 and 1 or 2)] = true
    end
  end
  local function form_of(cell)
    local words = cell.tile .. " " .. cell.variant
    known[words] = known[words] or form(words, 0)
    return known[words]
  end
  return function(first, second, direction)
    return legal[form_of(first) .. "|" .. form_of(second) .. "|" .. direction]
  end
end

-- A PNG file from rows of letters: r, g, b, w, k, a shade off red (p), and two kinds of clear (. and ,).
function tiles.png(rows)
  local colors = {
    r = "#f00",
    p = "#f80404",
    g = "#0f0",
    b = "#00f",
    w = "#fff",
    k = "#000",
    ["."] = "#ff000000",
    [","] = "#00ff0000",
  }
  local picture = {}
  for channel, name in ipairs { "red", "green", "blue", "alpha" } do
    picture[name] = require("fmap.grid").new { cols = #rows[1], rows = #rows }
    for row, text in ipairs(rows) do
      for col = 1, #text do
        picture[name]:set(col - 1, row - 1, (select(channel, raster.color(colors[text:sub(col, col)]))))
      end
    end
  end
  return raster.encode(picture)
end

function tiles.plain_png(width, height)
  local full = require("fmap.grid").new { cols = width, rows = height, value = 1 }
  return raster.encode { red = full, green = full, blue = full, alpha = full }
end

function tiles.color_at(picture, col, row)
  return ("%.3f %.3f %.3f"):format(picture.red:get(col, row), picture.green:get(col, row), picture.blue:get(col, row))
end

return tiles
