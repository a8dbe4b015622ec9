-- A Tiled file as a tileset: a terrain set, or the rules of an example map.
local Kit = require "lib.tiled.kit"
local document = require "lib.tiled.document"
local fmap = require "fmap"
local layers = require "lib.tiled.layers"
local terrains = require "lib.tiled.terrains"

local LARGEST_BLOCK = 8

local function chosen_set(kit, sets, settings)
  local by_name = {}
  for index = #sets, 1, -1 do
    by_name[sets[index].name] = sets[index]
  end
  if not settings.subset then
    return sets[settings.terrain_set or 1]
  end
  return by_name[settings.subset]
    or document.reject(kit.root, "%s", fmap.unknown(by_name, settings.subset, "terrain set"))
end

-- One rules.lua serves all the sets of a file, and the single tiles that an overworld may use.
local function names_in(kit, sets)
  local names = {}
  local function add_tile(sheet, id)
    for _, word in ipairs { (kit.sheets[2] and sheet.name .. ":" or "") .. id, table.unpack(sheet:aliases(id)) } do
      names[word] = true
    end
  end
  for _, sheet in ipairs(kit.sheets) do
    for id in pairs(sheet.tiles) do
      if sheet:class(id) then
        add_tile(sheet, id)
      end
    end
  end
  for _, set in ipairs(sets) do
    for _, color in ipairs(set.colors) do
      names[color.name] = true
    end
    for _, tile in ipairs(set.tiles) do
      add_tile(set.sheet, tile.id)
    end
  end
  return names
end

---@param path string
---@param settings Reading
---@return Tileset
return function(path, settings)
  local root = document.read(path)
  local kit, n = Kit.new(root), math.tointeger(settings.n or 1)
  local painting = root.tag == "map" and not (settings.subset or settings.terrain_set) and layers.read(root)
  if not n or n < 1 or n > LARGEST_BLOCK then
    document.reject(root, "`n` must be a whole number from 1 to %d", LARGEST_BLOCK)
  elseif painting and next(painting.stacks) then
    return require "lib.tiled.example_set"(kit, painting, n)
  elseif n > 1 then
    fmap.warn(("%s: `n` is only for example maps, and this is read as a terrain set"):format(path))
  end
  local sets = terrains.sets(kit)
  local tileset = require("lib.tiled.terrain_set").read(chosen_set(kit, sets, settings), kit)
  tileset.other_names, tileset.set_count, tileset.notes = names_in(kit, sets), settings.subset and 1 or #sets, {}
  for _, set in ipairs(sets[2] and sets or {}) do
    table.insert(tileset.notes, ('Terrain set: --set subset="%s"'):format(set.name))
  end
  return tileset
end
