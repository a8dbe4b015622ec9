-- Reads a tileset in any of its forms: rules.lua, a bare folder of pictures, a sheet, hex masks, XML or a Tiled file.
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
---@field aliases table<string, boolean>? other words that a rule may know it by
---@field favor number? what rules.lua multiplied a learnt weight by
---@field gids string? its number in each layer of a Tiled map
---@field slots integer[]? a terrain set's colours, at its edges and corners
---@field color integer? the one colour of them all, if there is one

---@class Tileset
---@field path string
---@field hex boolean
---@field tiles Tile[]
---@field joins table as for wfc.rules
---@field borders table<string, integer[]>
---@field constraints table[]
---@field terrains table[]? those of hex masks
---@field kit Kit? if it came from a Tiled file or a sheet
---@field example Grid? the tiles of the map that it was learnt from
---@field colors table[]? the terrains of a terrain set
---@field marks table<integer, integer[]>? and the slots of each of its tiles, by gid
---@field problems string[] slips that do not stop a solve
---@field hint string? a setting that would free tiles which cannot be placed

---@class Reading how to read a tileset; each goes before its key in rules.lua
---@field subset string?
---@field samples integer?
---@field tolerance number?
---@field n integer?
---@field tile_size string|integer?
---@field spacing integer?
---@field margin integer?
---@field hex boolean? a bare folder holds masks
---@field quietly boolean? the caller tells of its problems
---@field terrain_set integer? which of a Tiled file's, whether or not it is painted

local SETTINGS = { "subset", "samples", "tolerance", "n", "tile_size", "spacing", "margin", "terrain_set" }
local CUTTING = { "tile_size", "spacing", "margin" }

local loaded = {}

local function warn_of_unused(rules, settings, form)
  local unused = form ~= "sheet" and fmap.merged(CUTTING) or {}
  if form ~= "tiled" then
    table.insert(unused, "n")
  end
  for _, key in ipairs(unused) do
    if settings[key] then
      fmap.warn(("%s: `%s` is only for %s"):format(rules.path, key, key == "n" and "example maps" or "a sheet"))
    end
  end
end

local function read(name, given)
  local rules, settings = Rules.read(private.find_tileset(name), given.hex), {}
  for _, key in ipairs(SETTINGS) do
    settings[key] = given[key] ~= "" and given[key] or rules[key]
  end
  local form = rules.base and Rules.form_of(rules.base)
  warn_of_unused(rules, settings, form)
  if form == "tiled" then
    return require "lib.tiles.amended"(rules, require "lib.tiled"(rules.base, settings))
  elseif form == "xml" then
    return require "lib.tiles.amended"(rules, require "lib.tiles.xml_set"(rules.base, settings))
  elseif form == "sheet" then
    rules.kit, rules.files = require("lib.tiled.bare_sheet").cut(rules.base, settings)
  elseif rules.terrains then
    return require "lib.tiles.mask_set"(rules, settings)
  end
  return require "lib.tiles.square_set"(rules, settings)
end

---@param name string a name or a path
---@param settings Reading
---@return Tileset
return function(name, settings)
  local key = name
  for _, setting in ipairs(SETTINGS) do
    key = key .. "\n" .. (settings[setting] or "")
  end
  if not loaded[key] then
    loaded[key] = fmap.merged({ hex = false, borders = {}, constraints = {}, problems = {} }, read(name, settings))
    for _, problem in ipairs(settings.quietly and {} or loaded[key].problems) do
      fmap.warn(problem)
    end
  end
  return loaded[key]
end
