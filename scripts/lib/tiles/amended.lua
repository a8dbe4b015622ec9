-- What a rules.lua adds to a tileset whose rules came from another kind of file: weights, bans, shares and clauses.
local clauses = require "lib.tiles.clauses"
local fmap = require "fmap"
local joins = require "lib.tiles.joins"

local TILE_KEYS = { weight = "number|string", where = "function" }
local TERRAIN_KEYS = { share = "number", size = "number" }
local NEED_PICTURES = { "samples", "tolerance", "socket", "turns", "mirror", "subsets" }

local function names_in(tileset)
  local names = fmap.merged(tileset.other_names)
  for _, tile in ipairs(tileset.tiles) do
    for word in next, tile.aliases or {} do
      names[word] = true
    end
    names[tile.name] = true
  end
  return names
end

local function without(tileset, banned)
  local tiles, numbers, joined = {}, {}, {}
  for number, tile in ipairs(tileset.tiles) do
    if not banned[number] then
      tiles[#tiles + 1], numbers[number] = tile, #tiles + 1
    end
  end
  local function renumbered(list)
    local kept = {}
    for _, number in ipairs(list) do
      kept[#kept + 1] = numbers[number]
    end
    return kept
  end
  for side = 1, #joins.sides(tileset.hex) // 2 do
    local name = joins.sides(tileset.hex)[side]
    joined[name] = {}
    for index, join in ipairs(tileset.joins[name]) do
      joined[name][index] = { renumbered(join[1]), renumbered(join[2]) }
    end
  end
  for number in ipairs(tileset.tiles) do
    numbers[number] = numbers[number] or 0
  end
  return fmap.merged(
    tileset,
    { tiles = tiles, joins = joined, example = tileset.example and tileset.example:lookup(numbers, 0) }
  )
end

-- The keys of `tiles` with their tiles, the broadest first, so that a tile's own setting stands over its terrain's.
local function selections(rules, tileset)
  local list = {}
  for key, given in pairs(rules.tiles or {}) do
    local numbers = clauses.selected(rules, tileset.tiles, key, "tiles")
    list[#list + 1] = { key = key, given = given, numbers = numbers, rank = #list }
  end
  table.sort(list, function(a, b)
    return #a.numbers > #b.numbers or #a.numbers == #b.numbers and a.rank < b.rank
  end)
  return list
end

-- A learnt tile's weight is its count in the example, which means nothing to its author, so there a weight multiplies.
local function with_settings(rules, tileset)
  local banned = {}
  for _, tile in ipairs(tileset.tiles) do
    tile.where = rules.where
  end
  for _, selection in ipairs(selections(rules, tileset)) do
    local given = selection.given
    local settings = given and rules:settings_of(selection.key, TILE_KEYS)
    for _, number in ipairs(selection.numbers) do
      local tile = tileset.tiles[number]
      banned[number] = banned[number] or not given
      if given and settings.weight then
        tile.favor = (tile.favor or 1) * settings.weight
        tile.weight = math.min(settings.weight * (tileset.example and tile.weight or 1), 1e9)
      end
      tile.where = given and settings.where or tile.where
    end
  end
  tileset = without(tileset, banned)
  return tileset.tiles[1] and tileset or rules:reject({ "tiles" }, "no tile is left")
end

local function set_terrains(rules, tileset)
  local by_name = {}
  for _, color in ipairs(tileset.colors or {}) do
    by_name[color.name] = color
  end
  for name, given in pairs(rules.terrains or {}) do
    rules:check(given, TERRAIN_KEYS, { "terrains", name })
    if not tileset.colors then
      rules:reject({ "terrains" }, "`terrains` is for a terrain set: here, give tiles a `weight`")
    elseif (given.share or 0) < 0 or (given.share or 0) > 1 or (given.size or 1) < 1 then
      rules:reject({ "terrains", name }, "a share is from 0 to 1, and a size is 1 or more")
    elseif by_name[name] then
      by_name[name].share, by_name[name].size = given.share or by_name[name].share, given.size or by_name[name].size
    elseif not tileset.other_names[name] then
      rules:reject({ "terrains", name }, fmap.unknown(by_name, name, "terrain"))
    end
  end
end

local function check_weights(rules, tileset)
  for _, tile in ipairs(tileset.tiles) do
    if tile.weight > 0 then
      return tileset
    end
  end
  local cure = tileset.colors and "in Tiled, give its terrains and tiles a Probability above 0" or "raise one"
  rules:reject({ "tiles" }, "every tile has a weight of 0, so none can be placed: " .. cure)
end

---@param rules Rules
---@param tileset Tileset which is changed
---@return Tileset
return function(rules, tileset)
  tileset.rules = rules
  if not rules.text then
    return check_weights(rules, tileset)
  end
  for _, key in ipairs(NEED_PICTURES) do
    if rules[key] ~= nil then
      rules:reject({ key }, ("`%s` cannot be used here: %s says how its tiles fit"):format(key, rules.base))
    end
  end
  rules.files, tileset.path = names_in(tileset), rules.path
  set_terrains(rules, tileset)
  return clauses.apply(rules, check_weights(rules, with_settings(rules, tileset)))
end
