-- The tiles that the page has pinned, to and from the CSV file that scripts read.
local csv = require "runtime.files.csv"
local stable = require "runtime.stable"

local pins = { ENDING = ".pins.csv" }

local COLUMNS = { col = "integer", row = "integer", tile = "text", variant = "integer?" }

---@param pinned table<string, { name: string, variant: integer? }> by "col,row"
---@return string
function pins.as_csv(pinned)
  local rows = { "col,row,tile,variant\n" }
  for cell, pin in stable.pairs(pinned) do
    local name = pin.name:gsub("^[=+@-]", "'%0"):gsub('"', '""')
    rows[#rows + 1] = ('%s,"%s",%s\n'):format(cell, name, pin.variant or "")
  end
  return table.concat(rows)
end

---@param path string
---@return table<string, { name: string, variant: integer? }>
function pins.read(path)
  local pinned = {}
  for _, row in ipairs(csv.read(path, COLUMNS)) do
    pinned[("%d,%d"):format(row.col, row.row)] = { name = row.tile, variant = row.variant }
  end
  return pinned
end

return pins
