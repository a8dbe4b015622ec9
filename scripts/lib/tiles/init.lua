-- Reads a tileset in any of its forms: rules.lua, a bare folder of pictures, hex masks, or XML.
local Rules = require "lib.tiles.rules_file"
local fmap = require "fmap"
local private = require "fmap.private"

---@class Tile one orientation of a tile
---@field name string
---@field variant integer
---@field weight number
---@field where (fun(x: Grid, y: Grid, tile: table): Grid)? what its weight is multiplied by, over the page
---@field picture table
---@field sockets string[]? for each side, clockwise from east
---@field edges string[]? a hex mask's terrains, likewise
---@field terrain Grid? and the number of the terrain at each of its pixels
---@field patch string? a pattern's colours

---@class Tileset
---@field path string
---@field hex boolean
---@field tiles Tile[]
---@field joins table as for wfc.rules
---@field borders table<string, integer[]>
---@field constraints table[]
---@field terrains table[]? those of hex masks

local loaded = {}

local function xml_file(path)
  for _, candidate in ipairs { path, path .. "/data.xml", path .. ".xml" } do
    if candidate:lower():find "%.xml$" and fmap.is_file(candidate) and not fmap.is_file(path .. "/rules.lua") then
      return candidate
    end
  end
end

local function read(name, settings)
  local path = private.find_tileset(name)
  local xml = xml_file(path)
  if xml then
    return require "lib.tiles.xml_set"(xml, settings)
  end
  local rules = Rules.read(path, settings.hex)
  return require(rules.terrains and "lib.tiles.mask_set" or "lib.tiles.square_set")(rules, settings)
end

---@param name string a name or a path
---@param settings { subset: string?, samples: integer?, tolerance: number?, hex: boolean? }
---@return Tileset
return function(name, settings)
  local key = table.concat({ name, settings.subset or "", settings.samples or "", settings.tolerance or "" }, "\n")
  if not loaded[key] then
    loaded[key] = fmap.merged({ hex = false, borders = {}, constraints = {} }, read(name, settings))
  end
  return loaded[key]
end
