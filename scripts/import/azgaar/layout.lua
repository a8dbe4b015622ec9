-- Finds the parts of a full export, wherever its version put them, and refuses the generator's other files.
local fmap = require "fmap"

local ADVICE = "in Azgaar's generator, choose Export, and then Full under JSON"

local function refuse(path, what)
  fmap.reject(path, nil, ("%s: %s"):format(what, ADVICE))
end

local function table_at(owner, key)
  if type(owner) == "table" and type(owner[key]) == "table" then
    return owner[key]
  end
end

-- Cells may be one list for each key, and a typed array is saved as { "0": ..., "1": ... }.
local function as_rows(cells)
  if not table_at(cells, "p") then
    return cells
  end
  local rows = {}
  for index = 1, #cells.p do
    rows[index] = {}
  end
  for key, column in pairs(cells) do
    for index = 1, type(column) == "table" and #rows or 0 do
      rows[index][key] = column[index] or column[tostring(index - 1)]
    end
  end
  return rows
end

local function document_in(path)
  local name = path:lower()
  if name:find "%.map$" or name:find "%.gz$" then
    refuse(path, "fmap cannot read a saved .map or a packed file")
  end
  local is_read, document = pcall(fmap.read_json, path)
  if not is_read and tostring(document):find "it is cut off$" then
    refuse(path, "it is cut off, and must be saved again")
  elseif not is_read then
    error(document, 0)
  elseif not table_at(document, "info") then
    refuse(path, 'this is not an export of Azgaar\'s, for it has no "info"')
  end
  return document
end

---@param path string
---@return { info: table, settings: table, pack: table, cells: table, grid: table, biomes: table }
return function(path)
  local document = document_in(path)
  local pack = table_at(document, "pack") or table_at(document, "packs") or table_at(document, "cells")
  if document.gridCells or not document.settings and pack and pack.cellsX then
    refuse(path, "this is the Grid Cells export, which has no states or towns")
  elseif not document.settings and pack and not document.pack then
    refuse(path, "this is the Pack Cells export, which has no scale")
  elseif not table_at(pack, "cells") then
    refuse(path, "it has no cells, as the Minimal export has none")
  end
  return {
    info = document.info,
    settings = table_at(document, "settings") or {},
    pack = pack,
    cells = as_rows(pack.cells),
    grid = table_at(document, "grid") or {},
    biomes = table_at(pack, "biomes") or table_at(document, "biomesData") or table_at(document, "biomes") or {},
  }
end
