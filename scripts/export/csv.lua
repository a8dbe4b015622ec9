-- A row for each cell: the world's own tiles or polygons, or else those of the overlay.
local fmap = require "fmap"
local hex_terrain = require "lib.hex_terrain"
local island = require "lib.island"
local overlay = require "lib.overlay"
local spots_of = require "lib.spots"
local survey = require "lib.survey"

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

local function write_rows(export, header, count, row_of)
  export.write(header, "\n")
  for index = 1, count do
    local fields = { row_of(index) }
    for position, value in ipairs(fields) do
      fields[position] = field(value)
    end
    export.write(table.concat(fields, ","), "\n")
  end
end

local function write_polygons(export, polygons)
  local cells = polygons.cells
  write_rows(export, "id,x,y,terrain,biome,elevation,moisture", #polygons.sites, function(id)
    local function value(name)
      return cells[name]:get(id - 1, 0)
    end
    local x, y = polygons.sites:get(id)
    return id,
      x,
      y,
      island.TERRAINS[value "terrain"],
      export.world.biomes[value "biome"].name,
      value "elevation",
      value "moisture"
  end)
end

local function write_stepped(export, stepped)
  write_rows(export, "col,row,x,y,terrain", #stepped.sites, function(index)
    local col, row, x, y = (index - 1) % stepped.kinds.cols, (index - 1) // stepped.kinds.cols, stepped.sites:get(index)
    return col, row, x, y, stepped.terrains[stepped.kinds:get(col, row)].name
  end)
end

-- Gives the terrain at a cell's middle; or, in a style that has a sign in each cell, the one that the sign shows.
local function terrains(world, recipe, width)
  if recipe.grid and recipe.grid.signs then
    return hex_terrain(world, width)
  end
  return function(x, y)
    local biome = world.biome and world.biomes[world.biome:get(world.biome:cell_at(x, y))]
    return biome or { name = survey.shore(world):at(x, y) > 0 and "land" or "sea" }
  end
end

local function write_overlay(export, world)
  local cells, named = overlay.cells(world, export.recipe), {}
  local terrain_at = terrains(world, export.recipe, cells.cell)
  for _, spot in ipairs(spots_of(world)) do
    if spot.x >= 0 and spot.y >= 0 and spot.x <= world.width and spot.y <= world.height then -- a view has others
      local key = overlay.number(cells, cells:cell_at(spot.x, spot.y))
      named[key] = (named[key] and named[key] .. "; " or "") .. tostring(spot.feature.name or spot.about.kind)
    end
  end
  write_rows(export, "col,row,x,y,biome,elevation,number,places,cell", cells.cols * cells.rows, function(index)
    local col, row = (index - 1) % cells.cols, (index - 1) // cells.cols
    local x, y = cells:center(col, row)
    local height, key = world.elevation and world.elevation:at(x, y) or 0, overlay.number(cells, col, row)
    return col,
      row,
      (x * 1e3 + 0.5) // 1 / 1e3,
      (y * 1e3 + 0.5) // 1 / 1e3,
      terrain_at(x, y).name,
      height * 1e4 // 1 / 1e4,
      key,
      named[key] or "",
      "#" .. key -- a spreadsheet reads 01.10 as 1.1, or as a date
  end)
end

return fmap.exporter {
  name = "csv",
  run = function(export)
    local world = export.world
    local own = not export.recipe.grid and world or {}
    if own.tiling then
      write_tiling(export, own.tiling)
    elseif own.polygons then
      write_polygons(export, own.polygons)
    elseif own.stepped then
      write_stepped(export, own.stepped)
    else
      write_overlay(export, world)
    end
  end,
}
