-- Makes small Tiled files, and reads and judges the maps that fmap writes. It shares no code with fmap's readers.
local raster = require "fmap.raster"
local tiles = require "spec.support.tiles"

local tiled = { H = 0x80000000, V = 0x40000000, D = 0x20000000, DATA = tiles.DATA .. "/tiled/" }
tiled.GRASS, tiled.WATER = 1, 16 -- the ponds' gids for all of one terrain

local QT = "export QT_QPA_PLATFORM=offscreen HOME=$PWD/.home XDG_RUNTIME_DIR=$PWD; "
local INKS = { [0] = ".", "g", "b", "r", "k" }
local SLOTS_OF = { corner = { 2, 4, 6, 8 }, edge = { 1, 3, 5, 7 }, mixed = { 1, 2, 3, 4, 5, 6, 7, 8 } }

-- Every way to mark a tile with the colours of one of the groups.
function tiled.markings(kind, ...)
  local list, seen, slots = {}, { ["0,0,0,0,0,0,0,0"] = true }, SLOTS_OF[kind]
  for _, colors in ipairs { ... } do
    for number = 0, (#colors) ^ #slots - 1 do
      local marks, rest = { 0, 0, 0, 0, 0, 0, 0, 0 }, math.tointeger(number)
      for _, slot in ipairs(slots) do
        marks[slot], rest = colors[rest % #colors + 1], rest // #colors
      end
      if not seen[table.concat(marks, ",")] then
        list[#list + 1], seen[table.concat(marks, ",")] = marks, true
      end
    end
  end
  return list
end

-- The 47 tiles in which colour 2 has a corner only if it has both edges beside it.
function tiled.blob()
  local list = {}
  for _, marks in ipairs(tiled.markings("mixed", { 1, 2 })) do
    local is_blob = true
    for corner = 2, 8, 2 do
      is_blob = is_blob and marks[corner] <= math.min(marks[corner - 1], marks[corner % 8 + 1])
    end
    if is_blob then
      list[#list + 1] = marks
    end
  end
  return list
end

-- Four by four pixels that show the marks, round a middle that looks different for every flip.
function tiled.art(marks)
  local function row(left, middle, right)
    return INKS[marks[left]] .. middle .. INKS[marks[right]]
  end
  return {
    row(8, INKS[marks[1]]:rep(2), 2),
    row(7, "wr", 3),
    row(7, "kg", 3),
    row(6, INKS[marks[5]]:rep(2), 4),
  }
end

-- Pictures side by side, as a PNG file.
function tiled.sheet(arts, spacing, margin)
  local rows, rim = {}, ("p"):rep(margin or 0)
  for row in ipairs(arts[1]) do
    local parts = {}
    for index, art in ipairs(arts) do
      parts[index] = art[row]
    end
    rows[row] = rim .. table.concat(parts, ("p"):rep(spacing or 0)) .. rim
  end
  for _ = 1, #rim do
    table.insert(rows, 1, ("p"):rep(#rows[1]))
    table.insert(rows, rows[1])
  end
  return tiles.png(rows)
end

local function terrain_set(set)
  local lines = { ('<wangsets><wangset name="%s" type="%s" tile="-1">'):format(set.name or "Ground", set.kind) }
  for _, color in ipairs(set.colors) do
    local more = (set.details or {})[color] or 'probability="1"/>'
    lines[#lines + 1] = ('<wangcolor name="%s" color="#ff0000" tile="-1" %s'):format(color, more)
  end
  for index, marks in ipairs(set.marks) do
    lines[#lines + 1] = ('<wangtile tileid="%d" wangid="%s"/>'):format(index - 1, table.concat(marks, ","))
  end
  return table.concat(lines, "\n") .. "\n</wangset></wangsets>"
end

-- Writes NAME.tsx and its pictures, for { kind, colors, marks } and perhaps `details` of colours, `more` elements, and
-- `is_collection`.
function tiled.add_set(folder, name, set)
  local arts, images, stem = {}, {}, name:match "[^/]*$"
  for index, marks in ipairs(set.marks) do
    arts[index] = tiled.art(marks)
    if set.is_collection then
      folder:write(("%s_%d.png"):format(name, index - 1), tiles.png(arts[index]))
      images[index] = ('<tile id="%d"><image source="%s_%d.png"/></tile>'):format(index - 1, stem, index - 1)
    end
  end
  if not set.is_collection then
    folder:write(name .. ".png", tiled.sheet(arts, 1, 2))
    images[1] = ('<image source="%s.png"/>'):format(stem)
  end
  local text = '<tileset name="%s" tilewidth="4" tileheight="4" spacing="1" margin="2">\n%s\n%s\n%s\n</tileset>\n'
  folder:write(name .. ".tsx", text:format(stem, table.concat(images, "\n"), set.more or "", terrain_set(set)))
  return set
end

-- Grass, and water in it, by corners.
function tiled.ponds(changes)
  local set = { kind = "corner", colors = { "Grass", "Water" }, marks = tiled.markings("corner", { 1, 2 }) }
  for key, value in pairs(changes or {}) do
    set[key] = value
  end
  return set
end

function tiled.add_ponds(folder)
  tiled.add_set(folder, "set", tiled.ponds())
end

local function zlib(bytes)
  local low, high = 1, 0
  for index = 1, #bytes do
    low = (low + bytes:byte(index)) % 65521
    high = (high + low) % 65521
  end
  return "\x78\1\1" .. ("<I2I2"):pack(#bytes, #bytes ~ 0xffff) .. bytes .. (">I2I2"):pack(high, low)
end

local function zstd(bytes)
  return "\x28\xb5\x2f\xfd\xa0" .. ("<I4I3"):pack(#bytes, #bytes << 3 | 1) .. bytes
end

-- The attributes of a layer's <data>, and what it holds.
local function encoded(folder, gids, format)
  if format == "csv" then
    return 'encoding="csv"', table.concat(gids, ",")
  elseif format == "xml" then
    return "", ('<tile gid="%d"/>'):rep(#gids):format(table.unpack(gids)):gsub(' gid="0"', "")
  end
  local bytes = ("<" .. ("I4"):rep(#gids)):pack(table.unpack(gids))
  folder:write("bytes", ({ zlib = zlib, zstd = zstd, gzip = tostring, base64 = tostring })[format](bytes))
  local text = folder:shell(format == "gzip" and "gzip <bytes | base64" or "base64 bytes").out
  return 'encoding="base64"' .. (format == "base64" and "" or (' compression="%s"'):format(format)), text
end

local function layer_of(folder, rows, map)
  local attributes, parts, height = nil, {}, map.origin and 2 or #rows
  for top = 1, #rows, height do
    local gids = {}
    for row = top, top + height - 1 do
      table.move(rows[row], 1, #rows[row], #gids + 1, gids)
    end
    local own_attributes, text = encoded(folder, gids, map.format or "csv")
    if map.origin then
      local chunk = '<chunk x="%d" y="%d" width="%d" height="2">%s</chunk>'
      text = chunk:format(map.origin[1], map.origin[2] + top - 1, #rows[1], text)
    end
    attributes, parts[#parts + 1] = own_attributes, text
  end
  local layer = '<layer name="%s" width="%d" height="%d" %s>\n<data %s>%s</data>\n</layer>'
  return layer:format(rows.name or "Floor", #rows[1], #rows, rows.look or "", attributes, table.concat(parts))
end

-- Writes a map whose items are layers of rows of gids. It may have a `format`, a `shape`, `tilesets`, `more` elements,
-- and an `origin`, which makes it infinite.
function tiled.add_map(folder, name, map)
  local size = ('width="%d" height="%d" infinite="%d"'):format(#map[1][1], #map[1], map.origin and 1 or 0)
  local lines = {
    ("<map %s %s>"):format(map.shape or 'orientation="orthogonal" tilewidth="4" tileheight="4"', size),
    map.tilesets or '<tileset firstgid="1" source="set.tsx"/>',
  }
  for _, rows in ipairs(map) do
    lines[#lines + 1] = layer_of(folder, rows, map)
  end
  folder:write(name, table.concat(lines, "\n") .. (map.more or "") .. "\n</map>\n")
end

-- Rows of gids from a function of the column and the row.
function tiled.rows(cols, rows, gid_at)
  local list = {}
  for row = 1, rows do
    list[row] = {}
    for col = 1, cols do
      list[row][col] = gid_at(col - 1, row - 1)
    end
  end
  return list
end

-- Rows of the ponds' gids, from a function that says whether a corner is water.
function tiled.shores(cols, rows, is_water)
  return tiled.rows(cols, rows, function(col, row)
    local gid = 1
    for bit, step in ipairs { { 1, 0 }, { 1, 1 }, { 0, 1 }, { 0, 0 } } do
      gid = gid + (is_water(col + step[1], row + step[2]) and 1 << bit - 1 or 0)
    end
    return gid
  end)
end

-- A square pond and an oblong one, with grass all round each.
function tiled.two_ponds()
  return tiled.shores(16, 12, function(x, y)
    return x >= 3 and x <= 5 and y >= 3 and y <= 5 or x >= 9 and x <= 13 and y >= 7 and y <= 9
  end)
end

-- Has Tiled itself save a file again in another format.
function tiled.convert(folder, from, to, options)
  local command = "%stiled %s --export-%s %s %s %s"
  local kind, format = from:find "%.ts.$" and "tileset" or "map", to:find "j$" and "json" or to:sub(-3)
  local result = folder:shell(command:format(QT, options or "", kind, format, from, to))
  assert(result.status == 0 and folder:read(to), result.err)
end

-- The cells of a map with CSV layers, as tiles.illegal takes them. Each is a list of gids, and has them as a `stack`.
function tiled.cells(text)
  local cells = { at = {}, names = {}, cols = tonumber(text:match '<map[^>]* width="(%d+)"') }
  for head, data in text:gmatch '<layer([^>]*)>.-<data encoding="csv">(.-)</data>' do
    local index = 0
    table.insert(cells.names, head:match ' name="(.-)"')
    for word in data:gmatch "%d+" do
      local cell = cells[index + 1] or { col = index % cells.cols, row = index // cells.cols }
      table.insert(cell, tonumber(word))
      cell.stack, cells.at[cell.row] = table.concat(cell, " "), cells.at[cell.row] or {}
      index, cells[index + 1], cells.at[cell.row][cell.col] = index + 1, cell, cell
    end
  end
  return cells
end

-- The same for a map whose layers are packed with zlib. With its own header gzip unpacks them, if grumbling.
function tiled.packed_cells(folder, name)
  local function as_csv(packed)
    folder:write("packed", packed:gsub("%s", "") .. "\n")
    folder:write("header", "\x1f\x8b\8\0\0\0\0\0\0\0")
    local bytes, gids = folder:shell("base64 -d packed | tail -c +3 | cat header - header | gzip -d").out, {}
    for index = 1, #bytes // 4 do
      gids[index] = ("<I4"):unpack(bytes, 4 * index - 3)
    end
    return ('<data encoding="csv">%s</data>'):format(table.concat(gids, ","))
  end
  return tiled.cells((folder:read(name):gsub('<data encoding="base64" compression="zlib">(.-)</data>', as_csv)))
end

-- Runs `fmap tiles`, and gives the cells of a.tmx and what was said.
function tiled.solve(folder, tileset, options)
  local result = folder:fmap(("tiles --seed 1 --set tileset=%s -o a.tmx %s"):format(tileset, options or ""))
  return tiled.cells(folder:read "a.tmx"), result.err
end

function tiled.size(cols, rows)
  return (" --set cols=%d --set rows=%d "):format(cols, rows or cols)
end

local FLIPS = { -- the slot that each one's colour comes from
  { tiled.D, { 7, 6, 5, 4, 3, 2, 1, 8 } },
  { tiled.H, { 1, 8, 7, 6, 5, 4, 3, 2 } },
  { tiled.V, { 5, 4, 3, 2, 1, 8, 7, 6 } },
}

-- Gives each cell the `marks` that its tile in a layer has, by the text of a tileset whose first gid is 1.
function tiled.marked(cells, text, layer)
  local by_gid = { [0] = { 0, 0, 0, 0, 0, 0, 0, 0 } }
  for id, wangid in text:gmatch '<wangtile tileid="(%d+)" wangid="(.-)"' do
    by_gid[id + 1] = load("return {" .. wangid .. "}")()
  end
  for _, cell in ipairs(cells) do
    local gid = cell[layer or 1]
    cell.marks = assert(by_gid[gid & 0xfffffff], "a tile that is not in the set")
    for _, flip in ipairs(FLIPS) do
      local before = cell.marks
      if gid & flip[1] ~= 0 then
        cell.marks = {}
        for slot, from in ipairs(flip[2]) do
          cell.marks[slot] = before[from]
        end
      end
    end
  end
  return cells
end

function tiled.marks_agree(first, second, direction)
  local a, b = first.marks, second.marks
  if direction == 1 then
    return a[2] == b[8] and a[3] == b[7] and a[4] == b[6]
  end
  return a[6] == b[8] and a[5] == b[1] and a[4] == b[2]
end

-- Solves, and gives the cells with their marks, which must all agree. Those are from set.tsx, unless a set is given.
function tiled.solve_terrains(folder, tileset, options, set_text)
  local cells, said = tiled.solve(folder, tileset, options)
  local text = set_text or folder:read "set.tsx"
  assert(tiles.illegal(tiled.marked(cells, text), tiled.marks_agree) == 0, "marks disagree")
  return cells, said
end

-- The different pairs of stacks that touch, with the way between them. Hexes need the map's `axis` and `index`.
function tiled.pairs_in(cells, axis, index)
  local found, by_spot = {}, {}
  local function spot_of(cell) -- in half cells along a line
    local along, line = table.unpack(axis == "x" and { cell.row, cell.col } or { cell.col, cell.row })
    return 2 * along + (axis and (line + (index == "even" and 1 or 0)) % 2 or 0), line
  end
  for _, cell in ipairs(cells) do
    by_spot[("%d %d"):format(spot_of(cell))] = cell
  end
  for _, cell in ipairs(cells) do
    local along, line = spot_of(cell)
    for way, step in ipairs(axis and { { 2, 0 }, { 1, 1 }, { -1, 1 } } or { { 2, 0 }, { 0, 1 } }) do
      local other = by_spot[("%d %d"):format(along + step[1], line + step[2])]
      if other then
        found[("%s|%s|%d"):format(cell.stack, other.stack, way)] = true
      end
    end
  end
  return found
end

-- The keys of one set that another lacks.
function tiled.beyond(set, known)
  local list = {}
  for key in pairs(set) do
    list[#list + 1] = not known[key] and key or nil
  end
  return list
end

function tiled.count(cells, test)
  local count = 0
  for _, cell in ipairs(cells) do
    count = count + (test(cell) and 1 or 0)
  end
  return count
end

-- How many cells have a gid in a layer, or else in the first.
function tiled.uses(cells, gid, layer)
  return tiled.count(cells, function(cell)
    return cell[layer or 1] == gid
  end)
end

function tiled.share(cells, gid, layer)
  return tiled.uses(cells, gid, layer) / #cells
end

local STEPS = { [1] = { 0, -1 }, [3] = { 1, 0 }, [5] = { 0, 1 }, [7] = { -1, 0 } } -- by slot

-- The connected pieces of the cells that pass a test, the largest first. `opens(cell, slot)` may shut some sides.
function tiled.pieces(cells, test, opens)
  local pieces, seen = {}, {}
  for _, first in ipairs(cells) do
    if test(first) and not seen[first] then
      local piece = { first }
      pieces[#pieces + 1], seen[first] = piece, true
      for _, cell in ipairs(piece) do
        for slot, step in pairs(STEPS) do
          local other = (cells.at[cell.row + step[2]] or {})[cell.col + step[1]]
          if other and not seen[other] and test(other) and (not opens or opens(cell, slot)) then
            piece[#piece + 1], seen[other] = other, true
          end
        end
      end
    end
  end
  table.sort(pieces, function(a, b)
    return #a > #b
  end)
  return pieces
end

function tiled.marks_of(cell, color)
  return tiled.count(cell.marks, function(mark)
    return mark == color
  end)
end

-- The share of all corners and edges that have a colour.
function tiled.cover(cells, color)
  local own, all = 0, 0
  for _, cell in ipairs(cells) do
    own, all = own + tiled.marks_of(cell, color), all + 8 - tiled.marks_of(cell, 0)
  end
  return own / all
end

-- The networks that the edges of a colour make.
function tiled.paths(cells, color)
  return tiled.pieces(cells, function(cell)
    return tiled.marks_of(cell, color) > 0
  end, function(cell, slot)
    return cell.marks[slot] == color
  end)
end

-- The share of the pixels in which NAME.png differs from the picture that Tiled draws of NAME.tmx, on white.
function tiled.difference(folder, name)
  local result = folder:shell(("%stmxrasterizer --no-smoothing %s.tmx tiled.png"):format(QT, name))
  assert(result.status == 0, result.err)
  local ours, theirs = raster.decode(folder:read(name .. ".png")), raster.decode(folder:read "tiled.png")
  local sizes = ("%dx%d and %dx%d"):format(ours.red.cols, ours.red.rows, theirs.red.cols, theirs.red.rows)
  assert(ours.red.cols == theirs.red.cols and ours.red.rows == theirs.red.rows, sizes)
  local off = ours.red * 0
  for _, channel in ipairs { "red", "green", "blue" } do
    off = off:max((ours[channel] - theirs[channel] * theirs.alpha - (1 - theirs.alpha)):abs())
  end
  return off:above(2.5 / 255):mean()
end

return tiled
