-- A row for each cell: each tile of a solve, or else each hex of the world's overlay.
local fmap = require "fmap"

-- A spreadsheet would run text that starts like a formula, so that gets a leading apostrophe.
local function field(value)
  if type(value) == "number" then
    return ("%.10g"):format(value)
  end
  local text = value:gsub("^%s*[=+@-]", "'%0")
  return text:find '[",;\t\r\n]' and '"' .. text:gsub('"', '""') .. '"' or text
end

local function write_tiling(export, tiling)
  local cells, endings = tiling.cells, {}
  for number, tile in ipairs(tiling.tiles) do
    local edges = tile.edges and "," .. field(table.concat(tile.edges, " ")) or ""
    endings[number] = ("%s,%d%s\n"):format(field(tile.name), tile.variant, edges)
  end
  export.write("col,row,tile,variant", tiling.tiles[1].edges and ",edges" or "", "\n")
  local parts = {}
  for col = 0, cells.cols - 1 do
    parts[3 * col + 1] = tostring(col + (tiling.col or 0))
  end
  for row = tiling.skipped_rows or 0, cells.rows - 1 do
    local middle = "," .. row + (tiling.row or 0) .. ","
    for col = 0, cells.cols - 1 do
      parts[3 * col + 2], parts[3 * col + 3] = middle, endings[cells:get(col, row)]
    end
    export.write(table.concat(parts))
  end
end

return fmap.exporter {
  name = "csv",
  run = function(export)
    write_tiling(export, export.world.tiling)
  end,
}
