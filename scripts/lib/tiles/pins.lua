-- The user's pins: a CSV file that fixes the tiles of some cells.
local fmap = require "fmap"

local pins = {}

---@class Pin
---@field col integer
---@field row integer
---@field tile string
---@field tiles integer[] those that it allows
---@field line integer?

local COLUMNS = { col = "integer", row = "integer", tile = "text", variant = "integer?" }
COLUMNS.edges = "text?" -- in an exported CSV file, which may come back as pins
local READING = {
  aliases = { col = { "column", "x" }, row = { "y" }, tile = { "terrain", "tile name", "name" } },
  warn_unused = true,
}

---The terrain that is on all of a hex mask's edges, if one is.
---@param tile Tile
---@return string?
function pins.full_terrain(tile)
  local first = tile.edges and tile.edges[1]
  return first and table.concat(tile.edges, " ") == (first .. " "):rep(5) .. first and first or nil
end

---The tiles that a tile's or a terrain's name means. Letter case counts only when it tells two apart.
---@param tileset Tileset
---@param name string
---@param variant integer?
---@return integer[]
---@return string? problem
function pins.tiles_named(tileset, name, variant)
  local known, matches, spellings = {}, {}, {}
  for number, tile in ipairs(tileset.tiles) do
    local words = fmap.merged(tile.aliases, { [tile.name] = true, [pins.full_terrain(tile) or tile.name] = true })
    for word in pairs(words) do
      if not known[word] and fmap.upper(word) == fmap.upper(name) then
        spellings[#spellings + 1], matches[word] = word, {}
      end
      known[word] = true
      if matches[word] and (variant or tile.variant) == tile.variant then
        table.insert(matches[word], number)
      end
    end
  end
  local found = matches[name] or #spellings == 1 and matches[spellings[1]]
  if found then
    return found, not found[1] and ('the tile "%s" has no variant %d'):format(name, variant) or nil
  end
  local ambiguous = spellings[1] and ('"%s" could mean %s'):format(name, table.concat(spellings, " or "))
  return {}, ambiguous or fmap.unknown(known, name, "tile")
end

---@param path string "" for none
---@param tileset Tileset
---@param cols integer
---@param rows integer
---@return Pin[] from the top left, whatever their order in the file
function pins.read(path, tileset, cols, rows)
  if path:lower():find "%.tm[xj]$" then
    fmap.reject(
      path,
      nil,
      "a Tiled map can pin only tiles that come from a Tiled file or a sheet: name that with --set tileset="
    )
  end
  local list, found = path ~= "" and fmap.read_csv(path, COLUMNS, nil, READING) or {}, {}
  for _, pin in ipairs(list) do
    local key, problem = pin.tile .. "\n" .. (pin.variant or ""), nil
    if not found[key] then
      found[key], problem = pins.tiles_named(tileset, pin.tile, pin.variant)
    end
    if pin.col < 0 or pin.row < 0 or pin.col >= cols or pin.row >= rows then
      local outside = "column %d, row %d is off the grid, whose columns are 0 to %d and rows 0 to %d"
      problem = outside:format(pin.col, pin.row, cols - 1, rows - 1)
    end
    if problem then
      fmap.reject(path, pin.line, problem)
    end
    pin.tiles = found[key]
  end
  table.sort(list, function(a, b)
    return a.row * cols + a.col < b.row * cols + b.col
  end)
  return list
end

return pins
